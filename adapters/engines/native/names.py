"""Names for the relations that stand in for a literal, from which a plan can show it as written."""

from ontologic.datalog.language.render import render
from ontologic.datalog.language.syntax import Atom, Constant, Literal, Variable
from ontologic.datalog.language.traversal import rewrite
from ontologic.datalog.symbols import Name

_HOLE = Constant(Name("\0"))  # no rule file holds this character


def name_for(literal: Literal, number: int = 0) -> str:
    """The literal with holes for its variables. The number tells tables for one literal apart."""
    return f"{render(rewrite(literal, Variable, lambda _: _HOLE))}\n{number}"


def shown(literal: Literal) -> str:
    def as_written(atom: Atom) -> Atom:
        text, generated, _ = atom.predicate.partition("\n")
        for argument in atom.arguments:
            text = text.replace("\0", render(argument), 1)
        return Atom(text, ()) if generated else atom

    return render(rewrite(literal, Atom, as_written))
