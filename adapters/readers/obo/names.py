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

    def __missing__(self, identifier: str) -> str:
        prefix, colon, local = identifier.partition(":")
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
        self[identifier] = name
        return name
