from xml.etree import ElementTree

import pytest

from ontologic.reports.drawing.charts import Panel, bar_chart, line_panels

SVG = "{http://www.w3.org/2000/svg}"


def line_chart(title, labels, series, unit=""):
    return line_panels(labels, [Panel(title, series, unit)])


def test_points_are_as_high_as_their_values():
    chart = ElementTree.fromstring(line_chart("<T>", "abcd", {"a&b": [0, 1, None, 3]}, "%"))
    zero, one, three = (float(point.get("cy")) for point in chart.iter(f"{SVG}circle"))
    assert zero - three == pytest.approx(3 * (zero - one), abs=0.5) and one < zero
    assert {"<T>", "a&b: 3%", "3%"} <= set(chart.itertext())


@pytest.mark.parametrize(("log", "values"), [(True, [0.02, 2, 200]), (False, [1, 3, 5])])
def test_bars_follow_the_scale(log, values):
    series = {"fast": values, "slow": ["time-out", None, None]}
    chart = ElementTree.fromstring(bar_chart("T", "xyz", series, log=log))
    short, middle, long = (float(bar.get("width")) for bar in list(chart.iter(f"{SVG}rect"))[1:])
    assert long - middle == pytest.approx(middle - short, abs=0.5) and short < middle
    assert "time-out" in chart.itertext()


@pytest.mark.parametrize("draw", [line_chart, bar_chart])
@pytest.mark.parametrize("values", [[], [0], [None], [1, 1]])
def test_flat_or_empty_series(draw, values):
    assert "T" in ElementTree.fromstring(draw("T", "xy"[: len(values)], {"s": values})).itertext()
