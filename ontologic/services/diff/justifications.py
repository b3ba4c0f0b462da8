"""One justification for each of many subsumptions, from a few traces of the completion rules."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.symbols import Value
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.explanation.extraction import from_trace
from ontologic.services.explanation.graph import Inference, InferenceGraph, Node
from ontologic.services.explanation.inferences import ENTAILED, QUESTION, Questions, Tracer
from ontologic.services.explanation.pruning import Pruned

_QUESTIONS_IN_A_TRACE = 2_000


def justifications(
    knowledge: KnowledgeBase, questions: Questions
) -> Iterator[tuple[Value, Value, int]]:
    """The subclass and superclass of each question, with each axiom of one of its MinAs."""
    if not questions:
        return
    facts, monitor = knowledge.ontology.facts, knowledge.monitor
    rules = knowledge.link([ENTAILED]).needed_for([ENTAILED])
    pruned = Pruned(rules, GivenFacts({QUESTION: questions}, facts))
    tracer = Tracer(knowledge, rules, pruned.program)
    for start in range(0, len(questions), _QUESTIONS_IN_A_TRACE):
        monitor.progress(f"justified {start:,} of {len(questions):,} changes")
        batch = questions[start : start + _QUESTIONS_IN_A_TRACE]
        graph, goals = tracer.trace(GivenFacts({"el_goal": [q[:1] for q in batch]}, facts), batch)
        shallowest, ways = graph.derive(), defaultdict(list)
        for inference in graph.inferences:
            ways[inference.conclusion].append(inference)
        proofs = {node: [inference] for node, inference in shallowest.items()}
        for (sub, sup), goal in zip(batch, goals, strict=True):
            knowledge.options.deadline.remaining()  # raises once it has passed
            used = {each.axiom for each in _behind(goal, proofs)}
            within = InferenceGraph(_behind(goal, ways, used | {None}))
            yield from ((sub, sup, axiom) for axiom in from_trace(within, goal))
    monitor.progress("")


def _behind(
    goal: Node, ways: Mapping[Node, Sequence[Inference]], axioms: set[int | None] | None = None
) -> list[Inference]:
    """The inferences that lead to a goal, or only those that use no other than some axioms."""
    found, seen, waiting = [], {goal}, [goal]
    while waiting:
        for inference in ways.get(waiting.pop(), ()):
            if axioms is None or inference.axiom in axioms:
                found.append(inference)
                waiting += [each for each in inference.premises if each not in seen]
                seen.update(inference.premises)
    return found
