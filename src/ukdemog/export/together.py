"""Writing several files so that all of them appear, or none."""

import os
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError


def write_together(writers: Mapping[Path, Callable[[Path], object]]) -> None:
    """Each writer fills a temporary file. Any failure puts back what was there before."""
    folders = {folder for path in writers for folder in path.parents}
    new_folders = [folder for folder in folders if not os.path.lexists(folder)]
    old_files = {path for path in writers if os.path.lexists(path)}
    set_aside: dict[Path, Path] = {}
    try:
        with ExitStack() as renames:
            spare_names = {}
            for path, write in writers.items():
                temporary = renames.enter_context(atomic_output(path))
                write(temporary)
                spare_names[path] = temporary.with_suffix(".old")
            # One rename is all or nothing by itself. Of several, a late one may fail.
            for path in old_files if len(writers) > 1 else ():
                set_aside[path] = spare_names[path]
                _move_aside(path, set_aside[path])
    except BaseException:
        for path in writers.keys() - old_files:
            with suppress(OSError):
                path.unlink()
        for path, old in set_aside.items():
            with suppress(OSError):
                old.replace(path)
        for folder in sorted(new_folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()
        raise
    for old in set_aside.values():
        with suppress(OSError):
            old.unlink()


def _move_aside(path: Path, spare_name: Path) -> None:
    try:
        path.replace(spare_name)
    except OSError as error:
        raise UkdemogError(f"Cannot replace {path}: {error.strerror or error}.") from None
