import shutil

import duckdb
import pytest
from click.testing import CliRunner

from ukdemog.export.cli import command


@pytest.fixture
def out(tmp_path):
    return tmp_path / "Ann's exports"


@pytest.fixture
def export(out):
    """Run the command into `out`, and give back what it printed."""

    def run(warehouse, *arguments):
        options = ["--warehouse", str(warehouse), "-o", str(out)]
        result = CliRunner().invoke(
            command, [*options, *map(str, arguments)], catch_exceptions=False, standalone_mode=False
        )
        return result.output

    return run


@pytest.fixture
def altered(demo_warehouse, tmp_path):
    """Make a copy of the demo warehouse, changed by some SQL."""

    def alter(statements="", *, stale=None):
        path = shutil.copy(demo_warehouse, tmp_path / "Ann's copy.duckdb")
        with duckdb.connect(path) as connection:
            connection.execute(
                """
                create table ukdemog_audit.frozen as
                select * replace (model is not distinct from ? as is_stale)
                from ukdemog_audit.model_status
                """,
                [stale],
            )
            connection.execute(
                f"""
                drop view ukdemog_audit.model_status;
                alter table ukdemog_audit.frozen rename to model_status;
                {statements}
                """
            )
        return path

    return alter
