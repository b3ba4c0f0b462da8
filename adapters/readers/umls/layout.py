"""The two files that are read, and their columns."""

import re
from collections.abc import Sequence

from ontologic.loading.compression import unpacked_name
from ontologic.loading.source import Source
from ontologic.support.errors import InputError

from ..archives import files_within
from .parts import PART, joined

RELATIONS, ATOMS = "MRREL.RRF", "MRCONSO.RRF"
# Each row ends with a bar, hence a last column with no name.
COLUMNS = {
    RELATIONS: "CUI1|AUI1|STYPE1|REL|CUI2|AUI2|STYPE2|RELA|RUI|SRUI|SAB|SL|RG|DIR|SUPPRESS|CVF|",
    ATOMS: "CUI|LAT|TS|LUI|STT|SUI|ISPREF|AUI|SAUI|SCUI|SDUI|SAB|TTY|CODE|STR|SRL|SUPPRESS|CVF|",
}
_FIRST_ROW = {
    RELATIONS: re.compile(r"\s*C\w+\|(A\w+)?\|\w*\|[A-Z]+\|C\w+\|(A\w+)?\|"),
    ATOMS: re.compile(r"\s*C\w+\|[A-Z]{3}\|[A-Za-z]\|L\w+\|"),
}


def holds_metathesaurus(source: Source) -> bool:
    """Whether a file, folder or zip holds MRREL.RRF or MRCONSO.RRF."""
    if source.is_archive:
        return any(map(_by_name, files_within(source)))
    return bool(_by_content(source) or _by_name(source))


def metathesaurus_files(sources: Sequence[Source]) -> dict[str, list[Source]]:
    """The files of each of the two kinds. The parts of one may be in several sources."""
    found: dict[str, list[Source]] = {RELATIONS: [], ATOMS: []}
    parts: dict[str, list[Source]] = {RELATIONS: [], ATOMS: []}
    for source in sources:
        if source.is_archive:
            kinds = [(_by_name(member), member) for member in files_within(source)]
        else:
            kinds = [(_by_content(source) or _by_name(source), source)]
        named = [(kind, file) for kind, file in kinds if kind]
        if not named:
            raise InputError(f"neither {RELATIONS} nor {ATOMS} is here", source.name)
        whole = [(kind, file) for kind, file in named if not PART.search(file.name)]
        if len(whole) > len(dict(whole)):
            listed = ", ".join(file.name for _, file in whole)
            raise InputError(f"holds several releases, so name one: {listed}", source.name)
        for kind, file in named:
            if not PART.search(file.name):
                found[kind].append(file)
            elif kind not in dict(whole):
                parts[kind].append(file)
    for kind, files in parts.items():
        found[kind] += [joined(files)] if files else []
    if not found[RELATIONS]:
        raise InputError(f"the hierarchy is in {RELATIONS}; give that too", sources[0].name)
    return found


def _by_name(source: Source) -> str | None:
    name = unpacked_name(PART.sub("", source.path.name)).upper()
    return name if name in COLUMNS else None


def _by_content(source: Source) -> str | None:
    return next((kind for kind, row in _FIRST_ROW.items() if row.match(source.head)), None)
