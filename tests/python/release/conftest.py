import io
import subprocess
import tarfile

import pytest

from support.builds import PROJECT


@pytest.fixture(scope="session")
def checkout(tmp_path_factory):
    def of(commit):
        if not (PROJECT / ".git").exists():
            pytest.skip("needs a git clone")
        archive = subprocess.run(["git", "archive", commit], cwd=PROJECT, capture_output=True)
        assert not archive.returncode, "The release is not here: run `git fetch --unshallow`."
        folder = tmp_path_factory.mktemp(commit)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        return folder

    return of


@pytest.fixture(scope="session")
def released_code(checkout):
    return checkout("609b8c1")
