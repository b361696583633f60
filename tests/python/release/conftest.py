import io
import subprocess
import tarfile

import pytest

from support.builds import PROJECT


@pytest.fixture(scope="session")
def released_code(tmp_path_factory):
    """A checkout of the release."""
    if not (PROJECT / ".git").exists():
        pytest.skip("needs a git clone")
    archive = subprocess.run(["git", "archive", "609b8c1"], cwd=PROJECT, capture_output=True)
    assert not archive.returncode, "The release is not in this clone: run `git fetch --unshallow`."
    folder = tmp_path_factory.mktemp("609b8c1")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder
