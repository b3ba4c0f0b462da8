import shutil

import pytest

from tests.reports.findings.html.page import Page, start_browser


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    if not shutil.which("chromedriver"):
        pytest.skip("chromedriver is not on PATH")
    with start_browser(tmp_path_factory.mktemp("profile")) as started:
        yield started


@pytest.fixture
def page_of(cli, browser):
    """Opens the report of `ontologic check ARGUMENTS`. An error in the console fails the test."""

    def open_report(*arguments, view=""):
        outcome = cli("check", *arguments, "-o", "report.html")
        assert outcome.status in (0, 1), outcome.err
        return Page(browser, "report.html", view)

    yield open_report
    assert browser.get_log("browser") == []
