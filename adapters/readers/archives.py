"""The files of a download, which may hold further archives."""

from collections.abc import Iterator

from ontologic.loading.source import ARCHIVE_SUFFIXES, Source


def files_within(source: Source) -> Iterator[Source]:
    """The files in a folder or zip, with those of the zips among them."""
    for member in source.members:
        if member.name.lower().endswith(ARCHIVE_SUFFIXES) and member.is_archive:
            for file in files_within(member):
                file.warnings = member.warnings  # which are the ones that loading reports
                yield file
        else:
            yield member
