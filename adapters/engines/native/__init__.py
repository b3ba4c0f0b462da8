"""The default engine: compiles any stratified program to machine code.

    staging → tasks, planner → plan → kernels, steps → ir → jit → execution

Each stratum becomes one function, its kernel, in which every rule is a nest of loops. A rule that
is not recursive scans its first atom. A recursive rule has one plan for each recursive atom, and
runs for one new row at a time, taken from a last-in, first-out worklist. Negation and aggregates
are inner loops that stop as soon as they can. Where two atoms could come next, both plans are
compiled, and the one with the shorter list of candidates is chosen row by row.

Values are 32-bit codes. A relation is an array, indexed by its first column, of small hash sets
(directory, buckets, indexes). Other indexes are lists, built only for rules that can fire.

All threads run the same kernel and share out its scans. A writer locks one slot and a reader locks
nothing. docs/native-engine.md lists the invariants that make this safe.

Derivation traces need nothing from the engine: they are more rules.
"""

from collections.abc import Sequence

from ontologic.datalog.language.program import Program
from ontologic.datalog.options import RunOptions

from .prepared import CompiledProgram


class NativeEngine:
    """Compiles a stratified program to machine code."""

    def prepare(
        self, program: Program, outputs: Sequence[str], options: RunOptions
    ) -> CompiledProgram:
        return CompiledProgram(program, outputs)
