import os

import numpy as np
import pytest

from ontologic.adapters.database import Location, locate, open_database
from ontologic.support.errors import InputError, UsageError

TEXTS = ["Robert'); DROP TABLE t; --", 'a\\N\t"b"\r\n', "%s ? é😀", "", "null", None]


@pytest.fixture(params=["sqlite", "duckdb", pytest.param("postgres", marks=pytest.mark.postgres)])
def url(request, tmp_path):
    if request.param == "postgres":
        return os.environ["ONTOLOGIC_TEST_POSTGRES"]
    return f"{request.param}:///{tmp_path}/a #b.db"


@pytest.mark.parametrize(
    ("given", "kind", "target"),
    [
        ("sqlite:///a/b.db", "sqlite", "a/b.db"),
        ("duckdb:////a/b.db", "duckdb", "/a/b.db"),
        ("postgres://me@127.0.0.1/x", "postgres", "postgresql://me@127.0.0.1/x"),
        ("absent.db", "sqlite", "absent.db"),
        ("absent.duckdb", "duckdb", "absent.duckdb"),
    ],
)
def test_locations(given, kind, target):
    assert locate(given) == Location(kind, target)


@pytest.mark.parametrize("given", ["", "sqlite://a.db", "mysql://me:sesame@x/y", "password=sesame"])
def test_a_bad_location_is_refused_without_its_password(given):
    with pytest.raises(UsageError) as raised:
        locate(given)
    assert "sesame" not in str(raised.value)


def test_a_file_is_known_by_its_content(tmp_path):
    with open_database(f"duckdb:///{tmp_path}/a.db") as database:
        database.execute("CREATE TABLE t (a INTEGER)")
    assert locate(f"{tmp_path}/a.db").kind == "duckdb"


def test_loaded_values_come_back_unchanged(url):
    with open_database(url) as database:
        database.execute("CREATE TEMPORARY TABLE t (a BIGINT, b TEXT)")
        database.load("t", [np.arange(6) - 2**40, TEXTS])
        assert database.rows("SELECT b FROM t WHERE a < ? ORDER BY a", [0]) == [(t,) for t in TEXTS]
        assert database.integers("SELECT min(a), count(*) FROM t", 2).tolist() == [[-(2**40), 6]]
        assert database.integers("SELECT a FROM t WHERE a > 0", 1).shape == (0, 1)


def test_a_failed_transaction_leaves_no_table(url):
    with open_database(url) as database:
        with pytest.raises(InputError, match="absent"), database.transaction():
            database.execute("CREATE TABLE half_written (a BIGINT)")
            assert "half_written" in database.tables()
            database.execute("SELECT * FROM absent")
        assert "half_written" not in database.tables()


def test_read_only_refuses_to_write(url):
    with open_database(url):
        pass
    with open_database(url, read_only=True) as database, pytest.raises(InputError):
        database.execute("CREATE TABLE unwanted (a BIGINT)")


def test_read_only_creates_no_file(tmp_path):
    path = tmp_path / "a.db"
    with pytest.raises(InputError, match="no such file"), open_database(str(path), read_only=True):
        pass
    assert not path.exists()


def test_duckdb_fetches_no_extension():
    query = "SELECT value FROM duckdb_settings() WHERE name LIKE 'auto%_known_extensions'"
    with open_database(Location("duckdb")) as database:
        assert database.rows(query) == [("false",), ("false",)]


@pytest.mark.postgres
@pytest.mark.parametrize(
    "form", ["nobody:sesame@{}", "nobody:sesame%zz@{}", "nobody@{}?password=sesame&nonsense"]
)
def test_a_failure_to_connect_hides_the_password(form):
    server = os.environ["ONTOLOGIC_TEST_POSTGRES"].partition("://")[2].rpartition("@")[2]
    url = "postgresql://" + form.format(server.partition("?")[0])
    with pytest.raises(InputError) as raised, open_database(url):
        pass
    assert "sesame" not in str(raised.value) and "nobody" in str(raised.value)


def test_the_pieces_of_an_unescaped_password_are_hidden():
    location = locate("postgresql://me:open@sesame/now@127.0.0.1/x")
    assert str(location) == "postgresql://me:***@127.0.0.1/x"
    assert location.without_passwords("no host 'sesame'") == "no host '***'"
    assert "sesame" not in repr(location)
