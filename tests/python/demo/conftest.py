import pytest

from ukdemog.demo import write_demo


@pytest.fixture(scope="session")
def demo_root(tmp_path_factory):
    root = tmp_path_factory.mktemp("demo")
    write_demo(root)
    return root
