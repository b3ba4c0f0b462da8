"""The rules beside HermiT, on seeded random ontologies with the constructs beyond EL."""

import os
import warnings
from collections import Counter
from itertools import count, islice
from pathlib import Path
from random import Random

from bench.harness import note, robot_jar, run
from ontologic import Explainer
from ontologic.datalog.options import RunOptions
from ontologic.ontology.model import EL, LOGICS
from ontologic.ontology.owl.questions import sides
from ontologic.ontology.owl.render import functional
from tests.services.classification.random_ontologies import (
    DECLARED,
    INCONSISTENT,
    QUESTIONS,
    Generator,
    Reasoner,
    as_ontology,
)

ONTOLOGIES = int(os.environ.get("ONTOLOGIC_BENCH_ONTOLOGIES", "2200"))
EXPLAINED = ONTOLOGIES // 10
DECLARATIONS = [f"Declaration({kind}({name}))" for kind in DECLARED for name in DECLARED[kind]]


def hermit(cases, folder):
    """For each case of axioms and questions, those that follow, or None if HermiT did not say."""
    lines = (
        "\t".join([" ".join([*DECLARATIONS, *map(functional, axioms)]), *map(functional, asked)])
        for axioms, asked in cases
    )
    (folder / "cases").write_text("\n".join(lines))
    driver = Path(__file__).with_name("Entailments.java")
    java = "java", "-Xmx2g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"
    answers = run(*java, "-cp", robot_jar(), driver, folder / "cases").out.splitlines()
    return [
        None if line[0] == "!" else {q for q, bit in zip(asked, line, strict=True) if bit == "1"}
        for line, (_, asked) in zip(answers, cases, strict=True)
    ]


def suits_hermit(axioms):
    """HermiT misses some matches of SameAs and DifferentFrom in the body of a rule."""
    bodies = [axiom[1] for axiom in axioms if axiom[0] == "DLSafeRule"]
    return not any("Individual" in atom[0] for body in bodies for atom in body[1:])


def justification(axioms, question):
    with warnings.catch_warnings(action="ignore"):
        answer = Explainer(as_ontology(axioms), RunOptions("clingo")).explain(*sides(question))
    assert answer.entailed and answer.justifications[0].steps, (question, axioms)
    return [each.axiom for each in answer.justifications[0].axioms]


def rows(found):
    """An inconsistent ontology entails everything, which counts as one row."""
    return {INCONSISTENT} if INCONSISTENT in found else found


def test_random_ontologies(tmp_path):
    reasoner, random = Reasoner(), Random(0)
    generated = (Generator(seed).ontology() for seed in count())
    ontologies = list(islice(filter(suits_hermit, generated), ONTOLOGIES))
    ours = [{logic: reasoner.answer(axioms, logic) for logic in LOGICS} for axioms in ontologies]
    gains = [rows(each[LOGICS[0]][0]) - each[EL][0] for each in ours]
    explained = [
        (justification(ontologies[seed], question), question)
        for seed in random.sample([n for n, gain in enumerate(gains) if gain], EXPLAINED)
        for question in [random.choice(sorted(gains[seed]))]
    ]
    parts = [
        ([each for each in axioms if each != dropped], question, dropped)
        for axioms, question in explained
        for dropped in [None, *axioms]
    ]
    cases = [(axioms, QUESTIONS) for axioms in ontologies] + [(a, [q]) for a, q, _ in parts]
    theirs = hermit(cases, tmp_path)

    counts, faults = Counter(), []
    for axioms, answers, expected in zip(ontologies, ours, theirs, strict=False):
        if expected is not None:
            counts.update(judged=1, rows=len(rows(expected)))
            for logic, (found, complete) in answers.items():
                counts[logic] += len(rows(expected) & found)
                counts[logic, "complete"] += int(complete)
                if found - expected:
                    faults.append((f"unsound in {logic}", rows(found - expected), axioms))
                if complete and logic != EL and expected - found:
                    faults.append(("missed", rows(expected - found), axioms))
    for (axioms, question, dropped), found in zip(parts, theirs[ONTOLOGIES:], strict=True):
        if found is None:
            counts["unjudged parts"] += 1
        elif not dropped and not found:
            faults.append(("not a justification", [question], axioms))
        elif dropped and found:
            counts["spare"] += 1
            if reasoner.answer(axioms)[1]:
                faults.append(("not minimal", [question, dropped], axioms))

    note(f"HermiT judged {counts['judged']} of {ONTOLOGIES} ontologies, with {counts['rows']} rows")
    for logic in LOGICS:
        share, complete = counts[logic] / counts["rows"], counts[logic, "complete"]
        note(f"{logic}: {counts[logic]} rows, {share:.1%}; {complete} ontologies called complete")
    note(
        f"{EXPLAINED} justifications with {len(parts) - EXPLAINED} axioms: HermiT can spare "
        f"{counts['spare']}, and left {counts['unjudged parts']} subsets unjudged"
    )
    assert counts["judged"] > 0.9 * ONTOLOGIES
    assert not faults, "\n".join(
        f"{kind}: {' '.join(map(functional, wrong))} from {' '.join(map(functional, axioms))}"
        for kind, wrong, axioms in faults
    )
