"""The result of `fix`: a diff, and a summary of what goes and what stays."""

from ontologic.reports.diff import unified_diff
from ontologic.services.fixing.fix import ANNOTATED, EMBEDDED, IMPORTED, SUPPRESSED, Fix
from ontologic.support.files import File, binary_output
from ontologic.support.text import counted, printable

FORMATS = ("diff",)
_REASONS = {
    SUPPRESSED: "that the project suppresses",
    ANNOTATED: "with annotations; --annotated removes those too",
    IMPORTED: "in imported files",
    EMBEDDED: "in the owl-axioms header, or in XML that says more than the edge",
}


def write_fix(fix: Fix, output: File | None, format: str = "diff") -> None:
    """Writes the diff in the file's own encoding, unless `patch` and terminals cannot read that."""
    text, encode = "".join(unified_diff(fix.path, fix.stored, fix.cuts)), fix.stored.encode
    try:
        content = encode(text) if encode("@") == b"@" else text.encode()
    except UnicodeEncodeError:  # the file's name is beyond the encoding of its text
        content = text.encode(errors="backslashreplace")
    with binary_output(output) as stream:
        stream.write(content)


def summary(fix: Fix) -> str:
    """A few lines on the edges that go, and on those that stay and why."""
    edges = counted(len(fix.removed), "redundant is-a edge")
    verb = "removed" if fix.applied else "--write would remove"
    done = f"{verb} {edges}; the closure stays {counted(fix.closure, 'pair')}"
    lines = [f"{fix.path}: {done if fix.removed else 'nothing to remove'}"]
    for reason, why in _REASONS.items():
        if fix.kept[reason]:
            lines.append(f"kept {counted(fix.kept[reason], 'edge')} {why}")
    if fix.on_cycles:
        classes = counted(fix.on_cycles, "class lies", "classes lie")
        lines.append(f"{classes} on cycles, which are left alone; see `check --only cycle`")
    return "\n".join(map(printable, lines))
