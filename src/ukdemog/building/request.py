"""Which folder and vars a build uses: those given, the project's, or the last build's."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ukdemog.building.memory import Memory, recall
from ukdemog.building.project import Project
from ukdemog.errors import UkdemogError


@dataclass(frozen=True)
class Request:
    project: Project
    vars: dict[str, Any]
    """For dbt's --vars. Without data_dir, the project's own applies."""
    dbt_arguments: Sequence[str]
    announcements: Sequence[str]

    @property
    def data_dir(self) -> Path | None:
        """None for the demo. One from dbt_project.yml may still hold Jinja."""
        given = (self.project.vars | self.vars).get("data_dir")
        return None if given is None else self.project.root / Path(str(given)).expanduser()


def make_request(
    project: Project,
    warehouse: Path,
    data_dir: str | None,
    dbt_vars: str | None,
    dbt_arguments: Sequence[str],
    *,
    demo: bool,
) -> Request:
    values = _parse_vars(dbt_vars)
    in_vars = values.pop("data_dir", None)
    if None not in (data_dir, in_vars) and data_dir != str(in_vars):
        raise UkdemogError("--data-dir and --vars name different input folders. Give one.")
    given = data_dir if in_vars is None else str(in_vars)
    if demo and given is not None:
        raise UkdemogError("--demo and a data folder cannot both be built. Give one.")

    memory = recall(warehouse, project.vars)
    notices = []
    if dbt_vars is None and given is None and not demo and memory.vars:
        values = dict(memory.vars)
        notices.append(f"Using the last build's vars, {_shown(values)}. --vars replaces them.")
    elif dropped := {name: value for name, value in memory.vars.items() if name not in values}:
        notices.append(f"No longer using the last build's {_shown(dropped)}.")

    if given is not None:
        values["data_dir"] = _absolute(given, project)
        source = f"Building from {values['data_dir']}."
    elif not demo and project.vars.get("data_dir") is not None:
        source = f"Building from {project.vars['data_dir']}, the data_dir in dbt_project.yml."
    elif not demo and (folder := _remembered_folder(memory, warehouse)):
        values["data_dir"] = str(folder)
        source = f"Rebuilding from {folder}, the folder that the warehouse remembers."
    else:
        values["data_dir"] = None
        source = "Building the fictional demo."
    return Request(project, values, dbt_arguments, [source, *notices])


def _parse_vars(text: str | None) -> dict[str, Any]:
    try:
        values = yaml.safe_load(text or "{}")
    except (yaml.YAMLError, ValueError):
        values = None
    if not isinstance(values, dict):
        raise UkdemogError("--vars must be a YAML mapping, such as '{flow_method: stepwise}'.")
    return {str(name): value for name, value in values.items()}


def _absolute(data_dir: str, project: Project) -> str:
    if not data_dir.strip():
        raise UkdemogError("The data_dir is blank. Name a folder, or use --demo for the demo.")
    path = Path(data_dir).expanduser()
    folder = next((each for each in (path, project.root / path) if each.is_dir()), None)
    if folder is None:
        raise UkdemogError(f"data_dir '{path.resolve()}' does not exist, or is not a folder.")
    return str(folder.resolve())


def _remembered_folder(memory: Memory, warehouse: Path) -> Path | None:
    if memory.folder and not memory.folder.is_dir():
        problem = f"was built from {memory.folder}, which is no longer there"
    elif memory.has_own_tables and not memory.folder:
        problem = "holds tables built from your files, but its last build was of the demo"
    else:
        return memory.folder
    raise UkdemogError(
        f"{warehouse} {problem}. Nothing was changed. Say where your files are with "
        "--data-dir PATH, or replace its tables with the demo by --demo."
    )


def _shown(values: dict[str, Any]) -> str:
    return yaml.safe_dump(values, default_flow_style=True, allow_unicode=True, width=10**6).strip()
