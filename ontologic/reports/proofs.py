"""The result of `why`, as text or JSON."""

import json
from typing import Any

from ontologic.reports.caveats import caveat_field, result_output
from ontologic.services.proofs.tree import Proof, Step
from ontologic.services.proofs.why import Proofs
from ontologic.support.files import File
from ontologic.support.text import printable

FORMATS = ("text", "json")


def write_proofs(found: Proofs, output: File | None, format: str) -> None:
    """Write the proofs to a file, or to standard output."""
    with result_output(output, format, found.caveat) as stream:
        stream.write((_json(found) if format == "json" else _text(found)) + "\n")


def _json(found: Proofs) -> str:
    shown = [_proof_as_json(proof) for proof in found.proofs]
    content = {"holds": bool(found), "matches": found.matches, "proofs": shown}
    if found.why_not:
        content["why_not"] = list(map(_step_as_json, found.why_not.steps))
    return json.dumps(content | caveat_field(found.caveat), indent=2)


def _proof_as_json(proof: Proof) -> dict[str, Any]:
    steps = list(map(_step_as_json, proof.steps))
    return {"fact": proof.steps[0].fact, "size": proof.size, "steps": steps}


def _step_as_json(step: Step) -> dict[str, Any]:
    file, line = step.location or (None, None)
    return {
        "kind": step.kind,
        "text": step.text,
        "fact": step.fact,
        "rule": step.rule or None,
        "reading": step.reading or None,
        "file": file,
        "line": line,
        "premises": step.premises,
        "omitted": step.omitted,
    }


def _text(found: Proofs) -> str:
    trees = [found.why_not] if found.why_not else found.proofs
    blocks = ["\n".join(tree.lines()) for tree in trees]
    if found.matches > len(blocks):
        blocks.append(f"{len(blocks):,} of {found.matches:,} facts are shown; see --limit")
    return "\n\n".join(blocks) or f"{printable(found.fact)} does not hold"
