"""Puts a question to a store's own tables where they can answer it, and otherwise to the rules."""

from collections.abc import Sequence
from functools import partial

from ontologic.datalog.facts import Facts
from ontologic.datalog.options import RunOptions
from ontologic.facts.columns import string_table
from ontologic.knowledge.hierarchy import resolve_role
from ontologic.loading.load import load_files, report_losses
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology
from ontologic.services.queries.paths import parse_path
from ontologic.services.queries.query import Answer
from ontologic.services.queries.question import COLUMNS, Graph, Question, Rows
from ontologic.services.queries.rule_graph import RuleGraph
from ontologic.services.queries.store import sql_store


def navigate(
    files: Sequence[str], question: Question, loading: LoadOptions, running: RunOptions
) -> tuple[Answer, Facts]:
    """The answer, and facts that hold the labels of its terms."""
    monitor = running.monitor
    sources = [Source(file, loading.encoding) for file in files]
    as_stored = not (loading.stated or loading.language or loading.input_format or running.engine)
    if len(files) == 1 and as_stored and sql_store().recognises(sources[0]):
        with monitor.phase("load"), sql_store().open(sources[0]) as graph:
            if graph.inferred == question.inferred:
                glossary = graph.glossary(question.terms)
                report_losses(glossary, monitor)
                with monitor.phase("reason"):
                    rows = ask(graph, question, glossary)
                shown = {name for row in rows for name in row}
                return _answer(question, rows, graph.glossary(shown).facts)
    ontology = load_files(sources if len(files) == 1 else files, loading, monitor)
    rows = ask(RuleGraph(ontology, running, question.inferred), question, ontology)
    return _answer(question, rows, ontology.facts)


def ask(graph: Graph, question: Question, glossary: Ontology) -> Rows:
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


def _answer(question: Question, rows: Rows, facts: Facts) -> tuple[Answer, Facts]:
    names = COLUMNS[question.kind]
    table = string_table(facts.symbols, [[row[at] for row in rows] for at in range(len(names))])
    return Answer(question.kind, names, table.sorted()), facts
