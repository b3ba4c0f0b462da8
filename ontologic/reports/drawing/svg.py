"""The few SVG shapes that charts and fragments are drawn with."""

import html
import re
import unicodedata
from collections.abc import Iterable

from ontologic.support.text import printable

INK = "#1a1a1a"
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def escape(content: str) -> str:
    """Text made safe for an XML element or attribute."""
    return html.escape(_NOT_XML.sub("\ufffd", printable(content)))


def text_width(content: str) -> float:
    """The width of text in pixels, estimated generously since the reader's font is unknown."""
    return sum(12.0 if unicodedata.east_asian_width(each) in "WF" else 7.0 for each in content)


def document(title: str, width: float, height: float, shapes: Iterable[str]) -> str:
    """An SVG document. It uses no id and no style sheet, so a page can hold any number."""
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" role="img" '
            'style="max-width: 100%; height: auto" '
            'font-family="Helvetica, Arial, sans-serif" font-size="12">',
            f"<title>{escape(title)}</title>",
            '<rect width="100%" height="100%" fill="#ffffff"/>',
            *shapes,
            "</svg>\n",
        ]
    )


def text(
    x: float,
    y: float,
    content: str,
    anchor: str = "start",
    colour: str = INK,
    *,
    bold: bool = False,
    size: int | None = None,
    angle: int = 0,
) -> str:
    """A line of text. `anchor` says which end of it, or its middle, lies at x."""
    style = ' font-weight="bold"' if bold else ""
    style += f' font-size="{size}"' if size else ""
    style += f' transform="rotate({angle} {x:.1f} {y:.1f})"' if angle else ""
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{style}>'
        f"{escape(content)}</text>"
    )


def line(
    points: Iterable[tuple[float, float]], colour: str, width: float = 1, dashed: bool = False
) -> str:
    """A line through some points."""
    listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{listed}" fill="none"{_stroke(colour, width, dashed)}/>'


def box(
    x: float,
    y: float,
    width: float,
    height: float,
    fill: str,
    outline: str | None = None,
    dashed: bool = False,
) -> str:
    """A rectangle, with rounded corners if it has an outline."""
    style = f' rx="6"{_stroke(outline, 1.4, dashed)}' if outline else ""
    return (
        f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" '
        f'fill="{fill}"{style}/>'
    )


def _stroke(colour: str, width: float, dashed: bool) -> str:
    dashes = ' stroke-dasharray="5 4"' if dashed else ""
    return f' stroke="{colour}" stroke-width="{width:g}"{dashes}'
