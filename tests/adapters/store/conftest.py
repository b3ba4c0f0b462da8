import pytest

from tests.stores import KINDS, empty_database


@pytest.fixture(params=KINDS)
def url(request, tmp_path):
    with empty_database(request.param, tmp_path) as found:
        yield found
