"""Translates what ECL asks of a release's rows: member-of, and the three kinds of filter."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from ontologic.datalog.language.render import render_value
from ontologic.facts.release_columns import NO_TIME
from ontologic.knowledge.ecl import tree
from ontologic.knowledge.ecl.substrate import Substrate
from ontologic.knowledge.ecl.tree import Condition, EclError, Listed, Reference, items_of
from ontologic.knowledge.ecl.writing import (
    RuleWriter,
    among,
    is_negated,
    number_test,
    search_pattern,
    text_test,
)
from ontologic.ontology import sctid
from ontologic.support.errors import choices

Meaning = TypeVar("Meaning")

_ACCEPTABLE = 900000000000549004
_TYPES = {"syn": sctid.SYNONYM, "fsn": sctid.FULL_NAME, "def": sctid.TEXT_DEFINITION}
_TYPES |= {"synonym": _TYPES["syn"], "fullySpecifiedName": _TYPES["fsn"]}
_TYPES |= {"definition": _TYPES["def"]}
_STATUSES = {"primitive": sctid.PRIMITIVE, "defined": sctid.DEFINED}
_ACCEPTABILITIES = dict.fromkeys(("prefer", "preferred", str(sctid.PREFERRED)), sctid.PREFERRED)
_ACCEPTABILITIES |= dict.fromkeys(("accept", "acceptable", str(_ACCEPTABLE)), _ACCEPTABLE)
_FLAGS = {"1": 1, "true": 1, "0": 0, "false": 0}
_DATE = "([1-9][0-9]{3}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01]))?"
_OWL_REFSETS = sctid.term(sctid.OWL_AXIOM_REFSET), sctid.term(sctid.OWL_ONTOLOGY_REFSET)
_COMPONENT = "referencedcomponentid"

_ROW_FILTERS = "moduleId", "effectiveTime", "active"
_FILTERS = {
    "C": ("definitionStatus", "definitionStatusId", *_ROW_FILTERS),
    "D": ("term", "language", "type", "typeId", "dialect", "dialectId", "id", *_ROW_FILTERS),
}
_ROWS = {
    "C": "rf2_concept(C, Time, Active, Module, Status)",
    "D": "rf2_description(D, Time, Active, Module, C, Language, Type, Term, _)",
}
# OBO and OWL have no such rows, but they can serve one filter of each kind.
_WITHOUT_RF2 = {"C": ("active", "ecl_activity(C, Active)"), "D": ("term", "ecl_term(C, Term)")}


class Filters:
    """Turns each condition into literals about the variables of a row."""

    def __init__(
        self,
        substrate: Substrate,
        writer: RuleWriter,
        concepts: Callable[[tree.Value], str],
        term: Callable[[Reference], str],
    ) -> None:
        self.substrate, self.writer, self.concepts, self.term = substrate, writer, concepts, term

    def filtered(self, node: tree.Filtered) -> str:
        """The predicate of the concepts that have one row that meets all conditions."""
        names = {name: name for name in _FILTERS[node.kind]}
        for each in node.conditions:
            _looked_up(Reference(each.name, at=each.at), names, f"{node.kind} filter")
        if self.substrate.is_release:
            row = _ROWS[node.kind]
            if node.kind == "D":
                self.substrate.require("rf2_description", "this filter", "descriptions", node)
                row += _active_by_default(node.conditions)
        else:
            served, row = _WITHOUT_RF2[node.kind]
            for each in node.conditions:
                if each.name.lower() != served:
                    self.substrate.require("rf2_concept", f"the {each.name} filter", "rows", each)
        tests = map(self._test, node.conditions)
        return self.writer.define(
            "C", ", ".join([f"{self.concepts(node.operand)}(C)", row, *tests])
        )

    def members(self, node: tree.MemberOf) -> str:
        """The predicate of the concepts in one field of the members that meet all conditions."""
        tests = [f"{self.concepts(node.refsets)}(Refset)"] if self.substrate.is_release else []
        columns = "M, Time, Active, Module, Refset, Component"
        rows = [f"{name}({columns}{rest})" for name, rest in self._member_relations(node)]
        for number, each in enumerate(node.conditions):
            is_common = each.name.lower() in map(str.lower, _ROW_FILTERS)
            tests.append(self._test(each) if is_common else self._field_test(each, f"F{number}"))
        tests += [self._selected_field(node), "ecl_concept(C)"]
        default = _active_by_default(node.conditions)
        return self.writer.define("C", *(", ".join([row + default, *tests]) for row in rows))

    def _member_relations(self, node: tree.MemberOf) -> list[tuple[str, str]]:
        """The relations to read. That of the OWL sets is large, and left out where it can be."""
        plain, owl = ("rf2_member", ""), ("rf2_owl_member", ", _")
        refset = node.refsets
        name = (
            self.term(refset) if isinstance(refset, Reference) and self.substrate.is_release else ""
        )
        if name in _OWL_REFSETS:
            return [owl]
        self.substrate.require("rf2_member", "member-of", "reference sets", node)
        if name and not self.substrate.has("rf2_member", 4, name):
            cause = f"member-of needs a reference set of concepts, and no row has the refset {name}"
            raise EclError(cause, refset.at)
        return [plain] if name else [plain, owl]

    def _selected_field(self, node: tree.MemberOf) -> str:
        name, *others = node.fields or [_COMPONENT]
        if others or name.lower() in ("*", "any"):
            raise EclError("selecting several fields gives no set of concepts; name one", node.at)
        if name.lower() == _COMPONENT:
            return "C = Component"
        name, example = self.substrate.field(name, node)
        if not str(example).startswith(sctid.term("")):
            raise EclError(f"selecting the field {name} gives no set of concepts", node.at)
        return f"rf2_field(M, {render_value(name)}, C)"

    def _field_test(self, condition: Condition, variable: str) -> str:
        _refuse_acceptability(condition)
        if condition.name.lower() == _COMPONENT:
            return self._among_concepts("Component", condition)
        name, example = self.substrate.field(condition.name, condition)
        field, value = f"rf2_field(M, {render_value(name)}, {variable})", condition.value
        if str(example).startswith(sctid.term("")):
            return f"{field}, {self._among_concepts(variable, condition)}"
        if isinstance(value, tree.Number):
            return f"{field}, {number_test(variable, condition.operator, value.text)}"
        if isinstance(value, Reference) and not value.quoted:
            if value.text.lower() not in _FLAGS:
                raise EclError(f"{name} holds no concepts", value.at)
            flag = _looked_up(value, _FLAGS, "truth value") != is_negated(condition.operator, value)
            spellings = self.writer.listing([1, "1", "true"] if flag else [0, "0", "false"])
            return f"{field}, {spellings}({variable})"
        if isinstance(example, int):
            raise EclError(f"{name} holds numbers; write one like #1", value.at)
        if name.lower().endswith(("time", "date")) or condition.operator not in ("=", "!="):
            date = f'N{variable} = @number(@replace({variable}, "^$", "{NO_TIME}"))'
            return f"{field}, {date}, {self._time_test(f'N{variable}', condition)}"
        return f"{field}, {_search_test(variable, condition)}"

    def _test(self, condition: Condition) -> str:
        name, items = condition.name.lower(), items_of(condition.value)
        if name in ("dialect", "dialectid"):
            return self._dialect_test(condition)
        _refuse_acceptability(condition)
        if name == "effectivetime":
            return self._time_test("Time", condition)
        if name == "term":
            return _search_test("Term", condition)
        if variable := {"moduleid": "Module", "typeid": "Type", "definitionstatusid": "Status"}.get(
            name
        ):
            return self._among_concepts(variable, condition)
        values: Sequence[int | str]
        if name == "active":
            either = isinstance(condition.value, tree.Wildcard)
            variable = "Active"
            values = [0, 1] if either else [_looked_up(x, _FLAGS, "truth value") for x in items]
        elif name == "language":
            variable = "Language"
            values = [_spelt(x, "[A-Za-z]{2}", "a language code such as en").lower() for x in items]
        elif name == "id":
            variable = "D"
            values = [sctid.term(_spelt(x, "[0-9]{6,18}", "a description's id")) for x in items]
        else:
            variable, words = ("Type", _TYPES) if name == "type" else ("Status", _STATUSES)
            values = [sctid.term(_looked_up(x, words, condition.name)) for x in items]
        negated = is_negated(condition.operator, condition)
        return among(self.writer.listing(values), variable, negated)

    def _among_concepts(self, variable: str, condition: Condition) -> str:
        parts = [f"{self.concepts(each)}(C)" for each in items_of(condition.value)]
        negated = is_negated(condition.operator, condition)
        return among(self.writer.define("C", *parts), variable, negated)

    def _time_test(self, variable: str, condition: Condition) -> str:
        wording = 'a date such as "20240131", or ""'
        times = [int(_spelt(x, _DATE, wording) or NO_TIME) for x in items_of(condition.value)]
        if condition.operator in ("=", "!="):
            return among(self.writer.listing(times), variable, condition.operator == "!=")
        loosest = max(times) if condition.operator[0] == "<" else min(times)
        return f"{variable} {condition.operator} {loosest}"

    def _dialect_test(self, condition: Condition) -> str:
        dialects: list[tuple[tree.Value, Listed | None]] = []
        for item in items_of(condition.value):
            if isinstance(item, Listed):
                dialects[-1] = dialects[-1][0], item
            else:
                dialects.append((item, condition.acceptability))
        bodies = []
        for dialect, own in dialects:
            body = f"acceptability(D, Refset, How), {self._dialect(dialect, condition)}(Refset)"
            for listed in filter(None, dict.fromkeys([own, condition.acceptability])):
                ids = [_looked_up(x, _ACCEPTABILITIES, "acceptability") for x in listed.items]
                body += f", {self.writer.listing(map(sctid.term, ids))}(How)"
            bodies.append(body)
        negated = is_negated(condition.operator, condition)
        return among(self.writer.define("D", *bodies), "D", negated)

    def _dialect(self, dialect: tree.Value, condition: Condition) -> str:
        self.substrate.require("acceptability", "a dialect filter", "language sets", condition)
        if condition.name.lower() == "dialect":
            refset = sctid.term(_looked_up(dialect, sctid.DIALECTS, "dialect"))
        elif isinstance(dialect, Reference):
            refset = self.term(dialect)
        else:
            return self.concepts(dialect)
        if not self.substrate.has("acceptability", 1, refset):
            raise EclError(f"the release has no row of this dialect, {refset}", dialect.at)
        return self.writer.listing([refset])


def _active_by_default(conditions: Sequence[Condition]) -> str:
    return "" if any(each.name.lower() == "active" for each in conditions) else ", Active = 1"


def _refuse_acceptability(condition: Condition) -> None:
    if condition.acceptability:
        raise EclError("only a dialect takes an acceptability", condition.acceptability.at)


def _search_test(variable: str, condition: Condition) -> str:
    patterns = list(map(search_pattern, items_of(condition.value)))
    return text_test(variable, patterns, is_negated(condition.operator, condition))


def _spelt(value: tree.Value, pattern: str, wording: str) -> str:
    if not isinstance(value, Reference) or not re.fullmatch(pattern, value.text):
        raise EclError(f"expected {wording}", value.at)
    return value.text


def _looked_up(value: tree.Value, words: Mapping[str, Meaning], noun: str) -> Meaning:
    """The meaning of a keyword, in any case."""
    word = _spelt(value, ".+", f"a {noun}")
    for known, meaning in words.items():
        if known.lower() == word.lower():
            return meaning
    raise EclError(f"unknown {noun} {word}{choices(word, words)}", value.at)
