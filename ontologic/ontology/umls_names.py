"""Names of UMLS terms. Each carries its source, so that no two sources' hierarchies meet."""

ATOM_COUNT = "atomCount"  # under a source's prefix: the header annotation that counts its atoms
_MARK = "UMLS_"


def umls_prefix(vocabulary: str) -> str:
    """The prefix of a source vocabulary's terms."""
    return _MARK + vocabulary


def umls_term(vocabulary: str, identifier: str) -> str:
    """The name of an atom or a concept in one source vocabulary.

    >>> umls_term("MSH", "A0012345")
    'UMLS_MSH:A0012345'
    """
    return f"{_MARK}{vocabulary}:{identifier}"


def vocabulary_of(name: str) -> str:
    """The source vocabulary of a term."""
    return name[len(_MARK) : name.index(":")]
