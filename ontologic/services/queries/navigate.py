"""Navigation, answered by a store's own tables where they can, and otherwise by the rules."""

from functools import partial
from os import PathLike

from ontologic.datalog.facts import Facts
from ontologic.facts.columns import string_table
from ontologic.facts.el.coverage import caveat
from ontologic.knowledge.caveats import caveat_of
from ontologic.knowledge.hierarchy import Hierarchy, resolve_role
from ontologic.loading.load import report_losses
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology
from ontologic.services.project.setup import OntologySource, Setup
from ontologic.services.queries.paths import parse_path
from ontologic.services.queries.query import Answer
from ontologic.services.queries.question import COLUMNS, Graph, GraphQuestion, Rows
from ontologic.services.queries.rule_graph import RuleGraph
from ontologic.services.queries.store import sql_store


def navigate(setup: Setup, source: OntologySource, question: GraphQuestion) -> Answer:
    """The terms that are related to a term, or that a path joins."""
    if (answer := _from_store(setup, source, question)) is not None:
        return answer
    knowledge = setup.knowledge(source, Hierarchy(question.inferred))
    rows = ask(RuleGraph(knowledge), question, knowledge.ontology)
    return _answer(question, rows, knowledge.facts, caveat_of(knowledge))


def _from_store(setup: Setup, source: OntologySource, question: GraphQuestion) -> Answer | None:
    """The answer of a store's own tables, if the source is one that holds the right hierarchy."""
    loading, monitor = setup.loading, setup.monitor
    files = [] if isinstance(source, Ontology) else setup.inputs(source)
    as_stored = not (loading.stated or loading.language or loading.input_format)
    if (
        len(files) != 1
        or not isinstance(files[0], str | PathLike)
        or not as_stored
        or setup.options.engine
    ):
        return None
    file = Source(files[0], loading.encoding)
    if not (file.is_url or file.path.is_file()) or not sql_store().recognises(file):
        return None  # a pipe can be read only once, so it is left to the reader
    with monitor.phase("load"), sql_store().open(file) as graph:
        if graph.inferred != question.inferred:
            return None
        glossary = graph.glossary(question.terms)
        report_losses(glossary, monitor)
        with monitor.phase("reason"):
            rows = ask(graph, question, glossary)
        shown = {name for row in rows for name in row}
        return _answer(question, rows, graph.glossary(shown).facts, caveat(glossary))


def ask(graph: Graph, question: GraphQuestion, glossary: Ontology) -> Rows:
    """The graph's answer to a question whose terms and roles are looked up in `glossary`."""
    resolve = glossary.terms.resolve
    if question.kind == "path":
        automaton = parse_path(question.text, partial(resolve_role, glossary))
        start, end = (t if t is None else resolve(t) for t in (question.start, question.end))
        return graph.path(automaton, start, end)
    term = resolve(question.text)
    if question.kind == "inherited":
        return graph.inherited(term)
    role = resolve_role(glossary, question.relation) if question.relation else None
    return (graph.ancestors if question.kind == "ancestors" else graph.descendants)(term, role)


def _answer(question: GraphQuestion, rows: Rows, facts: Facts, doubt: str) -> Answer:
    names = COLUMNS[question.kind]
    table = string_table(facts.symbols, [[row[at] for row in rows] for at in range(len(names))])
    return Answer(question.kind, names, table.sorted(), facts, doubt)
