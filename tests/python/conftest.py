import os
from pathlib import Path

import duckdb
import pytest

from support.builds import build_once
from support.sandbox import Sandbox
from ukdemog.demo import write_demo

pytest_plugins = ["support.browser"]
SHARED_DATA = Path(__file__).parents[3] / "shared" / "data"


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("needs the real inputs and published answers in ../shared/data")
    return SHARED_DATA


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
