"""Tree addresses, such as `1.4.2.`: as in MeSH, a concept has one for each path from a root.

Whatever lies below a concept has an address that starts with each address of that concept, so
one of them, marked as the first, is enough to search by.
"""

from collections import Counter, defaultdict

from ontologic.support.errors import UsageError

from .hierarchy import ROOT, Hierarchy

MOST_ADDRESSES = 5_000_000
MOST_CHARACTERS = 250_000_000
LONGEST_ADDRESS = 2_000  # PostgreSQL cannot index much longer text


def addresses(hierarchy: Hierarchy, name: str) -> list[tuple[int, str, int]]:
    """Rows of concept, address, and whether it is the concept's first."""
    _refuse_explosion(hierarchy, name)
    found: dict[int, list[str]] = defaultdict(list, {ROOT: [""]})
    for parent, number, child in hierarchy.steps():
        step = f"{number}."
        found[child] += [address + step for address in found[parent]]
    return [
        (concept, address, int(not position))
        for node in hierarchy.downward
        for concept in hierarchy.concepts(node)
        for position, address in enumerate(found[node])
    ]


def _refuse_explosion(hierarchy: Hierarchy, name: str) -> None:
    paths, characters, longest = Counter({ROOT: 1}), Counter[int](), Counter[int]()
    for parent, number, child in hierarchy.steps():
        step = len(f"{number}.")
        paths[child] += paths[parent]
        characters[child] += characters[parent] + paths[parent] * step
        longest[child] = max(longest[child], longest[parent] + step)
        if longest[child] > LONGEST_ADDRESS:
            raise _refusal(name, f"is so deep that an address would pass {LONGEST_ADDRESS:,} bytes")
    count, size = (
        sum(each[node] * len(hierarchy.concepts(node)) for node in hierarchy.downward)
        for each in (paths, characters)
    )
    if count > MOST_ADDRESSES:
        cause = f"has {count:,} paths from a root, each an address; the limit is {MOST_ADDRESSES:,}"
        raise _refusal(name, cause)
    if size > MOST_CHARACTERS:
        raise _refusal(name, f"needs {size:,} bytes of addresses; the limit is {MOST_CHARACTERS:,}")


def _refusal(name: str, cause: str) -> UsageError:
    return UsageError(f"tree addresses would explode: {name} {cause}. Use --index intervals")
