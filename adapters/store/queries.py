"""Answers questions from a store's index, and paths by recursion over its relationships."""

from collections.abc import Collection
from typing import Any

from ontologic.ontology.model import DEPRECATED, LABEL, NOTHING, STRING, THING, Document, Ontology
from ontologic.services.queries.paths import Automaton
from ontologic.services.queries.question import Rows

from ..database import Database
from .opening import Settings
from .schema import IS_A, IS_A_ID
from .views import pairs_query

_MOST_PARAMETERS = 900
_CONCEPTS = "SELECT c.code, c.kind, c.name, c.obsolete FROM concept c"


class SqlGraph:
    """A stored ontology that answers navigation queries in SQL.

    Only whole numbers that the database gave are put into SQL; text is always a parameter.
    """

    def __init__(self, database: Database, settings: Settings) -> None:
        self.database, self.settings = database, settings
        self.inferred: bool = settings["inferred"]
        types = database.rows(
            "SELECT c.code, t.id, t.type_cd, t.transitive "
            "FROM relationship_type t JOIN concept c ON c.id = t.concept"
        )
        self._types: dict[str | None, tuple[int, str, int]] = {None: (IS_A_ID, IS_A, 1)}
        self._types |= {role: (int(number), code, closed) for role, number, code, closed in types}

    def glossary(self, terms: Collection[str]) -> Ontology:
        glossary, settings = Ontology(), self.settings
        place = glossary.add_document(Document(str(self.database.location), "store"))
        glossary.prefixes.restore(settings["prefixes"])
        glossary.aliases.update(settings["aliases"])
        glossary.skipped.update(settings["skipped"])
        glossary.warnings += filter(None, [*settings["warnings"], settings["incompleteness"]])
        concepts, labels = self._concepts(terms)
        for code, kind, name, obsolete in concepts:
            if kind in glossary.declared:
                glossary.declared[kind][code] = place
            if name is not None:
                glossary.annotations.add(code, (LABEL, name, STRING), place)
            if obsolete:
                glossary.annotations.add(code, (DEPRECATED, "true", STRING), place)
        for code, name in labels:
            glossary.annotations.add(code, (LABEL, name, STRING), place)
        glossary.declared["ObjectProperty"].update((r, place) for r in self._types if r)
        return glossary

    def ancestors(self, term: str, role: str | None) -> Rows:
        return self._relatives(term, role, "source", "target")

    def descendants(self, term: str, role: str | None) -> Rows:
        return self._relatives(term, role, "target", "source")

    def inherited(self, term: str) -> Rows:
        concept = self._id(term)
        above, parameters = self._reached(concept, None, "source", "target")
        return self.database.rows(
            f"""SELECT link.code, filler.code, origin.code
            FROM (SELECT id FROM ({above}) above UNION SELECT {concept}) holder
            JOIN concept origin ON origin.id = holder.id
            JOIN relationship r ON r.source = holder.id
            JOIN relationship_type t ON t.type_cd = r.type_cd
            JOIN concept link ON link.id = t.concept
            JOIN concept filler ON filler.id = r.target""",
            parameters,
        )

    def path(self, automaton: Automaton, start: str | None, end: str | None) -> Rows:
        moves = self._moves(automaton)
        first, last, near, far = {0}, set(automaton.finals), "source", "target"
        backward = start is None and end is not None
        if backward:
            moves = {(new, code, old) for old, code, new in moves}
            first, last, near, far, start, end = last, first, far, near, end, None
        seeds = f"c.kind = 'Class' AND c.code NOT IN ('{THING}', '{NOTHING}')"
        if start is not None:
            seeds = f"c.id = {self._id(start)}"
        codes = sorted({code for _, code, _ in moves})
        positions = {code: position for position, code in enumerate(codes)}
        numbered = ", ".join(f"({old}, {positions[code]}, {new})" for old, code, new in moves)
        # CROSS JOIN keeps SQLite from looking at the relationships before the walk.
        rows = self.database.rows(
            f"""WITH RECURSIVE
            named (number, type_cd) AS (
                VALUES {", ".join(f"({at}, CAST(? AS TEXT))" for at in range(len(codes)))}),
            numbered (state, number, next_state) AS (VALUES {numbered}),
            step AS (SELECT state, type_cd, next_state FROM numbered JOIN named USING (number)),
            seed (state) AS (VALUES {", ".join(f"({state})" for state in first)}),
            walk (origin, state, id) AS (
                SELECT c.id, seed.state, c.id FROM concept c CROSS JOIN seed WHERE {seeds}
                UNION
                SELECT walk.origin, step.next_state, r.{far}
                FROM walk CROSS JOIN step CROSS JOIN relationship r
                WHERE step.state = walk.state AND r.{near} = walk.id AND r.type_cd = step.type_cd)
            SELECT DISTINCT a.code, b.code
            FROM walk JOIN concept a ON a.id = walk.origin JOIN concept b ON b.id = walk.id
            WHERE walk.state IN ({", ".join(map(str, last))})
            {"" if end is None else f"AND walk.id = {self._id(end)}"}""",
            codes,
        )
        return [row[::-1] for row in rows] if backward else rows

    def _moves(self, automaton: Automaton) -> set[tuple[int, str, int]]:
        """By type code. A move along a role may take an edge of any of its sub-roles."""
        narrower: dict[str, list[str]] = {}
        for code, broader in self.database.rows(
            "SELECT type_cd, broader_cd FROM ontologic_subtype"
        ):
            narrower.setdefault(broader, []).append(code)
        coded = [(old, self._types[role][1], new) for old, role, new in automaton.moves]
        return {(old, c, new) for old, code, new in coded for c in (code, *narrower.get(code, ()))}

    def _relatives(self, term: str, role: str | None, near: str, far: str) -> Rows:
        reached, parameters = self._reached(self._id(term), role, near, far)
        query = f"SELECT c.code FROM ({reached}) found JOIN concept c ON c.id = found.id"
        return self.database.rows(query, parameters)

    def _reached(
        self, concept: int, role: str | None, near: str, far: str
    ) -> tuple[str, list[str]]:
        """A query for the ids of the other concepts that edges of one type lead to or come from."""
        type_id, code, transitive = self._types[role]
        index = self.settings["index"]
        if transitive and index != "recursive":
            pairs = pairs_query(index, self.database.kind)
            chosen = f"type_id = {type_id} AND {near} = {concept}"
            return f"SELECT DISTINCT {far} AS id FROM ({pairs}) pair WHERE {chosen}", []
        # The type is a column, since for a constant SQLite would first scan the whole table.
        query = f"""WITH RECURSIVE reached (id, type_cd) AS (
            SELECT {concept}, CAST(? AS TEXT)
            UNION
            SELECT r.{far}, r.type_cd FROM reached CROSS JOIN relationship r
            WHERE r.{near} = reached.id AND r.type_cd = reached.type_cd)
        SELECT id FROM reached WHERE id <> {concept}"""
        return query, [code]

    def _id(self, term: str) -> int:
        """0 is no concept's id. owl:Thing always resolves, but seldom has a row."""
        found = self.database.rows("SELECT id FROM concept WHERE code = ?", [term])
        return int(found[0][0]) if found else 0

    def _concepts(self, terms: Collection[str]) -> tuple[list[Any], list[Any]]:
        """The roles and these terms, if they are a few codes. If not, all, with every label."""
        rows, wanted = self.database.rows, list(set(terms))
        if len(wanted) <= _MOST_PARAMETERS and all(map(str.isprintable, wanted)):
            marks = ", ".join("?" * len(wanted))
            found = rows(f"{_CONCEPTS} WHERE c.code IN ({marks})", wanted) if wanted else []
            if len(found) == len(wanted):
                return found + rows(f"{_CONCEPTS} JOIN relationship_type t ON t.concept = c.id"), []
        labels = "SELECT subject, value FROM ontologic_annotation WHERE property = ? ORDER BY id"
        return rows(_CONCEPTS), rows(labels, [LABEL])
