"""Names of UMLS terms. Each carries its source, so that no two sources' hierarchies meet."""

ATOM_COUNT = "atomCount"  # under a source's prefix: the header annotation that counts its atoms
_MARK = "UMLS_"


def umls_prefix(vocabulary: str) -> str:
    return _MARK + vocabulary


def umls_term(vocabulary: str, identifier: str) -> str:
    """
    >>> umls_term("MSH", "A0012345")
    'UMLS_MSH:A0012345'
    """
    return f"{_MARK}{vocabulary}:{identifier}"


def vocabulary_of(name: str) -> str:
    return name[len(_MARK) : name.index(":")]
