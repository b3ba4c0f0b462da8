"""Findings as one HTML page that holds its data, script and style, and requests nothing."""

import json
from base64 import b64encode
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template
from typing import TextIO

from ontologic.reports.findings import wording
from ontologic.reports.findings.html.data import page_data
from ontologic.reports.findings.paths import shared_folder
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

# One script, in this order.
_SCRIPTS = "dom findings layout drawing fragment pictures detail summary list saving main"


def write(report: Report, stream: TextIO) -> None:
    """Write the page, under a Content-Security-Policy that allows only its own script and style."""
    style = _asset("theme.css") + _asset("page.css") + _asset("picture.css")
    script = '"use strict";\n' + "\n".join(_asset(f"{name}.js") for name in _SCRIPTS.split())
    policy = (
        f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )
    # With no "<", nothing in the data can end its element or open a comment.
    data = json.dumps(page_data(report), separators=(",", ":")).replace("<", "\\u003c")
    page = Template(_asset("page.html")).substitute(
        policy=policy,
        style=style,
        script=script,
        data=data,
        title=_text(wording.title(report, shared_folder(report.ontology))),
        sizes=_text(wording.sizes(report)),
        verdict=_text(wording.verdict(report)),
        remarks=_text(" ".join(wording.remarks(report))),
    )
    stream.write(page)


def _asset(name: str) -> str:
    return (files(__name__) / "page" / name).read_text("utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"


def _text(text: str) -> str:
    return escape(printable(text))
