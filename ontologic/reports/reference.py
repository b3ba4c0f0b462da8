"""The lists of checks and of the vocabulary, for a terminal, for programs and for the manual."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from ontologic.datalog.language.library import library_texts
from ontologic.reports.tables import aligned, markdown_table
from ontologic.services.checks.definition import Check
from ontologic.services.checks.vocabulary import Word
from ontologic.support.text import printable

FORMATS = ("text", "json", "markdown")
_TRAITS = ("severity", "runs on", "groups")


def runs_on(check: Check) -> str:
    """The input formats on which a check runs by default: some, "all", or "request" for none."""
    formats = (f"{each} (warning)" if each in check.advisory else each for each in check.formats)
    return (", ".join(formats) or "all") if check.on_by_default else "request"


def _traits(check: Check) -> tuple[str, ...]:
    return check.severity, runs_on(check), ", ".join(check.groups)


def check_list(checks: Sequence[Check], texts: Mapping[str, str], format_name: str) -> list[str]:
    """The lines of a list of checks. `texts` holds users' rule files, by name."""
    if format_name == "markdown":
        return list(_checks_page(checks, {**library_texts(), **texts}))
    if format_name == "json":
        keys: tuple[str, ...] = ("id", "severity", "formats", "on_by_default", "built_in")
        keys += ("problem", "fix", "file", "groups")
        return [json.dumps([{key: getattr(c, key) for key in keys} for c in checks], indent=2)]
    brief = partial(textwrap.shorten, width=70, placeholder=" …")
    rows = [(each.id, *_traits(each), brief(each.problem)) for each in checks]
    return aligned([("check", *_TRAITS, "problem"), *rows])


def word_list(sections: Mapping[str, list[Word]], format_name: str) -> list[str]:
    """The lines of a list of the predicates that rules may use, under their headings."""
    if format_name == "markdown":
        return list(_vocabulary_page(sections))
    if format_name == "json":
        listed = {heading: [w._asdict() for w in words] for heading, words in sections.items()}
        return [json.dumps(listed, indent=2)]
    lines = []
    for heading, words in sections.items():
        lines += ["", heading]
        for word in words:
            wrapped = textwrap.wrap(printable(word.meaning), 90)
            lines += [f"  {word.usage}", *(f"      {line}" for line in wrapped)]
    return lines[1:]


def _prose(text: str) -> str:
    """A rule comment as Markdown: its code spans stay, and HTML outside them becomes text."""
    entities = {"<": "&lt;", ">": "&gt;"}
    return re.sub(r"`[^`]*`|[<>]", lambda found: entities.get(found[0], found[0]), printable(text))


def _table_cell(text: str) -> str:
    return _prose(text).replace("|", "\\|")


def _rules_of(text: str) -> str:
    """A file without the opening comment, which the page gives as prose."""
    return re.sub(r"\A(?:%(?![!*]).*\n|\s*\n)*", "", text).rstrip()


def _checks_page(checks: Sequence[Check], texts: Mapping[str, str]) -> Iterator[str]:
    yield "# Checks\n"
    yield "`ontologic rules list --format markdown -o docs/checks.md` writes this page from the"
    yield "rule files. A check runs by default on the formats under *runs on*, and on any when"
    yield "`--only` or `--enable` names it or one of its groups."
    yield "[rules](commands/rules.md) explains the headers.\n"
    rows = [(f"[{each.id}](#{each.id})", *_traits(each)) for each in checks]
    yield from markdown_table([("check", *_TRAITS), *rows], escape=_table_cell)
    for check in checks:
        yield f"\n## {check.id}\n"
        yield from (f"**{key}:** {_prose(text)}\n" for key, text in check.paragraphs.items())
        rules = _rules_of(texts[check.file])
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", rules))])
        yield f"{fence}prolog\n{rules}\n{fence}"


def _vocabulary_page(sections: Mapping[str, list[Word]]) -> Iterator[str]:
    yield "# Vocabulary\n"
    yield "`ontologic rules vocabulary --format markdown -o docs/vocabulary.md` writes this page."
    yield 'Rules see a term as the string of its CURIE, such as `"GO:0008150"`. Built-in predicates'
    yield "that are not listed here may change from one release to the next."
    for heading, words in sections.items():
        yield f"\n## {heading}\n"
        rows = [(f"`{word.usage}`", word.meaning) for word in words]
        yield from markdown_table([("usage", "meaning"), *rows], escape=_table_cell)
