"""Says which of an ontology's own axioms take part in each logical error."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ontologic.datalog.joins import first_matches
from ontologic.datalog.options import Monitor
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import NOTHING, Axiom, Expression
from ontologic.ontology.owl.render import manchester
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place, file_of
from ontologic.services.checks.definition import Detail, Fault
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.ownership import own_terms

if TYPE_CHECKING:
    from ontologic.services.explanation.explainer import Explainer

MOST_JUSTIFIED = 25  # faults of one check; each takes a run of the reasoner
_MOST_PLACES = 8
_UNJUSTIFIED = "`ontologic explain` shows the axioms"

Key = tuple[int, ...]  # the codes of the head variables that name one fault


class Statement(NamedTuple):
    """An axiom, at a place where it is stated."""

    place: Place
    axiom: Axiom


class Blame:
    """Finds the axioms behind the findings of checks that have a `fault` header."""

    def __init__(self, knowledge: KnowledgeBase, base_iris: Sequence[str] = ()) -> None:
        self.knowledge, self.base_iris = knowledge, base_iris
        self.ontology, self.symbols = knowledge.ontology, knowledge.facts.symbols

    def added_to(self, findings: Findings) -> Findings:
        """The findings with the details `blame` and `axioms`, each on the line of an own axiom."""
        check = findings.check
        if not check.fault or not len(findings):
            return findings
        columns = check.fault.keys
        keys: list[Key] = list(map(tuple, findings.table.codes[:, list(columns)].tolist()))
        if check.fault.kind == "cycle":
            behind = self._cycle_edges(findings, check.fault, keys)
        else:
            justified = list(dict.fromkeys(keys))[:MOST_JUSTIFIED]
            behind = {key: self._justification(check.fault, key) for key in justified}
        own = {key: self._own(statements, key) for key, statements in behind.items()}
        sentences = {key: [self._sentence(own.get(key), behind.get(key))] for key in set(keys)}
        listings = {key: list(map(self._listed, statements)) for key, statements in own.items()}
        arity = len(columns) + 1
        tables = {"blame": self._table(sentences, arity), "axioms": self._table(listings, arity)}
        details = [Detail(name, "", arity, columns, check.fault.span) for name in tables]
        return replace(
            findings,
            check=replace(
                check, message=check.message + "; {blame.id}", details=(*check.details, *details)
            ),
            detail_tables={**findings.detail_tables, **tables},
            placed=self._placed(findings, keys, own),
        )

    @cached_property
    def _explainer(self) -> "Explainer":
        from ontologic.services.explanation.explainer import Explainer

        # The run of the checks has warned already of all that is beyond the logic.
        options = replace(self.knowledge.options, engine=None, database=None, monitor=Monitor())
        return Explainer(KnowledgeBase(self.ontology, options))

    def _justification(self, fault: Fault, key: Key) -> list[Statement]:
        from ontologic.services.explanation.explainer import Search
        from ontologic.services.explanation.unsatisfiable import domain_of

        first, *rest = (str(self.symbols.decode(code)) for code in key)
        questions: list[tuple[Expression, Expression]] = [(first, NOTHING)]
        if fault.kind == "equivalent":
            questions = [(first, rest[0]), (rest[0], first)]
        elif fault.kind == "empty":
            questions = [(domain_of(first, self.ontology), NOTHING)]
        return [
            Statement(place, axiom.axiom)
            for question in questions
            for justification in self._explainer.answer(*question, Search()).justifications
            for axiom in justification.axioms
            for place in justification.places(axiom.number)
        ]

    def _cycle_edges(
        self, findings: Findings, fault: Fault, keys: list[Key]
    ) -> dict[Key, list[Statement]]:
        owners, members = findings.named_codes(fault.arguments[0])
        edges = self.knowledge.facts.table("is_a")
        found: dict[Key, list[Statement]] = {key: [] for key in keys}
        if not len(edges) or edges.places is None:
            return found
        cycle_of = np.full((2, len(edges)), -1)
        for end in (0, 1):
            rows, at = first_matches(edges.codes[:, [end]], members[:, None])
            cycle_of[end, rows] = owners[at]
        for row in np.flatnonzero((cycle_of[0] >= 0) & (cycle_of[0] == cycle_of[1])):
            axiom = "SubClassOf", *self.symbols.decode_all(edges.codes[row])
            found[keys[cycle_of[0, row]]].append(Statement(int(edges.places[row]), axiom))
        return found

    def _is_imported(self, statement: Statement) -> bool:
        return self.ontology.documents[file_of(statement.place)].imported

    def _own(self, statements: list[Statement], key: Key) -> list[Statement]:
        """Those that only own files state, the likeliest to be wrong first."""
        imported = {each.axiom for each in statements if self._is_imported(each)}
        subject = self.symbols.decode(key[0])

        def rank(statement: Statement) -> tuple[bool, bool, Place]:
            is_foreign = False
            if self.base_iris:  # a file with merged imports holds others' axioms too
                names = self.symbols.encode_strings([n for _, n in signature(statement.axiom)])
                is_foreign = not own_terms(self.ontology, names, self.base_iris).any()
            return is_foreign, statement.axiom[1] != subject, statement.place

        return sorted({each for each in statements if each.axiom not in imported}, key=rank)

    def _sentence(self, own: list[Statement] | None, behind: list[Statement] | None) -> str:
        if own:
            return f"own axioms take part at {self._where(own)}"
        if behind:
            imported = list(filter(self._is_imported, behind))
            return f"the fault is wholly in an import, at {self._where(imported)}"
        return _UNJUSTIFIED

    def _where(self, statements: list[Statement]) -> str:
        """Some places, as in `zz.obo:9, 14, pans.owl:3`."""
        places = list(dict.fromkeys(each.place for each in statements))
        shown, last = [], None
        for file, line in map(self.ontology.locate, sorted(places[:_MOST_PLACES])):
            name = Path(file).name
            shown.append(name if not line else str(line) if file == last else f"{name}:{line}")
            last = file
        rest = len(places) - len(shown)
        return ", ".join(shown) + (f" and {rest:,} more" if rest else "")

    def _listed(self, statement: Statement) -> str:
        text = manchester(statement.axiom, self.ontology.terms.labels)
        return f"{self.ontology.locate(statement.place)}: {text}"

    def _table(self, texts: dict[Key, list[str]], arity: int) -> Table:
        rows = [(*key, self.symbols.encode(text)) for key, own in texts.items() for text in own]
        return Table(np.array(rows, np.int32).reshape(-1, arity), self.symbols)

    def _placed(
        self, findings: Findings, keys: list[Key], own: dict[Key, list[Statement]]
    ) -> Table:
        """The findings that move to an axiom. An own term that only inherits a fault stays."""
        codes = findings.table.codes
        at_home = own_terms(self.ontology, codes[:, 0], self.base_iris)
        rows = [
            row
            for row, key in enumerate(keys)
            if own.get(key) and (codes[row, 0] in key or not at_home[row])
        ]
        places = np.array([own[keys[row]][0].place for row in rows], np.int64)
        return Table(codes[rows], self.symbols, places)
