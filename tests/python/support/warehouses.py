"""The warehouses of real files that tests share. As a script, this builds those named.

`make test` does so first, as a test process would sit idle while the other built one.
"""

import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

from filelock import FileLock

from support.builds import PROJECT, build_once
from ukdemog.warehouse import CACHE_VARIABLE

SHARED_DATA = PROJECT.parent / "shared" / "data"
_OVERLAY_OPTIONS = {"overlay": [], "planning": ["--planning"]}


def files_of(builds, name):
    if name == "real":
        return SHARED_DATA / name
    folder = builds / f"{name}_files"
    builds.mkdir(parents=True, exist_ok=True)
    with FileLock(f"{folder}.lock"):
        if not folder.exists():
            command = [SHARED_DATA.parent / "overlay", *_OVERLAY_OPTIONS[name], folder]
            subprocess.run(command, check=True)
    return folder


def built(builds, name):
    # The folders share their largest workbooks, so each is read once.
    with patch.dict(os.environ, {CACHE_VARIABLE: str(builds / "readings")}):
        return build_once(builds, name, data_dir=files_of(builds, name))


if __name__ == "__main__" and SHARED_DATA.is_dir():
    for name in sys.argv[1:]:
        built(Path(os.environ["UKDEMOG_TEST_BUILDS"]).resolve(), name)
