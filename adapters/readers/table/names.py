"""The terms that a cell can name, by id or label: those of the tables and of the other files."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from functools import cached_property

from ontologic.ontology.model import DEPRECATED, ENTITY_KINDS, LABEL, Expression, Ontology
from ontologic.ontology.owl.grammar import CLASS, DATA, DESCRIPTIONS, NAME, OBJECT
from ontologic.ontology.owl.keywords import RESTRICTIONS
from ontologic.ontology.owl.manchester_parser import ManchesterParser, is_name
from ontologic.support.errors import InputError

# A CURIE or an IRI, which needs no row to be a term.
PREFIXED = re.compile(r"[A-Za-z][\w.+-]*:[^\s|]+|<[^\s<>]+:[^\s<>]+>")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?[Ee]\+\d+")
_QUOTED = re.compile(r"""(['"])(.*)\1""", re.DOTALL)


def unquoted(text: str) -> str:
    """A label without the quotes around it."""
    found = _QUOTED.fullmatch(text)
    return re.sub(r"""\\(['"\\])""", r"\1", found[2]) if found else text


class Names:
    """An index of an ontology that is still being read. Errors have no place; callers add it."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.obsolete: set[str] = set()  # by the tables
        self.latest: dict[str, str] = {}  # the term of the latest template row with each label
        self._ids: dict[str, str] = {}

    def of_id(self, text: str) -> str:
        """The name that a CURIE, IRI or bare id stands for."""
        name = self._ids.get(text)
        if name is None:
            if _ROUNDED.fullmatch(text):
                cause = f"the id {text} was rounded by a spreadsheet; export the column as text"
                raise InputError(cause)
            if "\n" in text:
                raise InputError("an id spans lines; is a quote misplaced?")
            bracketed = text.startswith("<") and text.endswith(">") and "://" in text
            name = self._ids[text] = self.ontology.prefixes.adopt(text[1:-1] if bracketed else text)
        return name

    def kinds_of(self, name: str) -> list[str]:
        """What a term is declared as."""
        return [kind for kind in ENTITY_KINDS if name in self.ontology.declared[kind]]

    def add_label(self, name: str, label: str) -> None:
        """Lets later cells name a term by a label."""
        self.labels[label.strip()][name] = None
        if "_folded" in vars(self):  # most tables never need it
            self._folded[_fold(label)][name] = None

    def with_label(self, text: str, kinds: Collection[str]) -> list[str]:
        """The terms of some kinds that have a label."""
        return self._of_kinds(self.labels.get(text, ()), kinds)

    def of_label(self, text: str, kinds: Collection[str], exactly: bool = True) -> str | None:
        """The one term of some kinds that has a label. A term in use wins over an obsolete one."""
        found = self.with_label(text, kinds)
        if not found and not exactly:
            found = self._of_kinds(self._folded.get(_fold(text), ()), kinds)
        return self._only(text, found, "label")

    def of_local_name(self, text: str, kinds: Collection[str]) -> str | None:
        """The one term of some kinds whose IRI ends in a word, as in OWL files with no labels."""
        return self._only(text, self._of_kinds(self._local_names.get(text, ()), kinds), "name")

    def _of_kinds(self, names: Iterable[str], kinds: Collection[str]) -> list[str]:
        declared = self.ontology.declared
        return [n for n in names if any(n in declared[k] for k in kinds) or not self.kinds_of(n)]

    def _only(self, text: str, found: list[str], noun: str) -> str | None:
        if len(found) > 1:
            gone = self.obsolete, self._obsolete_elsewhere
            found = [name for name in found if not any(name in each for each in gone)] or found
        if len(found) > 1:
            shown = ", ".join(found[:10]) + (", …" if len(found) > 10 else "")
            raise InputError(f"{text!r} is ambiguous: it is the {noun} of {shown}; give the id")
        return found[0] if found else None

    @cached_property
    def labels(self) -> dict[str, dict[str, None]]:
        """The terms that have each label."""
        labels: dict[str, dict[str, None]] = defaultdict(dict)
        notes = self.ontology.annotations.select({LABEL, "skos:prefLabel"})
        for name, label in zip(notes.subjects, notes.values, strict=True):
            labels[label.strip()][name] = None
        return labels

    @cached_property
    def _folded(self) -> dict[str, dict[str, None]]:
        folded: dict[str, dict[str, None]] = defaultdict(dict)
        for label, names in self.labels.items():
            folded[_fold(label)] |= names
        return folded

    @cached_property
    def _local_names(self) -> dict[str, dict[str, None]]:
        local: dict[str, dict[str, None]] = defaultdict(dict)
        for names in self.ontology.declared.values():
            for name in names:
                local[re.split("[#/]", self.ontology.prefixes.expand(name))[-1]][name] = None
        return local

    @cached_property
    def _obsolete_elsewhere(self) -> set[str]:
        flags = self.ontology.annotations.select({DEPRECATED})
        pairs = zip(flags.subjects, flags.values, strict=True)
        return {name for name, value in pairs if value.lower() in ("true", "1")}


def _fold(label: str) -> str:
    return " ".join(label.casefold().replace("_", " ").split())


class CellParser(ManchesterParser):
    """The parser of a Manchester expression in a cell. `resolve` takes a text and its kinds."""

    def __init__(
        self, text: str, names: Names, resolve: Callable[[str, tuple[str, ...]], str]
    ) -> None:
        super().__init__(text)
        self.names, self.resolve = names, resolve
        self._latest = ""  # name
        # A document's comments, such as `# …` and `|…|`, would be lost from a cell in silence.
        if "".join("".join(self.tokens).split()) != "".join(text.split()) or "|" in self.tokens:
            raise InputError(f"cannot read {text[:80]!r} as one term or expression")

    def whole(self, sort: str = CLASS) -> Expression:
        """All of the text, as a class expression, a data range or an object property."""
        found = self.object_property() if sort == OBJECT else self.expression(sort)
        if self.peek():
            raise self.unexpected("'and', 'or' or the end")
        return found

    def name(self, sort: str) -> str:
        if not is_name(self.peek()):
            raise self.unexpected(DESCRIPTIONS[sort])
        first = self.position
        self.position += 1
        while is_name(self.peek()) and not {self.peek()[0], self.tokens[first][0]} & {"'", '"'}:
            self.position += 1
        kinds: tuple[str, ...] = ENTITY_KINDS if sort == NAME else (sort,)
        if sort == CLASS and self.peek().lower() in RESTRICTIONS:
            kinds = OBJECT, DATA
        self._latest = self.resolve(unquoted(" ".join(self.tokens[first : self.position])), kinds)
        return self._latest

    def literal(self) -> tuple[str, str, str]:
        """A bare number in `xsd:decimal[>= 57]` has that datatype, as in the OWL API."""
        is_bound = self.tokens[self.position - 1][:1] in ("<", ">") and self.peek()[:1] != '"'
        head, text, kind = super().literal()
        return head, text, self._latest if is_bound and self._latest.startswith("xsd:") else kind

    def is_known_as(self, kind: str, name: str) -> bool:
        return name in self.names.ontology.declared[kind]
