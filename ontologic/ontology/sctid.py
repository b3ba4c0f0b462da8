"""SNOMED CT identifiers: how to make one, and those whose meaning the RF2 format fixes."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

ROOT = 138875005
IS_A = 116680003
ROLE_GROUP = 609096000
MODEL_COMPONENT = 900000000000441003
ATTRIBUTE = 410662002
OBJECT_ATTRIBUTE = 762705008
DATA_ATTRIBUTE = 762706009

PRIMITIVE, DEFINED = 900000000000074008, 900000000000073002
STATED, INFERRED = 900000000000010007, 900000000000011006
EXISTENTIAL = 900000000000451002
FULL_NAME, SYNONYM = 900000000000003001, 900000000000013009
TEXT_DEFINITION = 900000000000550004
CASE_INSENSITIVE = 900000000000448009
PREFERRED = 900000000000548007
US_ENGLISH, GB_ENGLISH = 900000000000509007, 900000000000508004
OWL_AXIOM_REFSET, OWL_ONTOLOGY_REFSET = 733073007, 762103008
MRCM_DOMAINS, MRCM_ATTRIBUTE_DOMAINS, MRCM_RANGES = 723560006, 723561005, 723562003
OWL_NAMESPACE, OWL_HEADER = 734146004, 734147008

# Language reference sets, by the aliases that ECL gives them.
DIALECTS = {
    "da-DK": 554461000005103,
    "de": 722130004,
    "en-AU": 32570271000036106,
    "en-CA": 19491000087109,
    "en-GB": GB_ENGLISH,
    "en-IE": 21000220103,
    "en-NZ": 271000210107,
    "en-US": US_ENGLISH,
    "en-int-gmdn": 608771002,
    "en-nhs-clinical": 999001261000000100,
    "en-nhs-dmd": 999000671000001103,
    "en-nhs-pharmacy": 999000691000001104,
    "en-uk-drug": 999000681000001101,
    "en-uk-ext": 999001251000000103,
    "es": 450828004,
    "es-UY": 5641000179103,
    "et-EE": 71000181105,
    "fr": 722131000,
    "fr-BE": 21000172104,
    "fr-CA": 20581000087109,
    "ja": 722129009,
    "nb-NO": 61000202103,
    "nl-BE": 31000172101,
    "nl-NL": 31000146106,
    "nn-NO": 91000202106,
    "sv-SE": 46011000052107,
    "zh": 722128001,
}

CONCEPT_PARTITION, DESCRIPTION_PARTITION, RELATIONSHIP_PARTITION = "10", "11", "12"
SYNTHETIC_NAMESPACE = "9999999"

# Verhoeff's check digit works in the symmetries of a pentagon: 0 to 4 turn it, 5 to 9 flip it.
_PRODUCT = [
    [(a + b if a < 5 else a - b) % 5 + (0 if (a < 5) == (b < 5) else 5) for b in range(10)]
    for a in range(10)
]
_SHUFFLES = [dict(zip("0123456789", range(10), strict=True))]
while len(_SHUFFLES) < 8:
    _SHUFFLES.append({digit: int("1576283094"[at]) for digit, at in _SHUFFLES[-1].items()})


def with_check_digit(digits: str) -> str:
    """Digits followed by their Verhoeff check digit.

    >>> with_check_digit("13887500")
    '138875005'
    """
    product = 0
    for position, digit in enumerate(reversed(digits), 1):
        product = _PRODUCT[product][_SHUFFLES[position & 7][digit]]
    return f"{digits}{_PRODUCT[product].index(0)}"


def faults(ids: "NDArray[np.int64]", component: int) -> "dict[str, NDArray[np.bool_]]":
    """For each way to break the format, the ids that break it in this way and no earlier one.

    `component` is the last digit of the partition: 0, 1 or 2 for a concept, description or
    relationship. The first is 1 if the id has a namespace.

    >>> import numpy as np
    >>> [found.tolist() for found in faults(np.array([138875005, 138875006, 5]), 0).values()]
    [[False, False, True], [False, True, False], [False, False, False]]
    """
    import numpy as np

    shuffles = np.array([list(each.values()) for each in _SHUFFLES])
    steps = np.array(_PRODUCT, np.int8)[:, shuffles]  # by product, position and digit
    product, rest = np.zeros(len(ids), np.int8), ids
    for position in range(len(str(ids.max(initial=0)))):
        higher, digit = np.divmod(rest, 10)
        product, rest = np.where(rest, steps[:, position & 7][product, digit], product), higher
    partition = ids // 10 % 100
    short = ids < 10**5
    mistyped = ~short & (product != 0)
    fitting = (partition == component) | (partition == 10 + component) & (ids >= 10**10)
    return {
        "has fewer than 6 digits": short,
        "has a wrong check digit": mistyped,
        "has a partition that does not fit its file or length": ~(short | mistyped | fitting),
    }


def synthetic_id(item: int, partition: str) -> str:
    """A well-formed identifier for an item numbered from 1."""
    return with_check_digit(f"{item}{SYNTHETIC_NAMESPACE}{partition}")


def term(identifier: int | str) -> str:
    """The name under which rules see a concept."""
    return f"SCTID:{identifier}"
