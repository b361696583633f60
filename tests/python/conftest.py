import os
import shutil
import subprocess
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock

from support.builds import build_once
from support.sandbox import Sandbox
from ukdemog.demo import write_demo
from ukdemog.readers import InputFolder

pytest_plugins = ["support.browser"]
SHARED_DATA = Path(__file__).parents[3] / "shared" / "data"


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
    return build_once(builds, "real", data_dir=shared_data / "real")


def laid_over(folder, shared_data, *options):
    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(f"{folder}.lock"):
        if not folder.exists():
            subprocess.run([shared_data.parent / "overlay", *options, folder], check=True)
    return folder


@pytest.fixture(scope="session")
def overlay_files(builds, shared_data):
    """The real files, with the recent ones laid over them."""
    return laid_over(builds / "overlay_files", shared_data)


@pytest.fixture(scope="session")
def planning_warehouse(builds, shared_data):
    """Those, with hospitals, homes and small areas."""
    files = laid_over(builds / "planning_files", shared_data, "--planning")
    return build_once(builds, "planning", data_dir=files)


@pytest.fixture
def planning(planning_warehouse):
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        yield connection


@pytest.fixture(scope="session")
def overlay_warehouse(builds, overlay_files):
    return build_once(builds, "overlay", data_dir=overlay_files)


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


@pytest.fixture
def demo_files(tmp_path):
    """A copy of the demo's input files, for a test to alter."""
    write_demo(tmp_path / "data")
    return tmp_path / "data"


@pytest.fixture
def sandbox(demo_warehouse, tmp_path):
    box = Sandbox(demo_warehouse, tmp_path / "sandbox")
    yield box
    box.connection.close()
