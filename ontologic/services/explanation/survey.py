"""A survey of module and MinA sizes over sampled subsumptions.

It gives, for any ontology, Table 2 of Baader and Suntisrivaraporn's paper on pinpointing.
"""

import random
import time
from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np

from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.facts.el.coverage import unread_logic_warning
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.ontology.model import Axiom, Document, Ontology
from ontologic.services.explanation.explainer import Explainer, Search

CLASSES_IN_A_BATCH = 100
_SMALL_SURVEY = 500  # subsumptions, which take less time than starting workers does
MEASURES = ("module_seconds", "module_axioms", "mina_seconds", "mina_axioms")


class Measurement(NamedTuple):
    """The size and time of the module and of one MinA, for one subsumption."""

    sub: str
    module_seconds: float
    module_axioms: int
    mina_seconds: float
    mina_axioms: int
    unique: bool


class _Batch(NamedTuple):
    """The work of one task: some classes, with the superclasses to explain."""

    axioms: list[Axiom]  # the module of all its classes, which holds the module of each
    superclasses: dict[str, list[str]]
    method: str
    logic: str


def survey(
    explainer: Explainer, percent: float, *, seed: int = 0, method: str = "trace"
) -> dict[str, Any]:
    """Sizes and times of explaining the subsumptions of `percent` of each hierarchy's classes."""
    ontology, options = explainer.ontology, explainer.options
    inferred = replace(explainer.knowledge, hierarchy=Hierarchy(inferred=True))
    tables = inferred.run(["in_hierarchy", "inferred_subclass"])
    explainer.warn(unread_logic_warning(ontology))
    members: dict[str, list[str]] = {}
    for name, hierarchy in tables["in_hierarchy"].sorted():
        members.setdefault(str(hierarchy), []).append(str(name))
    rng = random.Random(seed)
    samples = {
        hierarchy: rng.sample(names, max(1, round(len(names) * percent / 100)))
        for hierarchy, names in sorted(members.items())
    }
    superclasses: dict[str, list[str]] = {name: [] for names in samples.values() for name in names}
    pairs, symbols = tables["inferred_subclass"].codes, ontology.facts.symbols
    for sub, sup in pairs[
        np.isin(pairs[:, 0], symbols.encode_strings(list(superclasses)))
    ].tolist():
        superclasses[str(symbols.decode(sub))].append(str(symbols.decode(sup)))
    total = sum(map(len, superclasses.values()))
    batches = _batches(explainer, superclasses, method)
    measured: dict[str, list[Measurement]] = {name: [] for name in superclasses}
    for results in run_tasks(_measure, batches, options, small=total < _SMALL_SURVEY):
        for each in results:
            measured[each.sub].append(each)
        options.monitor.progress(f"explained {sum(map(len, measured.values())):,} of {total:,}")
    options.monitor.progress("")
    doubt = caveat_of(inferred)
    return {
        **({"caveat": doubt} if doubt else {}),
        "percent": percent,
        "seed": seed,
        "method": method,
        "hierarchies": [
            {
                "hierarchy": hierarchy,
                "label": ontology.terms.labels.get(hierarchy),
                **_summary([measured[name] for name in names]),
            }
            for hierarchy, names in samples.items()
        ],
        "total": _summary(list(measured.values())),
    }


def _batches(
    explainer: Explainer, superclasses: dict[str, list[str]], method: str
) -> Iterator[_Batch]:
    names = [name for name, above in superclasses.items() if above]
    for start in range(0, len(names), CLASSES_IN_A_BATCH):
        chosen = names[start : start + CLASSES_IN_A_BATCH]
        items = explainer.ontology.axioms.items
        axioms = [items[number] for number in explainer.reasoning.modules.axioms(chosen)]
        above = {name: sorted(superclasses[name]) for name in chosen}
        yield _Batch(axioms, above, method, explainer.ontology.logic)


def _measure(batch: _Batch, options: RunOptions) -> list[Measurement]:
    ontology = Ontology().in_logic(batch.logic)
    place = ontology.add_document(Document("module", "functional"))
    for axiom in batch.axioms:
        ontology.axioms.add(axiom, place)
    # The survey has warned already of all that is beyond the logic.
    explainer = Explainer(KnowledgeBase(ontology, replace(options, monitor=Monitor())))
    search = Search(method=batch.method)
    first, above = next(iter(batch.superclasses.items()))
    explainer.answer(first, above[0], search)  # so that compiling is not measured
    measurements = []
    for sub, superclasses in batch.superclasses.items():
        start = time.perf_counter()
        module = explainer.reasoning.modules.axioms([sub])
        module_seconds = time.perf_counter() - start
        for sup in superclasses:
            start = time.perf_counter()
            answer = explainer.answer(sub, sup, search)
            seconds, size = time.perf_counter() - start, len(answer.justifications[0])
            measurements.append(
                Measurement(sub, module_seconds, len(module), seconds, size, answer.searched.unique)
            )
    return measurements


def _summary(by_class: list[list[Measurement]]) -> dict[str, Any]:
    rows = [each for measurements in by_class for each in measurements]
    summary: dict[str, Any] = {"classes": len(by_class), "subsumptions": len(rows)}
    for measure in MEASURES:
        values = [getattr(each, measure) for each in rows]
        summary[measure] = (
            {"mean": round(fmean(values), 6), "max": round(max(values), 6)} if rows else None
        )
    summary["unique_percent"] = round(100 * fmean(r.unique for r in rows), 2) if rows else None
    return summary
