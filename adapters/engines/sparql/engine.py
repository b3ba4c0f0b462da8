"""The SPARQL engine. `--database rdflib` chooses rdflib's store in place of Oxigraph."""

from collections import Counter

import numpy as np

from ontologic.datalog.options import RunOptions

from ..translation.engine import TranslatingEngine
from ..translation.execution import Job, Outcome
from ..translation.keys import Rows
from ..translation.plan import Derive, Step
from .patterns import KEY, triples
from .stores import Store, store_class
from .updates import Updates, columns


class SparqlEngine(TranslatingEngine):
    """Runs the rules as SPARQL updates on an RDF store in memory, in a child process."""

    def language(self, options: RunOptions) -> Updates:
        return Updates(lateral=_store_name(options) == "oxigraph")

    def perform(self, job: Job, options: RunOptions) -> Outcome:
        session = _Session(store_class(_store_name(options))(), self.language(options))
        return job.watch.forked(lambda: job.run(session))


def _store_name(options: RunOptions) -> str:
    """Any other database is meant for another engine, or for a SQL store."""
    return "rdflib" if options.database == "rdflib" else "oxigraph"


class _Session:
    def __init__(self, store: Store, language: Updates) -> None:
        self._store, self._language = store, language
        self._sizes: Counter[str] = Counter()

    def run(self, step: Step) -> int:
        for request in self._language.statements(step):
            self._store.update(request)
        if not isinstance(step, Derive):
            return 0
        first = triples(step.relation, columns(step.arity), "?row").partition(" . ")[0]
        ((size,),) = self._store.select(f"SELECT (COUNT(*) AS ?size) WHERE {{ {first} }}")
        added, self._sizes[step.relation] = int(size) - self._sizes[step.relation], int(size)
        return added

    def load(self, relation: str, rows: Rows) -> None:
        terms = [f"<{KEY}{{{at}}}>" for at in range(rows.shape[1])]
        row = "<" + "".join(term.strip("<>") for term in terms) + ">"
        form = triples(relation, terms, row).replace(" . ", " .\n") + "\n"
        self._store.load(form.format(*keys) for keys in rows.tolist())

    def fetch(self, relation: str, arity: int) -> Rows:
        terms = columns(arity)
        query = f"SELECT {' '.join(terms)} WHERE {{ {triples(relation, terms, '?row')} }}"
        keys = (int(iri[len(KEY) :]) for row in self._store.select(query) for iri in row)
        return np.fromiter(keys, np.int64).reshape(-1, arity)
