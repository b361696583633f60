import duckdb
import pytest

from support.builds import copy_of
from ukdemog.report import write_briefing, write_report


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


@pytest.fixture
def briefing(tmp_path):
    def write(warehouse, place, year=None, suffix=".html", **choices):
        return write_briefing(warehouse, place, tmp_path / f"briefing{suffix}", year, **choices)

    return write


@pytest.fixture(scope="module")
def loaded_demo(load, demo_report):
    return load(demo_report)


@pytest.fixture
def page(loaded_demo):
    page, trouble = loaded_demo
    yield page
    assert trouble == []
