"""An ontology as a result, such as a module, through the writers."""

from ontologic.facts.el.coverage import caveat
from ontologic.loading.protocols import WRITERS
from ontologic.ontology.model import Ontology
from ontologic.reports.caveats import result_output
from ontologic.support.files import File

FORMATS = ("functional", "turtle")


def write_ontology(ontology: Ontology, output: File | None, format: str, doubt: str = "") -> None:
    """Writes an ontology with the writer of that name, and the caveat `doubt` or else its own."""
    with result_output(output, format, doubt or caveat(ontology)) as stream:
        WRITERS.new(format).write(ontology, stream.buffer)
