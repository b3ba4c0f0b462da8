"""Rules as the SQL, SPARQL or pyDatalog that another engine would run."""

from collections.abc import Sequence
from typing import Protocol

from ontologic.datalog.language.library import library_checks, library_predicates
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.stratification import require_stratified
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link, read_rule_files
from ontologic.knowledge.shown import link_shown
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.project.setup import Setup
from ontologic.support.errors import UsageError
from ontologic.support.plugins import Adapters

# The first dialect of each language is its default.
_DIALECTS = {
    "sql": ("duckdb", "sqlite", "postgres"),
    "sparql": ("oxigraph", "rdflib"),
    "pydatalog": ("pydatalog",),
}


class Translator(Protocol):
    """An engine that runs rules by translating them."""

    def translate(self, program: Program, outputs: Sequence[str], options: RunOptions) -> str:
        """The statements that the engine would run."""


TRANSLATORS: Adapters[Translator] = Adapters("engines")


def translate(
    setup: Setup, names: Sequence[str], rules: Sequence[str], language: str, dialect: str | None
) -> str:
    """The statements that derive some checks and predicates, which may be the project's.

    With no name, they derive all that the given rule files define, or else the project's.
    """
    dialect = dialect or _DIALECTS[language][0]
    if dialect not in _DIALECTS[language]:
        raise UsageError(f"--to {language} takes --dialect {' or '.join(_DIALECTS[language])}")
    texts = read_rule_files(rules) if rules and not names else setup.rule_texts(rules)
    if not names and not texts:
        raise UsageError("name a check, a predicate or a rule file to translate")

    catalogue = Catalogue(texts)
    groups = catalogue.groups.keys() - library_predicates().keys()
    names = [each for n in names for each in (catalogue.members([n]) if n in groups else [n])]
    check_files = [each.file for check, each in library_checks().items() if check in names]
    linked = link(texts=texts, library_files=check_files)
    written = {inner: name for name, inner in linked.own_names.items()}
    checks = {h.get("check"): written.get(h.predicate, h.predicate) for h in linked.headers}
    shown = [checks.get(name, name) for name in names]
    program, outputs = link_shown(texts, shown, setup.project.parameters)
    program = program.needed_for(outputs)

    engine = dialect if language == "sql" else language
    require_stratified(program, engine)
    return TRANSLATORS.new(engine).translate(program, outputs, RunOptions(database=dialect))
