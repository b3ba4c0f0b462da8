"""Compares the group owl-dl with the OWL API's test of the profile, on seeded random ontologies.

    python -m bench.dl_agreement build/bench/robot.jar [COUNT]

That test is what `robot validate-profile --profile DL` runs. Here one JVM runs it on all the files.
The exit status is 1 if a verdict differs for a reason that is not listed below.
"""

import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import ontologic
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link
from tests.dl_profile import document, random_axioms

# The OWL API's kinds of violation, by the check that stands for them.
KINDS = {
    "non-simple-property": "UseOfNonSimple",
    "irregular-chain": "UseOfPropertyInChain",
    "illegal-punning": "IllegalPunning|DatatypeIRIAlsoUsed",
    "undeclared-entity": "UseOfUndeclared",
    "reserved-vocabulary": "UseOfReserved|UseOfUnknownDatatype",
    "illegal-datatype": "UseOfDefinedDatatype|UseOfIllegalFacet|CycleInDatatype|UseOfBuiltIn",
    "ill-formed-literal": "LexicalNotInLexicalSpace",
    "misused-top-data-property": "UseOfTopDataProperty",
    "too-few-operands": "Insufficient",
}
# Findings that the OWL API lacks, each with the section of the structural specification.
STRICTER = {
    "literal .*'300', 'xsd:byte'": "4.1: the lexical space of a bounded integer ends at its bounds",
    "literal .*'yes', 'xsd:boolean'": "4.4: a boolean is true, false, 1 or 0",
    # The OWL API's loader turns such an annotation into an assertion, before any test.
    "punning .*'AnnotationProperty'": "5.8.1: no annotation property is an object or data property",
    r"^irregular.*\) ObjectInverseOf\([^()]*\)\)'": "11.2: the order of properties covers inverses",
    "^misused-top": "11.2: owl:topDataProperty is only ever a superproperty",
}
# One fault gives one finding: these checks stand for the kinds that follow from their fault.
COVERS = {
    "illegal-punning": {"undeclared-entity"},
    "reserved-vocabulary": {"undeclared-entity", "illegal-punning", "illegal-datatype"},
    "illegal-datatype": {"undeclared-entity", "ill-formed-literal"},
}


def peer_verdicts(jar: str, paths: list[Path]) -> list[str]:
    command = ["java", "-cp", jar, Path(__file__).with_name("ValidateProfile.java"), *paths]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    verdicts = dict(line.partition("\t")[::2] for line in printed.splitlines())  # and its log
    return [verdicts[str(path)] for path in paths]


def our_verdicts(paths: list[Path]) -> Iterator[dict[str, Table]]:
    """The rows of each check. The rules are compiled once."""
    predicates = {check.replace("-", "_"): check for check in KINDS}
    evaluator = Evaluator(link(predicates), predicates, RunOptions())
    for path in paths:
        tables = evaluator.run(ontologic.load(path, no_cache=True).facts)
        yield {check: tables[name] for name, check in predicates.items() if len(tables[name])}


def outcome(path: Path, found: dict[str, Table], violations: str) -> str:
    theirs = {check for check, pattern in KINDS.items() if re.search(pattern, violations)}
    ours = set(found)
    extra = [f"{check} {row}" for check in sorted(ours - theirs) for row in found[check]]
    reasons = [next((why for p, why in STRICTER.items() if re.search(p, m)), m) for m in extra]
    missed = theirs - ours.union(*(COVERS.get(each, ()) for each in ours))
    if missed or {*reasons} - {*STRICTER.values()} or (violations and not theirs):
        return f"DIFFERENT {path.name}: theirs {violations}; ours {sorted(ours)} {extra}"
    if reasons:
        return f"stricter, by {reasons[0]}"
    return "both outside the profile, for the same reasons" if ours else "both in the profile"


def main(jar: str, count: str = "500") -> bool:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"seed-{seed}.ofn") for seed in range(int(count))]
        for seed, path in enumerate(paths):
            path.write_text(document(random_axioms(seed)))
        verdicts = zip(paths, our_verdicts(paths), peer_verdicts(jar, paths), strict=True)
        outcomes = Counter(outcome(*each) for each in verdicts)
    for text, times in outcomes.most_common():
        print(f"{times:5}  {text}")
    return any(text.startswith("DIFFERENT") for text in outcomes)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
