import pytest


@pytest.fixture
def fixed(cli, tmp_path):
    def run(content, *options):
        (tmp_path / "o").write_bytes(content)
        outcome = cli("fix", tmp_path / "o", "--write", *options)
        assert (outcome.status, outcome.out) == (0, ""), outcome.err
        return (tmp_path / "o").read_bytes()

    return run
