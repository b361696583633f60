"""The dbt project that a build is for, as far as it can be known without starting dbt."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from ukdemog.errors import UkdemogError
from ukdemog.version import OTHER_RELEASE, PROJECT_FORMAT


@dataclass(frozen=True)
class Project:
    root: Path
    settings: dict[str, Any]
    cache: Path
    """Where what has been read from slow files is kept."""

    @property
    def vars(self) -> dict[str, Any]:
        given = self.settings.get("vars") or {}
        return {**given, **(given.get("ukdemog") or {})}


def find_project(dbt_arguments: Sequence[str]) -> Project:
    root = Path(_option("project-dir", dbt_arguments) or ".").resolve()
    file = root / "dbt_project.yml"
    if not file.is_file():
        raise UkdemogError(
            f"There is no dbt project in {root}. Run `ukdemog init DIR`, and build in DIR."
        )
    try:
        settings = yaml.safe_load(file.read_bytes())
    except yaml.YAMLError as error:
        raise UkdemogError(f"{file} is not valid YAML: {error}") from None
    if not isinstance(settings, dict) or not isinstance(settings.get("vars") or {}, dict):
        raise UkdemogError(f"{file} is not a dbt project: it, and its vars, must be mappings.")
    hook = root / "macros" / "audit" / "open_audit.sql"
    if hook.exists() and f"{PROJECT_FORMAT} as project_format".encode() not in hook.read_bytes():
        raise UkdemogError(OTHER_RELEASE)
    target = _option("target-path", dbt_arguments) or settings.get("target-path") or "target"
    return Project(root, settings, root / str(target) / "ukdemog_cache")


def _option(name: str, dbt_arguments: Sequence[str]) -> str | None:
    words = [word for argument in dbt_arguments for word in argument.split("=", 1)]
    given = [value for flag, value in pairwise(words) if flag == f"--{name}"]
    variable = name.upper().replace("-", "_")
    inherited = os.environ.get(f"DBT_ENGINE_{variable}") or os.environ.get(f"DBT_{variable}")
    return given[-1] if given else inherited
