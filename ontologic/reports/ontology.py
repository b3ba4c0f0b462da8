"""An ontology as a result, such as a module, through the writers."""

from ontologic.ontology.model import Ontology
from ontologic.support.files import File, binary_output
from ontologic.support.plugins import adapter

FORMATS = ("functional", "turtle")


def write_ontology(ontology: Ontology, output: File | None, format: str) -> None:
    """Writes an ontology with the writer of that name."""
    with binary_output(output) as stream:
        adapter("writers", format).write(ontology, stream)
