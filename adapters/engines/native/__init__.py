from ..clingo import ClingoEngine as NativeEngine

__all__ = ["NativeEngine"]
