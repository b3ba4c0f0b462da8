"""The edges of a generated graph as a TSV table."""

import numpy as np
from numpy.typing import NDArray

from ontologic.support.files import File, text_output


def write_edges(edges: NDArray[np.int32], output: File | None) -> None:
    """Writes numbered (child, parent) rows, with the class names that `random_dag` gives them."""
    with text_output(output) as stream:
        stream.write("child\tparent\n")
        stream.writelines(map("n:{}\tn:{}\n".format, *edges.T.tolist()))
