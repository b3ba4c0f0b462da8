"""The default engine: plans any stratified program from its data, and runs it as machine code.

    staging → derivation → calls → ordering, planner → plan → executable → execution
    to interpret: bytecode → instructions → linking      to compile: kernels, steps → linking

Each stratum becomes one function, its kernel, in which every rule is a nest of loops. A rule that
is not recursive scans its first atom. A recursive rule has one plan for each recursive atom, and
runs for one new row at a time, taken from a last-in, first-out worklist. Negation and aggregates
are inner loops that stop as soon as they can. Where two atoms could come next, both plans are
kept, and the one with the shorter list of candidates is chosen row by row.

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
    """Runs a stratified program on an interpreter, and compiles its costly strata."""

    def prepare(
        self, program: Program, outputs: Sequence[str], options: RunOptions
    ) -> CompiledProgram:
        return CompiledProgram(program, outputs)
