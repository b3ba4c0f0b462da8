"""`ontologic cache`: show or clear the cache."""

import typer

from ontologic.support import cache
from ontologic.support.text import counted, printable

command = typer.Typer(rich_markup_mode=None)


def _amount(entries: list[cache.Entry]) -> str:
    megabytes = sum(entry.size for entry in entries) / (1 << 20)
    return f"{counted(len(entries), 'entry', 'entries')}, {megabytes:,.1f} MB"


@command.callback(invoke_without_command=True)
def _default(context: typer.Context) -> None:
    if context.invoked_subcommand is None:
        show()


@command.command()
def show() -> None:
    """Show where the cache is and what it holds. This is the default."""
    entries = cache.entries()
    print(f"folder: {printable(str(cache.cache_folder()))}")
    print(f"total: {_amount(entries)} of at most {cache.size_bound() >> 20:,} MB")
    for kind in sorted({entry.path.parent.name for entry in entries}):
        print(f"  {printable(kind)}: {_amount([e for e in entries if e.path.parent.name == kind])}")


@command.command()
def clear() -> None:
    """Delete the cache's entries and left-over drafts. Other files in its folder stay."""
    print(f"deleted {_amount(cache.clear())}")
