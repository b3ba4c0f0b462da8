import bz2
import gzip
import io
import lzma
import zipfile

import pytest

import ontologic
from ontologic.loading import compression, decoding
from ontologic.loading.source import Source, read_text
from ontologic.support.errors import InputError, UsageError

TEXT = "format-version: 1.4\n\n[Term]\nid: X:1\nname: Sjögren’s\nis_a: X:2\n"
CLEAN = TEXT.encode()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "file").write_bytes(content)
        return tmp_path / "file"

    return save


SAVED = {
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")},
    "utf-32": TEXT.encode("utf-32"),
    "crlf": CLEAN.replace(b"\n", b"\r\n"),
    "cr": CLEAN.replace(b"\n", b"\r"),
    "gzip": gzip.compress(CLEAN),
    "bzip2": bz2.compress(CLEAN),
    "xz": lzma.compress(CLEAN),
    "zip": zipped({"a/x.obo": CLEAN, "__MACOSX/a/._x.obo": b"\0"}),
}


@pytest.mark.parametrize("how", SAVED)
def test_ways_to_save_one_file(saved, how):
    ontology = ontologic.load(saved(SAVED[how]))
    assert ontology.terms.labels == {"X:1": "Sjögren’s"}
    assert ontology.locate(ontology.axioms.places[0]).line == 6
    assert not ontology.warnings


def test_a_code_page_is_never_guessed_silently(saved):
    path = saved(TEXT.encode("cp1252"))
    ontology = ontologic.load(path)
    assert ontology.terms.labels == {"X:1": "Sjögren’s"}
    (warning,) = ontology.warnings
    assert warning.startswith(f"{path}:5: byte 0xF6") and "--encoding" in warning
    assert not ontologic.load(path, encoding="cp1252").warnings
    with pytest.raises(InputError, match="file:5: byte 0xF6 is not UTF-8"):
        ontologic.load(path, encoding="utf-8")
    with pytest.raises(InputError, match="file:5: .*save the file as UTF-8"):
        read_text(path)
    with pytest.raises(UsageError, match="unknown encoding"):
        ontologic.load(path, encoding="zip")


def test_an_xml_declaration_is_followed(saved):
    source = Source(saved('<?xml version="1.0" encoding="KOI8-R"?><a>я</a>'.encode("koi8-r")))
    assert source.text() == '<?xml version="1.0" encoding="UTF-8"?><a>я</a>'


@pytest.mark.parametrize("size", range(44, 60))
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_blocks_may_end_anywhere(saved, monkeypatch, size, encoding):
    monkeypatch.setattr(decoding, "BLOCK_BYTES", size)
    source = Source(saved((TEXT * 5 + "end").replace("\n", "\r\n").encode(encoding)))
    assert list(source.lines()) == (TEXT * 5 + "end").split("\n")


@pytest.mark.parametrize("odd", ["", "é", "\r\n", "\x1a"])
@pytest.mark.parametrize("at", [0, 63, 64, 200])
def test_bytes_are_those_of_the_text_wherever_decoding_starts(saved, monkeypatch, odd, at):
    monkeypatch.setattr(decoding, "BLOCK_BYTES", 64)
    plain = "a line\n" * 40
    source = Source(saved(f"{plain[:at]}{odd}{plain[at:]}end".encode()))
    assert source.utf8() == source.text().encode()
    assert b"".join(source.byte_blocks()) == source.utf8() + b"\n"


REFUSED = {
    "empty": b"",
    "is empty": b"\xef\xbb\xbf \r\n",
    r"HTML page \('Not Found'\)": b"<!DOCTYPE html>\n<html><title>Not Found</title></html>",
    "server's error": b"404: Not Found",
    "Git LFS": b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n",
    "is truncated; fetch": gzip.compress(CLEAN)[:-12],
    "truncated or damaged": SAVED["zip"][:-30],
    "compressed twice": gzip.compress(SAVED["gzip"]),
    "file:7: a NUL": CLEAN + b"\0" * 9,
    "office document": zipped({"[Content_Types].xml": ""}),
    "2 files but no": zipped({"a.obo": CLEAN, "b.obo": CLEAN}),
    "no file in it": zipped({}),
    "not in a known": b"Dear curator,\nplease find attached\n",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_the_cause_is_named(saved, cause):
    with pytest.raises(InputError, match=cause):
        ontologic.load(saved(REFUSED[cause]))


@pytest.mark.parametrize("pack", [gzip.compress, lambda content: zipped({"x": content})])
def test_decompression_is_limited(saved, monkeypatch, pack):
    monkeypatch.setattr(compression, "ALWAYS_ALLOWED", 1000)
    with pytest.raises(InputError, match="expands to over"):
        ontologic.load(saved(pack(CLEAN + b"\n" * 2_000_000)))


def test_members_of_a_folder_and_of_a_zip(saved, tmp_path):
    (tmp_path / "release/b").mkdir(parents=True)
    (tmp_path / "release/b/loop").symlink_to(tmp_path / "release")
    files = {"a.txt": b"1\r\n2", "b/c.txt": gzip.compress(b"3\n"), ".hidden": b""}
    for name, content in files.items():
        (tmp_path / "release" / name).write_bytes(content)
    for source in (Source(tmp_path / "release"), Source(saved(zipped(files)))):
        found = {str(member.inside): list(member.lines()) for member in source.members}
        assert found == {"a.txt": ["1", "2"], "b/c.txt": ["3"]}


def test_a_password_stays_out_of_messages():
    assert Source("postgresql://me:p@ss@host/db").name == "postgresql://me:***@host/db"
    assert Source("postgresql:///db?password=x&a=b").name == "postgresql:///db?password=***&a=b"
