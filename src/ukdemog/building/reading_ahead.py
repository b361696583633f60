"""Reading workbooks into the cache on the core that is idle while dbt starts."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ukdemog.building.request import Request
from ukdemog.errors import UkdemogError


@contextmanager
def reading_ahead(request: Request, *, is_wanted: bool) -> Iterator[Callable[[], None]]:
    """Yield a way to stop. The build reads whatever is left, and reports any fault in it."""
    folder = request.data_dir
    if not is_wanted or folder is None or request.dbt_arguments or os.cpu_count() == 1:
        yield lambda: None
        return
    with subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, folder, request.project.cache],
        env=os.environ | {"LOKY_MAX_CPU_COUNT": "1"},
        stderr=subprocess.DEVNULL,
    ) as process:
        try:
            yield process.kill
        finally:
            process.kill()


if __name__ == "__main__":
    from ukdemog.readers import read
    from ukdemog.readers.boundary import InputFolder

    for name in ("npp", "beds", "small_areas"):
        with suppress(UkdemogError):
            read(InputFolder(Path(sys.argv[1]), cache=Path(sys.argv[2])), name)
