"""The project as others get it: from a wheel, and as a dbt package."""

import shutil
import sys
import sysconfig
import venv
from pathlib import Path

import duckdb
import pytest

from support.builds import PROJECT, SCRIPTS, passed, run
from ukdemog.errors import UkdemogError
from ukdemog.scaffold import PROJECT_PARTS, write_project


def files_in(root):
    paths = [path for part in PROJECT_PARTS for path in [root / part, *(root / part).rglob("*")]]
    return {p.relative_to(root) for p in paths if p.is_file() and "__pycache__" not in p.parts}


@pytest.fixture
def installed(tmp_path):
    """The scripts of a new environment with our wheel. It borrows only the dependencies."""
    unused, environment = tmp_path / "unused.duckdb", tmp_path / "environment"
    passed(run([sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path / "dist"], unused))
    venv.create(environment, symlinks=True)
    [packages] = environment.glob("lib/*/site-packages")
    scripts, [wheel] = environment / SCRIPTS.name, (tmp_path / "dist").glob("*.whl")
    pip = [sys.executable, "-m", "pip", "--python", scripts / "python"]
    passed(run([*pip, "install", "--no-index", "--no-deps", wheel], unused))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    where = [scripts / "python", "-c", "import ukdemog; print(ukdemog.__file__)"]
    assert Path(passed(run(where, unused, cwd=tmp_path)).strip()).is_relative_to(environment)
    return scripts


def test_init_build_report_and_export_work_from_a_wheel(installed, tmp_path):
    project = tmp_path / "my project"
    warehouse = project / "ukdemog.duckdb"
    passed(run([installed / "ukdemog", "init", project], warehouse, cwd=tmp_path))
    assert files_in(project) == files_in(PROJECT)
    for arguments in (
        ["build", "--select", "+births_accuracy", "+births_nowcast", "+births_ratios", "+areas"],
        ["report"],
        ["report", "--place", "Bumbleford", "-o", "briefing.html"],
        ["export", "gla"],
    ):
        passed(run([installed / "ukdemog", *arguments], warehouse, cwd=project))
    assert 'id="births"' in (project / "report.html").read_text()
    assert "<h1>Bumbleford</h1>" in (project / "briefing.html").read_text()
    assert ",predicted," in (project / "exports/gla/actual_and_predicted_births.csv").read_text()


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "profiles.yml").write_text("mine")
    with pytest.raises(UkdemogError, match=r"already has profiles\.yml"):
        write_project(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_consumer_project_builds_on_ours_with_its_own_vars(tmp_path):
    write_project(tmp_path)
    consumer = shutil.copytree(
        PROJECT / "examples" / "consumer",
        tmp_path / "examples" / "consumer",
        ignore=shutil.ignore_patterns("dbt_packages", "target", "logs", "package-lock.yml"),
    )
    warehouse = tmp_path / "consumer.duckdb"
    for arguments in (["deps"], ["build", "--select", "+older_people_by_hospital"]):
        passed(run([SCRIPTS / "dbt", *arguments], warehouse, cwd=consumer))
    with duckdb.connect(warehouse, read_only=True) as connection:
        [(in_hospitals, in_districts)] = connection.execute(
            "select (select sum(aged_85_and_over) from older_people_by_hospital "
            "where variant = 'principal_proj'), "
            "(select sum(list_sum(people[86:101] || people[187:202])) "
            "from main_intermediate.int_projection__district_base "
            "where base_variant = 'principal_proj' and component = 'population')"
        ).fetchall()
    assert in_hospitals == pytest.approx(in_districts)
