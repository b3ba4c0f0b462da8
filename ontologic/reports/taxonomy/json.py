"""A taxonomy as a JSON document."""

from collections.abc import Callable
from typing import Any

from ontologic.reports.caveats import caveat_field
from ontologic.services.classification.taxonomy import Taxonomy


def as_json(taxonomy: Taxonomy, spell: Callable[[str], str]) -> dict[str, Any]:
    """The whole inferred view, with each name as `spell` writes it."""

    def mapping(relation: str) -> dict[str, list[str]]:
        index = taxonomy.index(relation)
        return {spell(key): list(map(spell, names)) for key, names in index.items()}

    def listing(relation: str) -> list[str]:
        return list(map(spell, taxonomy.names(relation)))

    return {
        "consistent": taxonomy.consistent,
        "complete": taxonomy.complete,
        "beyond_logic": taxonomy.beyond_logic,
        **caveat_field(taxonomy.caveat),
        "classes": list(map(spell, taxonomy.classes)),
        "parents": mapping("parents"),
        "equivalents": mapping("equivalents"),
        "unsatisfiable": listing("unsatisfiable"),
        "new": {"parents": mapping("new_parents"), "equivalents": mapping("new_equivalents")},
        "properties": {
            "parents": mapping("property_parents"),
            "equivalents": mapping("property_equivalents"),
            "unsatisfiable": listing("empty_properties"),
        },
        "types": mapping("types"),
    }
