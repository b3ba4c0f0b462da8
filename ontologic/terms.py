"""Terms as users give and see them."""

from functools import cached_property

from ontologic.errors import UsageError, did_you_mean
from ontologic.model import NOTHING, THING, Ontology


class Terms:
    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology

    @cached_property
    def labels(self) -> dict[str, str]:
        """One label for each term that has any."""
        rows = list(self.ontology.facts.table("label"))
        return {str(term): str(text) for term, text in reversed(rows)}

    @cached_property
    def _names(self) -> set[str]:
        classes = map(str, self.ontology.facts.table("class").column(0))
        return {THING, NOTHING, *classes}.union(*self.ontology.declared.values())

    def describe(self, name: str) -> str:
        """The name with its label: `GO:0005634 "nucleus"`."""
        return f'{name} "{self.labels[name]}"' if name in self.labels else name

    def resolve(self, given: str) -> str:
        """The name of a term given as a CURIE, IRI, SCTID or unique label."""
        prefixes = self.ontology.prefixes
        contracted = prefixes.contract(prefixes.expand(given.strip("<>")))
        for name in (
            given,
            self.ontology.aliases.get(given),
            contracted,
            f"SCTID:{given}",
            f":{given}",
        ):
            if name in self._names:
                return str(name)
        labelled = [term for term, text in self.labels.items() if text == given]
        if len(labelled) > 1:
            raise UsageError(f"{given!r} is the label of {', '.join(sorted(labelled))}")
        if not labelled:
            raise UsageError(f"unknown term {given!r}{did_you_mean(given, self.labels.values())}")
        return labelled[0]
