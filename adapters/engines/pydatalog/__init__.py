"""The rules as pyDatalog clauses."""

from .engine import PyDatalogEngine

__all__ = ["PyDatalogEngine"]
