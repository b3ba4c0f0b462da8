"""From the ids of one file to the names of the ontology."""

from ontologic.ontology.prefixes import OBO, Prefixes

from .values import Flaw


class Names(dict[str, str]):
    """The name of each id in one file.

    A typedef's shorthand, such as part_of, stands for the id of its xref.
    """

    def __init__(self, prefixes: Prefixes) -> None:
        self.prefixes = prefixes
        self.namespace = f"{OBO}TEMP#"  # of ids with no prefix
        self.id_spaces: dict[str, str] = {}
        self.shorthands: dict[str, str] = {}
        self._verbatim: set[str] = set()  # prefixes whose numeric ids are names as they stand

    def __missing__(self, identifier: str) -> str:
        prefix, colon, local = identifier.partition(":")
        is_numeric = local.isdigit() and local.isascii()
        if is_numeric and prefix in self._verbatim and identifier not in self.prefixes.bound:
            self[identifier] = identifier
            return identifier
        if not prefix or (colon and not local) or '"' in identifier or " " in identifier:
            raise Flaw(f"{identifier!r} is not an id")
        if identifier in self.shorthands:
            name = self.shorthands[identifier]
        elif not colon:
            name = self.prefixes.bind(identifier, self.namespace + identifier)
        elif prefix in self.id_spaces:
            name = self.prefixes.contract(self.id_spaces[prefix] + local)
        else:
            name = self.prefixes.adopt(identifier)
            if is_numeric and self.prefixes.is_id_space(prefix):
                self._verbatim.add(prefix)
        self[identifier] = name
        return name
