"""What rules can use: input relations, public predicates and `@functions`."""

import inspect
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ontologic.datalog.language.functions import Function, functions
from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.rule_file import rule_file
from ontologic.facts.schema import inputs


class Word(NamedTuple):
    """A predicate or function of the vocabulary."""

    name: str
    arguments: tuple[str, ...]
    meaning: str

    @property
    def usage(self) -> str:
        return f"{self.name}({', '.join(self.arguments)})" if self.arguments else self.name


def vocabulary(texts: Mapping[str, str]) -> dict[str, list[Word]]:
    """The words under each heading. Users' files add those with a `%! predicate:` header."""
    files = {file: text for file, text in library_texts().items() if "%! predicate:" in text}
    sections = {
        "Facts": [Word(*each[:3]) for each in inputs().values() if each.public],
        "Derived predicates": list(_predicates(files)),
        "Your predicates": list(_predicates(texts)),
        "Functions": [_function(name, function) for name, function in functions().items()],
    }
    return {heading: sorted(words) for heading, words in sections.items() if words}


def _predicates(texts: Mapping[str, str]) -> Iterator[Word]:
    for file, text in texts.items():
        for header in rule_file(file, text).headers:
            if meaning := header.get("predicate"):
                yield Word(header.predicate, tuple(n or "_" for n in header.parameters), meaning)


def _function(name: str, function: Function) -> Word:
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except ValueError:  # a function written in C may have no signature
        parameters = []
    arguments = tuple(
        each.name.title().replace("_", "") + ("…" if each.kind is each.VAR_POSITIONAL else "")
        for each in parameters
    )
    summary = (inspect.getdoc(function) or "").partition("\n\n")[0]
    return Word(f"@{name}", arguments, " ".join(summary.split()))
