import os
import shutil
from pathlib import Path

import duckdb
import pytest

from support import warehouses
from support.builds import build_once
from support.parsing import collect_seldom
from support.sandbox import Sandbox
from support.warehouses import SHARED_DATA
from ukdemog.demo import write_demo
from ukdemog.readers import InputFolder

pytest_plugins = ["support.browser"]
# Their statements all succeed, so one copy of the warehouse serves them all.
ROLLED_BACK = ("test_invariants_can_fail.py",)
collect_seldom()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "shared_data" in item.fixturenames:
            item.add_marker("shared_data")


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("needs the real inputs and published answers in ../shared/data")
    return SHARED_DATA


@pytest.fixture
def npp_2020(shared_data, tmp_path):
    """That edition alone, as the 2016-based file beside it has only one of its sheets."""
    (folder := tmp_path / "edition" / "npp").mkdir(parents=True)
    shutil.copy(shared_data / "other_editions/npp/enpppopendata2020.xls", folder)
    return InputFolder(folder.parent)


@pytest.fixture(scope="session")
def builds(tmp_path_factory):
    """The folder of warehouses that all test processes share."""
    if ready := os.environ.get("UKDEMOG_TEST_BUILDS"):
        return Path(ready).resolve()
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session")
def demo_warehouse(builds):
    return build_once(builds, "demo")


@pytest.fixture(scope="session")
def real_warehouse(builds, shared_data):
    return warehouses.built(builds, "real")


@pytest.fixture(scope="session")
def overlay_files(builds, shared_data):
    """The real files, with the recent ones laid over them."""
    return warehouses.files_of(builds, "overlay")


@pytest.fixture(scope="session")
def planning_warehouse(builds, shared_data):
    """Those, with hospitals, homes and small areas."""
    return warehouses.built(builds, "planning")


@pytest.fixture
def planning(planning_warehouse):
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        yield connection


@pytest.fixture(scope="session")
def overlay_warehouse(builds, overlay_files):
    return warehouses.built(builds, "overlay")


@pytest.fixture
def overlay(overlay_warehouse):
    with duckdb.connect(overlay_warehouse, read_only=True) as connection:
        yield connection


@pytest.fixture
def overlay_sandbox(overlay_warehouse, tmp_path):
    box = Sandbox(overlay_warehouse, tmp_path / "overlay")
    yield box
    box.connection.close()


@pytest.fixture
def demo(demo_warehouse):
    with duckdb.connect(demo_warehouse, read_only=True) as connection:
        yield connection


@pytest.fixture
def real(real_warehouse):
    with duckdb.connect(real_warehouse, read_only=True) as connection:
        yield connection


@pytest.fixture(scope="session")
def untouched_demo_files(tmp_path_factory):
    write_demo(folder := tmp_path_factory.mktemp("demo") / "data")
    return folder


@pytest.fixture
def demo_files(untouched_demo_files, tmp_path):
    """A copy of the demo's input files, for a test to alter."""
    return shutil.copytree(untouched_demo_files, tmp_path / "data", dirs_exist_ok=True)


@pytest.fixture(scope="session")
def shared_sandbox(demo_warehouse, tmp_path_factory):
    box = Sandbox(demo_warehouse, tmp_path_factory.mktemp("sandbox"))
    yield box
    box.connection.close()


@pytest.fixture
def sandbox(request, demo_warehouse, tmp_path):
    if request.path.name in ROLLED_BACK:
        with request.getfixturevalue("shared_sandbox").rolled_back() as box:
            yield box
        return
    box = Sandbox(demo_warehouse, tmp_path / "sandbox")
    yield box
    box.connection.close()
