"""Whether files fit the rest of a folder, which only the build's own checks can tell."""

import io
import json
import os
import shutil
from collections.abc import Mapping, Sequence
from contextlib import redirect_stdout
from pathlib import Path
from unittest.mock import patch

import click

from ukdemog.building import build_safely
from ukdemog.building.memory import recall
from ukdemog.building.project import find_project
from ukdemog.building.scratch import copy_warehouse
from ukdemog.building.unknowable import OUR_FOLDERS
from ukdemog.errors import UkdemogError
from ukdemog.readers.boundary.folder import subfolder_name
from ukdemog.readers.catalogue import SUBFOLDERS
from ukdemog.scaffold import write_project
from ukdemog.warehouse import WAREHOUSE_VARIABLE, warehouse_path


class Trial:
    """Builds from a copy of the folder, into a copy of the warehouse, with the user's vars."""

    def __init__(self, data_dir: Path, scratch: Path) -> None:
        self._data_dir, self._folder = data_dir, scratch / "data"
        theirs = warehouse_path()
        self._warehouse = scratch / "warehouse" / theirs.name
        self._warehouse.parent.mkdir()
        # A user's own models may write anywhere, so only ours are run.
        self._arguments = [
            *("--select", "resource_type:seed", *(f"ukdemog.{name}" for name in OUR_FOLDERS)),
            *("--exclude-resource-type", "unit_test", "--target-path", str(scratch / "target")),
        ]
        if not Path("dbt_project.yml").exists():
            write_project(project := scratch / "project")
            self._arguments += ["--project-dir", str(project), "--profiles-dir", str(project)]
        self._vars = recall(theirs, find_project(self._arguments).vars).vars
        if theirs.exists():
            copy_warehouse(theirs, self._warehouse)

    def failure(self, added: Mapping[str, Path], removed: Sequence[str]) -> str | None:
        """Why the build fails with these changes to the folder, if it does."""
        click.echo(f"Trying a build with {', '.join(added)}, on a copy.", err=True)
        self._lay_out(added, removed)
        variables = {WAREHOUSE_VARIABLE: str(self._warehouse)}
        try:
            with patch.dict(os.environ, variables), redirect_stdout(io.StringIO()):
                given = json.dumps(self._vars, default=str)
                build_safely(str(self._folder), given, self._arguments)
        except UkdemogError as error:
            # The first of several lines says only that the copy is as it was.
            return str(error).split("\n", 1)[-1].strip()
        return None

    def _lay_out(self, added: Mapping[str, Path], removed: Sequence[str]) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)
        self._folder.mkdir()
        for entry in self._data_dir.iterdir() if self._data_dir.is_dir() else ():
            if entry.is_dir() and subfolder_name(entry) in SUBFOLDERS:
                shutil.copytree(entry, self._folder / entry.name, copy_function=shutil.copyfile)
            elif entry.suffix == ".json":
                shutil.copyfile(entry, self._folder / entry.name)
        for path in removed:
            (self._folder / path).unlink()
        for path, content in added.items():
            (self._folder / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(content, self._folder / path)
