"""The results of `explain`: as text or Markdown, written as they are found, or as JSON."""

import json
from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TextIO

from ontologic.ontology.model import NOTHING, THING, Expression, Ontology
from ontologic.ontology.owl.render import curie, full_iris, manchester
from ontologic.ontology.owl.spelling import Speller
from ontologic.reports.caveats import caveat_field
from ontologic.reports.tables import aligned, markdown_table, markdown_text
from ontologic.services.explanation.results import Explanation, SourceAxiom
from ontologic.services.explanation.survey import MEASURES
from ontologic.services.explanation.unsatisfiable import Diagnosis
from ontologic.support.files import File, text_output
from ontologic.support.text import counted, printable

FORMATS = ("text", "markdown", "json")
_NAMES_SHOWN = 10
_RELATIONS = {"SubClassOf": "a subclass of", "ClassAssertion": "an instance of"}
_SURVEY_COLUMNS = (
    *("hierarchy", "classes", "subsumptions"),
    *("module ms", "module axioms", "MinA ms", "MinA axioms", "one MinA"),
)


def write_explanation(answer: Explanation, output: File | None, format: str) -> None:
    """Writes a finished explanation in one of FORMATS."""
    with presenting(answer.ontology, output, format) as show:
        show.explanation(answer)


@contextmanager
def presenting(
    ontology: Ontology, output: File | None, format: str, iris: bool = False
) -> Iterator["Presenter | JsonPresenter"]:
    """A presenter that writes to the output in one of FORMATS."""
    with text_output(output) as stream:
        if format == "json":
            yield JsonPresenter(stream, full_iris(ontology.prefixes) if iris else curie)
        else:
            yield Presenter((Markdown if format == "markdown" else Text)(stream), ontology)


class JsonPresenter:
    """Writes each result of `explain` as one JSON document, when it is finished."""

    def __init__(self, stream: TextIO, spell: Speller) -> None:
        self.stream, self.spell = stream, spell

    def found(self, answer: Explanation) -> None:
        """Nothing is written until the end."""
        word_latest_proof(answer)

    def finish(self, answer: Explanation) -> None:
        self._write(answer.as_json(self.spell))

    explanation = finish

    def diagnosis(self, diagnosis: Diagnosis) -> None:
        spell = self.spell
        roots = [
            {"class": spell(str(answer.sub)), "derived": list(map(spell, derived))}
            | answer.as_json(spell)
            for answer, derived in diagnosis.roots
        ]
        axioms = [axiom.as_json(spell) | {"classes": count} for axiom, count in diagnosis.suspects]
        self._write(
            {
                "consistent": diagnosis.consistent,
                "unsatisfiable": list(map(spell, diagnosis.unsatisfiable)),
                "roots": roots,
                "axioms": axioms,
                "properties": [
                    {"property": spell(name)} | answer.as_json(spell)
                    for name, answer in diagnosis.properties
                ],
                "beyond_logic": diagnosis.beyond_logic,
                **caveat_field(diagnosis.caveat),
            }
        )

    def survey(self, survey: Mapping[str, Any]) -> None:
        self._write(survey)

    def _write(self, document: Mapping[str, Any]) -> None:
        self.stream.write(json.dumps(document, indent=2) + "\n")


def word_latest_proof(answer: Explanation) -> object:
    """Puts the latest justification's proof into words, to be written later.

    That takes longer than finding it, so it is done during the search, within the timeout.
    """
    return answer.justifications[-1].steps


