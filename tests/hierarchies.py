"""Random hierarchies, and what they hold by the definitions alone."""

import random
from itertools import combinations


def random_edges(seed, size=16, cycles=False):
    """Of varied shape: one root or several, apart or overlapping, with redundant edges."""
    chance = random.Random(seed)
    names = chance.sample([f"EX:{number:03}" for number in range(size)], size)
    roots, islands = chance.choice([1, 1, 2, 4]), chance.choice([1, 1, 2, 3])
    edges = set()
    for at in range(roots, size):
        earlier = [names[n] for n in range(at) if n % islands == at % islands] or names[:1]
        count = min(len(earlier), chance.choice([1, 1, 2, 2, 3]))
        edges.update((names[at], parent) for parent in chance.sample(earlier, count))
    if cycles:
        edges.update(edge[::-1] for edge in chance.sample(sorted(edges), 2))
    return sorted(edges)


def write_obo(path, edges, labels=None, relations=(), more=""):
    names = {name for edge in edges for name in edge} | {n for s, _, f in relations for n in (s, f)}
    text = "format-version: 1.4\nontology: ex\n"
    for name in sorted(names):
        text += f"\n[Term]\nid: {name}\nname: {(labels or {}).get(name, name)}\n"
        text += "".join(f"is_a: {parent}\n" for child, parent in edges if child == name)
        text += "".join(f"relationship: {r} {f}\n" for s, r, f in relations if s == name)
    path.write_text(text + more, "utf-8")
    return path


class Order:
    """Each cycle is one class, named by its first member."""

    def __init__(self, edges):
        reach = {name: {name} for edge in edges for name in edge}
        for _ in reach:
            for child, parent in edges:
                reach[child] |= reach[parent]
        leaders = {min(other for other in reach[name] if name in reach[other]) for name in reach}
        self.above = {name: reach[name] & leaders for name in leaders}  # itself included

    def flipped(self):
        return Order([(upper, lower) for lower in self.above for upper in self.above[lower]])

    def lowest(self, names):
        return {n for n in names if not any(n in self.above[other] for other in names - {n})}

    def parents(self, name):
        return self.lowest(self.above[name] - {name})

    def upper_bounds(self, *names):
        return self.lowest(set.intersection(*(self.above[name] for name in names)))

    def is_probe(self, first, second):
        apart = first not in self.above[second] and second not in self.above[first]
        return apart and len(self.parents(first)) > 1 and len(self.parents(second)) > 1

    def pairs(self, among=None):
        return list(combinations(sorted(self.above if among is None else among), 2))
