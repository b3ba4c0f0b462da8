"""A fragment as SVG or DOT. What is suggested is dashed."""

import math
import textwrap
from collections.abc import Mapping
from typing import NamedTuple

from ontologic.reports.drawing import svg
from ontologic.reports.drawing.layout import layered
from ontologic.services.lattice.fragments import Edge, Fragment
from ontologic.support.text import printable

_CONCEPT = ""  # the suggested concept has no id
_FILLS = {"pair": "#cfe5f5", "bound": "#fde5b8", "between": "#f4f4f4", "suggested": "#ffffff"}
_LINE, _SUGGESTED, _QUIET = "#666666", "#b03a00", "#555555"
_ROW, _BETWEEN_LAYERS, _MARGIN = 14, 46, 12


class _Box(NamedTuple):
    kind: str
    name: list[str]
    id: list[str]


def _graph(fragment: Fragment, labels: Mapping[str, str]) -> tuple[dict[str, _Box], list[Edge]]:
    """The boxes, and the edges of the suggested concept."""
    kinds = dict.fromkeys(fragment.bounds, "bound") | dict.fromkeys(fragment.pair, "pair")
    boxes = {
        name: _Box(kinds.get(name, "between"), _wrapped(labels.get(name, "")), _wrapped(name))
        for name in fragment.classes
    }
    concept = fragment.concept
    if concept is None:
        return boxes, []
    edges = [(_CONCEPT, parent) for parent in concept.parents if parent in boxes]
    edges += [(child, _CONCEPT) for child in concept.children if child in boxes]
    boxes[_CONCEPT] = _Box("suggested", _wrapped(concept.label or "missing concept"), [])
    return boxes, edges


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(printable(text), 22, max_lines=8, placeholder="…")


def fragment_dot(fragment: Fragment, labels: Mapping[str, str]) -> str:
    """A fragment as a Graphviz graph."""
    boxes, concept_edges = _graph(fragment, labels)
    node = {name: f"n{number}" for number, name in enumerate(boxes)}
    dashed = f'style=dashed, color="{_SUGGESTED}"'
    lines = ["digraph fragment {", "  rankdir=BT;", '  node [shape=box, fontname="Helvetica"];']
    for name, box in boxes.items():
        rows = [
            row.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
            for row in box.name + box.id
        ]
        text = "\\n".join(rows)
        style = dashed if name == _CONCEPT else f'style=filled, fillcolor="{_FILLS[box.kind]}"'
        lines.append(f'  {node[name]} [label="{text}", {style}];')
    lines += [f"  {node[child]} -> {node[parent]};" for child, parent in fragment.edges]
    for child, parent in concept_edges + fragment.missing_is_a:
        lines.append(f"  {node[child]} -> {node[parent]} [{dashed}];")
    return "\n".join([*lines, "}\n"])


def fragment_svg(fragment: Fragment, labels: Mapping[str, str]) -> str:
    """A fragment as a picture with a legend, parents above their children."""
    boxes, concept_edges = _graph(fragment, labels)
    widths = {n: max(map(svg.text_width, box.name + box.id)) + 14 for n, box in boxes.items()}
    edges = fragment.edges + concept_edges
    edges += _without_cycle(edges, fragment.missing_is_a)
    places, routes, width = layered(widths, edges)
    heights = [0.0] * (max(layer for _, layer in places.values()) + 1)
    for name, (_, layer) in places.items():
        heights[layer] = max(heights[layer], _ROW * len(boxes[name].name + boxes[name].id) + 12)
    tops = [_MARGIN + sum(heights[:n]) + _BETWEEN_LAYERS * n for n in range(len(heights))]

    shapes = []
    for number, route in enumerate(routes):
        points = [(x + _MARGIN, y) for x, n in route for y in (tops[n] + heights[n], tops[n])][1:-1]
        shapes += _arrow(points, suggested=number >= len(fragment.edges))
    for name, box in boxes.items():
        x, layer = places[name][0] + _MARGIN, places[name][1]
        shapes.append(
            _box(box.kind, x - widths[name] / 2, tops[layer], widths[name], heights[layer])
        )
        first = tops[layer] + (heights[layer] - _ROW * len(box.name + box.id)) / 2 + 11
        for row, text in enumerate(box.name + box.id):
            colour = svg.INK if row < len(box.name) or not box.name else _QUIET
            shapes.append(svg.text(x, first + _ROW * row, text, "middle", colour))

    x, y = _MARGIN + 8, tops[-1] + heights[-1] + 18
    side = "minimal upper" if fragment.approach == "direct" else "maximal lower"
    legend = {"pair": "pair", "bound": f"{side} bound"}
    for kind, text in (legend | ({"suggested": "suggested"} if fragment.concept else {})).items():
        shapes += [_box(kind, x, y, 22, 14), svg.text(x + 28, y + 11, text, colour=_QUIET)]
        x += svg.text_width(text) + 36
    title = " and ".join(labels.get(name, name) for name in fragment.pair)
    return svg.document(title, max(width + 2 * _MARGIN, x), y + 14 + _MARGIN, shapes)


def _without_cycle(edges: list[Edge], suggested: list[Edge]) -> list[Edge]:
    """The suggested edges that can be drawn together, since some may contradict others."""
    kept: list[Edge] = []
    for child, parent in suggested:
        above = {parent}
        while more := {upper for lower, upper in edges + kept if lower in above} - above:
            above |= more
        if child not in above:
            kept.append((child, parent))
    return kept


def _box(kind: str, x: float, y: float, width: float, height: float) -> str:
    suggested = kind == "suggested"
    return svg.box(x, y, width, height, _FILLS[kind], _SUGGESTED if suggested else _LINE, suggested)


def _arrow(points: list[tuple[float, float]], suggested: bool) -> list[str]:
    """An edge's line and head. It ends beside the parent's centre, so heads do not pile up."""
    before = points[-2]
    x, y = points[-1][0] + max(-18, min(18, (before[0] - points[-1][0]) / 6)), points[-1][1]
    angle = math.atan2(before[1] - y, before[0] - x)
    left, right = ((x + 8 * math.cos(angle + t), y + 8 * math.sin(angle + t)) for t in (-0.4, 0.4))
    colour = _SUGGESTED if suggested else _LINE
    return [
        svg.line([*points[:-1], (x, y)], colour, 1.3, suggested),
        svg.line([left, (x, y), right], colour, 1.3),
    ]