class Text:
    """A page of plain text, written block by block."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream
        self._gap = ""

    def heading(self, text: str, level: int) -> None:
        self.paragraph(text)

    def paragraph(self, text: str) -> None:
        self.block([printable(text)])

    def items(self, texts: Sequence[str], numbered: bool = True) -> None:
        width = len(str(len(texts)))
        for number, text in enumerate(texts, 1):
            mark = f"{number:{width}}." if numbered else "-"
            self.stream.write(f"  {mark} {printable(text)}\n")

    def table(self, rows: Sequence[Sequence[str]], right: Container[int]) -> None:
        self.block(aligned(rows, right))

    def block(self, lines: Sequence[str]) -> None:
        self.stream.write(self._gap + "".join(f"{line}\n" for line in lines))
        self._gap = "\n"


class Markdown(Text):
    """The same page in Markdown."""

    def heading(self, text: str, level: int) -> None:
        self.block([f"{'#' * level} {markdown_text(text)}"])

    def paragraph(self, text: str) -> None:
        self.block([markdown_text(text)])

    def items(self, texts: Sequence[str], numbered: bool = True) -> None:
        marks = [f"{number}." if numbered else "-" for number in range(1, len(texts) + 1)]
        self.block([f"{m} {markdown_text(text)}" for m, text in zip(marks, texts, strict=True)])

    def table(self, rows: Sequence[Sequence[str]], right: Container[int]) -> None:
        self.block(markdown_table(rows, right))


class Presenter:
    """Writes each result of `explain` on a page, for people to read."""

    def __init__(self, page: Text, ontology: Ontology) -> None:
        self.page, self.terms = page, ontology.terms

    def explanation(self, answer: Explanation) -> None:
        """Show a finished explanation."""
        for number in range(1, len(answer.justifications) + 1):
            self.found(answer, number)
        self.finish(answer)

    def found(self, answer: Explanation, number: int | None = None) -> None:
        """Show a justification, by default the latest. The first comes under the verdict."""
        number = number or len(answer.justifications)
        if number == 1:
            self._verdict(answer)
        justification = answer.justifications[number - 1]
        if not justification.axioms:
            self.page.paragraph("It needs no axiom: it holds in every ontology.")
            return
        self.page.heading(f"Justification {number}: {counted(len(justification), 'axiom')}", 3)
        self.page.items(list(map(_located, justification.axioms)))
        self.page.paragraph("Proof:")
        self.page.items(
            [
                text + ("" if axiom is None else f" (axiom {axiom + 1})")
                for text, _, axiom in justification.steps
            ],
            numbered=False,
        )
        self.page.stream.flush()

    def finish(self, answer: Explanation) -> None:
        """Show all that follows the justifications."""
        if not answer.entailed:
            self._verdict(answer)
            self._why_not(answer)
        else:
            self._extent(answer)
        self._caveat(answer.caveat)

    def _caveat(self, caveat: str) -> None:
        if caveat:
            self.page.paragraph(caveat)

    def _extent(self, answer: Explanation) -> None:
        """Say whether there are more justifications, and show the repairs."""
        listed = counted(len(answer.justifications), "justification")
        if answer.unique:
            self.page.paragraph("This is the only justification.")
        elif answer.searched.unique:
            self.page.paragraph("No other justification was found.")
        elif not answer.all_asked:
            self.page.paragraph("There are other justifications; --all lists them.")
        elif answer.justifications_complete:
            self.page.paragraph(f"The list of {listed} is complete.")
        elif answer.searched.all_justifications:
            self.page.paragraph(f"No more than these {listed} were found.")
        else:
            self.page.paragraph(f"The list is not complete: it was stopped after {listed}.")
        if answer.repairs_complete is not None:
            self._repairs(answer)

    def diagnosis(self, diagnosis: Diagnosis) -> None:
        """Show the unsatisfiable classes, and then the unsatisfiable properties."""
        self._root_causes(diagnosis)
        for name, answer in diagnosis.properties:
            self.page.heading(f"The property {self.terms.describe(name)} is unsatisfiable", 1)
            self.explanation(replace(answer, caveat=""))
        self._caveat(diagnosis.caveat)

    def _root_causes(self, diagnosis: Diagnosis) -> None:
        """Show the axioms that affect most classes, then each root cause."""
        if not diagnosis.roots:
            verb = "was found to be" if diagnosis.caveat else "is"
            self.page.paragraph(f"No class {verb} unsatisfiable.")
            return
        classes = counted(
            len(diagnosis.unsatisfiable), "unsatisfiable class", "unsatisfiable classes"
        )
        self.page.heading(f"{classes}, with {counted(len(diagnosis.roots), 'root cause')}", 1)
        rows = [(f"{each.classes:,}", _located(each.axiom)) for each in diagnosis.suspects]
        self.page.table([("classes affected", "axiom"), *rows], right=(0,))
        for answer, derived in diagnosis.roots:
            self.explanation(replace(answer, caveat=""))
            if derived:
                names = ", ".join(map(self.terms.describe, derived[:_NAMES_SHOWN]))
                more = ", …" if len(derived) > _NAMES_SHOWN else ""
                self.page.paragraph(
                    f"It spreads to {counted(len(derived), 'class', 'classes')}: {names}{more}"
                )

    def survey(self, survey: Mapping[str, Any]) -> None:
        """Show a survey as a table, with a row for each hierarchy."""
        rows: list[Sequence[str]] = [_SURVEY_COLUMNS]
        for each in (*survey["hierarchies"], survey["total"]):
            row = [each.get("label") or each.get("hierarchy", "overall")]
            row += [f"{each['classes']:,}", f"{each['subsumptions']:,}"]
            if each["subsumptions"]:
                row += [_mean_and_max(each[name], name.endswith("seconds")) for name in MEASURES]
                row.append(f"{each['unique_percent']:.1f}%")
            rows.append(row + [""] * (len(_SURVEY_COLUMNS) - len(row)))
        self.page.table(rows, right=range(1, len(_SURVEY_COLUMNS)))
        self.page.paragraph("Times and sizes are mean / maximum, over the sampled subsumptions.")
        self._caveat(survey.get("caveat", ""))

    def _verdict(self, answer: Explanation) -> None:
        sub, negation = self._name(answer.sub), "" if answer.entailed else "not "
        if answer.super != NOTHING or answer.kind != "SubClassOf":
            relation = _RELATIONS.get(answer.kind, "a subproperty of")
            self.page.heading(f"{sub} is {negation}{relation} {self._name(answer.super)}", 2)
        elif answer.sub == THING:
            self.page.heading(f"The ontology is {negation}inconsistent", 2)
        else:
            self.page.heading(f"{sub} is {negation}unsatisfiable", 2)

    def _why_not(self, answer: Explanation) -> None:
        labels = self.terms.labels
        for axiom, met, missing in answer.definitions:
            self.page.heading(f"Definition: {_located(axiom)}" if axiom else "Conjuncts:", 3)
            lines = [f"missing: {manchester(each, labels)}" for each in missing]
            lines += [f"holds: {manchester(each, labels)}" for each in met]
            self.page.items(lines, numbered=False)
        if not answer.definitions and answer.super != NOTHING and answer.kind in _RELATIONS:
            self.page.paragraph(
                f"{self._name(answer.super)} has no definition, and no stated subclass of it is "
                f"above {self._name(answer.sub)}."
            )

    def _repairs(self, answer: Explanation) -> None:
        for number, (axioms, lost) in enumerate(answer.repairs, 1):
            cost = "" if lost is None else f", and lose {counted(lost, 'other subsumption')}"
            self.page.heading(f"Repair {number}: remove {counted(len(axioms), 'axiom')}{cost}", 3)
            self.page.items(list(map(_located, axioms)), numbered=False)
        listed = counted(len(answer.repairs), "repair")
        if not answer.searched.all_repairs:
            self.page.paragraph(f"The list is not complete: it was stopped after {listed}.")
        elif answer.repairs and answer.repairs_complete:
            self.page.paragraph(f"The list of {listed} is complete.")
        elif answer.repairs:
            self.page.paragraph("No other repair was found. Classify again after making one.")
        elif answer.justifications[0].axioms:
            self.page.paragraph("There is no repair that spares what is to be kept.")
        else:
            self.page.paragraph("There is no repair.")
        if unranked := sum(each.lost is None for each in answer.repairs):
            self.page.paragraph(f"Time ran out before the losses of {unranked:,} were counted.")

    def _name(self, item: Expression) -> str:
        if isinstance(item, str):
            return self.terms.describe(item)
        return f"({manchester(item, self.terms.labels)})"


def _located(axiom: SourceAxiom) -> str:
    return f"{axiom.text}  [{', '.join(map(str, axiom.locations))}]"


def _mean_and_max(measure: Mapping[str, float], seconds: bool) -> str:
    if seconds:
        return f"{1000 * measure['mean']:,.1f} / {1000 * measure['max']:,.1f}"
    return f"{measure['mean']:,.1f} / {measure['max']:,}"
