"""An ontology as a result, such as a module, through the writers."""

from ontologic.loading.protocols import WRITERS
from ontologic.ontology.model import Ontology
from ontologic.support.files import File, binary_output

FORMATS = ("functional", "turtle")


def write_ontology(ontology: Ontology, output: File | None, format: str) -> None:
    """Writes an ontology with the writer of that name."""
    with binary_output(output) as stream:
        WRITERS.new(format).write(ontology, stream)
