"""The result of `why`, as text or JSON."""

import json

from ontologic.services.proofs.why import Proofs
from ontologic.support.files import File, text_output
from ontologic.support.text import printable

FORMATS = ("text", "json")


def write_proofs(found: Proofs, output: File | None, format: str) -> None:
    with text_output(output) as stream:
        stream.write((_json(found) if format == "json" else _text(found)) + "\n")


def _json(found: Proofs) -> str:
    shown = [proof.as_json() for proof in found.proofs]
    return json.dumps({"holds": bool(found), "matches": found.matches, "proofs": shown}, indent=2)


def _text(found: Proofs) -> str:
    blocks = ["\n".join(proof.lines()) for proof in found.proofs]
    if found.matches > len(blocks):
        blocks.append(f"{len(blocks):,} of {found.matches:,} facts are shown; see --limit")
    return "\n\n".join(blocks) or f"{printable(found.fact)} does not hold"
