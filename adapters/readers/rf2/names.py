"""One string for each concept, however many rows mention it."""

from ontologic import sctid

from ..delimited import Numbers


class Names(dict[int, str]):
    def __missing__(self, identifier: int) -> str:
        name = self[identifier] = sctid.term(identifier)
        return name

    def of(self, identifiers: Numbers) -> list[str]:
        return list(map(self.__getitem__, identifiers.tolist()))
