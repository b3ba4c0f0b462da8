"""The kinds of query, and the way from each to its answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ontologic.datalog.symbols import Value
from ontologic.knowledge.rules import read_rule_files
from ontologic.services.project.setup import WRITTEN_OUT, OntologySource, Setup
from ontologic.services.queries.query import Answer, answer, default_predicate
from ontologic.services.queries.question import GraphQuestion
from ontologic.support.errors import UsageError

_NAVIGATING = ("ancestors", "descendants", "inherited", "path")


@dataclass(frozen=True)
class Query:
    """A predicate to `show` under some rules, or one question about terms, as the flags name it."""

    show: str | None = None
    rules: list[str] = field(default_factory=list)
    text: str = ""
    parameters: Mapping[str, Value] = field(default_factory=dict)
    under: str | None = None
    related: bool = False
    ancestors: str | None = None
    descendants: str | None = None
    inherited: str | None = None
    path: str | None = None
    start: str | None = None
    end: str | None = None
    inferred: bool | None = None
    relation: str | None = None
    ecl: str | None = None

    @property
    def kind(self) -> str | None:
        """Which question about terms it is, if any. Raises UsageError if its fields clash."""
        if self.related and self.under is None:
            raise UsageError("--related widens --under; give both")
        if self.path is None and (self.start, self.end) != (None, None):
            raise UsageError("--from and --to are the ends of --path; give that too")
        kinds = [kind for kind in (*_NAVIGATING, "under", "ecl") if getattr(self, kind) is not None]
        if len(kinds) > 1:
            raise UsageError(
                "give one of --ancestors, --descendants, --inherited, --path, --under and --ecl"
            )
        if kinds and (self.show or self.rules or self.text or self.parameters):
            raise UsageError(f"--{kinds[0]} takes no --show, --rules, --rule or --const")
        if kinds and kinds[0] not in _NAVIGATING and self.relation:
            raise UsageError(f"--{kinds[0]} takes no --relation")
        return kinds[0] if kinds else None


def ask(setup: Setup, source: OntologySource, query: Query) -> Answer:
    """The answer to a query of any kind."""
    kind, hierarchy = query.kind, setup.hierarchy(query.inferred, query.relation)
    if kind in _NAVIGATING:
        from ontologic.services.queries.navigate import navigate

        text, ends = getattr(query, kind), (query.start, query.end)
        return navigate(
            setup, source, GraphQuestion(kind, text, *ends, query.relation, hierarchy.inferred)
        )
    if query.ecl is not None:
        from ontologic.services.queries.ecl import matching

        return matching(setup.knowledge(source, hierarchy), query.ecl)
    if query.under is not None:
        from ontologic.services.classification.subsumption import UNDER_COLUMNS, under

        knowledge = setup.knowledge(source)
        table, caveat = under(knowledge, query.under, related=query.related)
        return Answer("under", UNDER_COLUMNS, table, knowledge.facts, caveat)
    texts = setup.rule_texts(query.rules, query.text)
    show = query.show or default_predicate(
        {WRITTEN_OUT: query.text} if query.text else read_rule_files(query.rules)
    )
    return answer(setup.knowledge(source, hierarchy, texts, query.parameters), show)
