"""Line and bar charts as self-contained SVG."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ontologic.reports.drawing import svg

# Told apart with any kind of colour vision.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555", "#8c6d31")
_GRID, _QUIET = "#dddddd", "#555555"
_PLOT_WIDTH, _PLOT_HEIGHT, _MARGIN, _BAR = 560, 150, 20, 18
_FIGURED_POINTS = 12  # with more in a line, their figures would collide


class Panel(NamedTuple):
    """A plot with its own scale, and a line for each series. None omits a point."""

    title: str
    series: Mapping[str, Sequence[float | None]]
    unit: str = ""
    colour: int = 0  # of a lone series, so that it can keep the one that it has in another panel


def line_panels(labels: Sequence[str], panels: Sequence[Panel]) -> str:
    """Line charts over the same labels, one below the other."""
    shapes, width, top = [], 0.0, 0.0
    for panel in panels:
        own, width, height = _plot(panel, labels)
        shapes += [f'<g transform="translate(0 {top:.1f})">', *own, "</g>"]
        top += height
    return svg.document("; ".join(panel.title for panel in panels), width, top, shapes)


def _plot(panel: Panel, labels: Sequence[str]) -> tuple[list[str], float, float]:
    """The shapes of a panel, its width and its height."""
    title, series, unit, colour = panel
    numbers = _numbers(series.values())
    ticks = _linear_ticks(numbers)
    if all(isinstance(each, int) for each in numbers):  # counts have no fractions
        ticks = [tick for tick in ticks if round(tick, 6).is_integer()]
    slanted = max(map(svg.text_width, labels), default=0) > _PLOT_WIDTH / max(1, len(labels)) - 8
    overhang = max(map(svg.text_width, labels)) if slanted else 0
    left = max(70, overhang * 0.87)
    shapes, top = _heading(title, series if len(series) > 1 else (), left + _PLOT_WIDTH)
    bottom = top + _PLOT_HEIGHT
    places = [left + _PLOT_WIDTH * (index + 0.5) / len(labels) for index in range(len(labels))]

    def height(value: float) -> float:
        return bottom - _PLOT_HEIGHT * value / ticks[-1]

    for tick in ticks:
        shapes.append(svg.line([(left, height(tick)), (left + _PLOT_WIDTH, height(tick))], _GRID))
        shapes.append(svg.text(left - 8, height(tick) + 4, _figure(tick, unit), "end", _QUIET))
    for x, label in zip(places, labels, strict=True):
        anchor, angle = ("end", -30) if slanted else ("middle", 0)
        shapes.append(svg.text(x, bottom + 20, label, anchor, _QUIET, angle=angle))
    figured: list[tuple[float, float]] = []
    for index, (name, values) in enumerate(series.items(), colour):
        given = [(x, value) for x, value in zip(places, values, strict=True) if value is not None]
        shapes.append(svg.line([(x, height(value)) for x, value in given], _colour(index), 2))
        for x, value in given:
            y, figure = height(value), _figure(value, unit)
            shapes.append(
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{_colour(index)}">'
                f"<title>{svg.escape(name)}: {svg.escape(figure)}</title></circle>"
            )
            has_room = all(x != other or abs(y - level) > 14 for other, level in figured)
            if has_room and len(labels) <= _FIGURED_POINTS:
                shapes.append(svg.text(x, y - 9, figure, "middle", _colour(index), bold=True))
                figured.append((x, y))
    return shapes, left + _PLOT_WIDTH + _MARGIN, bottom + 40 + overhang / 2


def bar_chart(
    title: str,
    groups: Sequence[str],
    series: Mapping[str, Sequence[float | str | None]],
    unit: str = "s",
    log: bool = True,
) -> str:
    """A chart with a bar for each series in each group. A string replaces a bar; None omits it."""
    values = _numbers(series.values())
    ticks = _log_ticks(values) if log else _linear_ticks(values)
    scale: Callable[[float], float] = math.log10 if log else float
    left = max(map(svg.text_width, series), default=0) + 2 * _MARGIN + 10

    def place(value: float) -> float:
        low, high = scale(ticks[0]), scale(ticks[-1])
        return left + _PLOT_WIDTH * (scale(max(value, ticks[0])) - low) / (high - low)

    shapes, top = _heading(title, (), 0)
    bars, y = [], top
    for position, group in enumerate(groups):
        bars.append(svg.text(_MARGIN, y + 13, group, bold=True))
        y += _BAR + 2
        for index, (name, row) in enumerate(series.items()):
            value = row[position]
            if value is None:
                continue
            bars.append(svg.text(left - 8, y + 12, name, "end", _QUIET))
            if isinstance(value, str):
                bars.append(svg.text(left + 6, y + 12, value, colour=_QUIET))
            else:
                bars.append(svg.box(left, y, max(1, place(value) - left), _BAR - 3, _colour(index)))
                bars.append(svg.text(place(value) + 6, y + 12, _figure(value, unit)))
            y += _BAR
        y += 10
    for tick in ticks:
        shapes.append(svg.line([(place(tick), top), (place(tick), y)], _GRID))
        shapes.append(svg.text(place(tick), y + 16, _figure(tick, unit), "middle", _QUIET))
    return svg.document(title, left + _PLOT_WIDTH + 90, y + 36, shapes + bars)


def _heading(title: str, legend: Iterable[str], width: float) -> tuple[list[str], float]:
    """The title and legend, and where the plot can start."""
    shapes = [svg.text(_MARGIN, 26, title, bold=True, size=15)]
    x, y = float(_MARGIN), 30.0
    for index, name in enumerate(legend):
        if not index or x + svg.text_width(name) + 16 > width:
            x, y = _MARGIN, y + 20
        shapes += [svg.box(x, y - 10, 11, 11, _colour(index)), svg.text(x + 16, y, name)]
        x += svg.text_width(name) + 34
    return shapes, y + 20


def _colour(index: int) -> str:
    return _COLOURS[index % len(_COLOURS)]


def _numbers(rows: Iterable[Sequence[float | str | None]]) -> list[float]:
    return [value for row in rows for value in row if isinstance(value, int | float)]


def _figure(value: float, unit: str) -> str:
    number = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return number + unit if unit in ("", "%") else f"{number} {unit}"


def _linear_ticks(values: list[float]) -> list[float]:
    highest = max(values, default=0) or 1
    power = 10.0 ** math.floor(math.log10(highest / 5))
    step = next(power * each for each in (1, 2, 5, 10) if highest / (power * each) <= 6)
    return [step * index for index in range(math.ceil(highest / step) + 1)]


def _log_ticks(values: list[float]) -> list[float]:
    powers = [math.log10(value) for value in values if value > 0] or [0]
    return [10.0**power for power in range(math.ceil(min(powers)) - 1, math.ceil(max(powers)) + 1)]
