"""All MinAs and all repairs, smallest first, from clingo.

The inference graph is a ground program already. With a free choice of axioms, its answer sets of
least cost are the smallest sets wanted. Once their supersets are forbidden, the next smallest are
minimal too, and so on until there is no answer set.
"""

from collections.abc import Collection, Iterable, Iterator

import clingo

from ontologic.datalog.deadline import Deadline
from ontologic.services.explanation.graph import InferenceGraph, Node, OutOfTime

_POLL_SECONDS = 0.1  # Ctrl-C is seen only between waits
_SOLVER_OPTIONS = ["0", "--opt-mode=optN", "--opt-strategy=usc", "--warn=none"]


def all_minas(
    graph: InferenceGraph, goal: Node, known: Collection[int], deadline: Deadline
) -> Iterator[set[int]]:
    """The MinAs of the goal. `known` axioms are in all of them, which spares the solver work."""
    control = clingo.Control(_SOLVER_OPTIONS)
    with control.backend() as backend:
        chosen = {axiom: backend.add_atom() for axiom in sorted(graph.axioms.difference(known))}
        holds = _add_graph(backend, graph, chosen, [goal])
        backend.add_rule([], [-holds[goal]])
    return (found.union(known) for found in _minimal_choices(control, chosen, deadline))


def all_repairs(
    graph: InferenceGraph, goal: Node, keep: Collection[Node], deadline: Deadline
) -> Iterator[set[int]]:
    """The minimal sets of axioms without which the goal does not follow, but `keep` still does."""
    control = clingo.Control(_SOLVER_OPTIONS)
    with control.backend() as backend:
        removed = {axiom: backend.add_atom() for axiom in sorted(graph.axioms)}
        holds = _add_graph(backend, graph, {a: -atom for a, atom in removed.items()}, [goal, *keep])
        backend.add_rule([], [holds[goal]])
        for node in keep:
            backend.add_rule([], [-holds[node]])
    return _minimal_choices(control, removed, deadline)


def _add_graph(
    backend: clingo.Backend, graph: InferenceGraph, in_use: dict[int, int], goals: Iterable[Node]
) -> dict[Node, int]:
    """Adds a rule for each inference, and returns the atom of each node.

    `in_use` gives the literal under which an axiom counts.
    """
    nodes = [*goals, *(n for each in graph.inferences for n in (each.conclusion, *each.premises))]
    holds = {node: backend.add_atom() for node in dict.fromkeys(nodes)}
    for conclusion, premises, axiom, _ in graph.inferences:
        body = [holds[premise] for premise in premises]
        if axiom is not None and axiom in in_use:
            body.append(in_use[axiom])
        backend.add_rule([holds[conclusion]], body)
    return holds


def _minimal_choices(
    control: clingo.Control, atoms: dict[int, int], deadline: Deadline
) -> Iterator[set[int]]:
    with control.backend() as backend:
        backend.add_rule(list(atoms.values()), choice=True)
        backend.add_minimize(0, [(atom, 1) for atom in atoms.values()])
    while True:
        level = []
        for model in _optimal_models(control, deadline):
            level.append([axiom for axiom, atom in atoms.items() if model.is_true(atom)])
            yield set(level[-1])
        if not level:
            return
        with control.backend() as backend:
            for found in level:
                backend.add_rule([], [atoms[axiom] for axiom in found])


def _optimal_models(control: clingo.Control, deadline: Deadline) -> Iterator[clingo.Model]:
    with control.solve(yield_=True, async_=True) as handle:
        while True:
            handle.resume()
            ready = False
            while not ready:
                if deadline.has_passed():
                    raise OutOfTime
                ready = handle.wait(_POLL_SECONDS)
            model = handle.model()
            if model is None:
                return
            if model.optimality_proven or not model.cost:
                yield model
