import shutil

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from support.builds import copy_of
from ukdemog.report import write_report

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def demo_report(demo_warehouse, tmp_path_factory):
    report = tmp_path_factory.mktemp("report") / "demo.html"
    write_report(demo_warehouse, report)
    return report


@pytest.fixture
def altered_warehouse(demo_warehouse, tmp_path):
    """Runs SQL on a copy of the demo, with only the marts in `keep` if that is given."""

    def alter(sql="", keep=None):
        warehouse = copy_of(demo_warehouse, tmp_path / "altered.duckdb")
        with duckdb.connect(warehouse) as connection:
            relations = connection.execute(
                "select table_name, if(table_type = 'VIEW', 'view', 'table')"
                " from information_schema.tables where table_schema = 'main' order by 2 desc"
            ).fetchall()
            for name, kind in relations:
                if kind == "view" and f"update {name} " in sql:
                    connection.execute(
                        f"create table frozen as from {name}; drop view {name};"
                        f"alter table frozen rename to {name}"
                    )
                elif keep is not None and name not in keep:
                    connection.execute(f"drop {kind} {name}")
            connection.execute(sql)
        return warehouse

    return alter


@pytest.fixture
def altered_report(altered_warehouse, tmp_path):
    def write(sql="", keep=None):
        write_report(altered_warehouse(sql, keep), tmp_path / "altered.html")
        return tmp_path / "altered.html"

    return write


@pytest.fixture(scope="module")
def browser():
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        pytest.skip("needs chromium or chrome on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET_FLAGS)


@pytest.fixture(scope="module")
def load(browser):
    """Opens a report, and gives the page with a growing list of its errors and requests."""

    def open_page(report):
        page = browser.new_page()
        trouble = []
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error.message))
        page.on("request", lambda sent: sent.url == report.as_uri() or trouble.append(sent.url))
        page.goto(report.as_uri())
        return page, trouble

    return open_page
