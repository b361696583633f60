"""A digest of all that a build was given, so that a repeat of it need not even start dbt."""

import hashlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

import duckdb

from ukdemog.building.request import Request
from ukdemog.errors import InputError
from ukdemog.version import code_digest
from ukdemog.warehouse import open_warehouse

_DEFAULT_PATHS = ("models", "macros", "seeds", "snapshots", "tests", "functions")
_ENV_VAR = re.compile(rb"""env_var\(\s*['"](\w+)""")


def take(request: Request) -> str | None:
    """None where only dbt could tell what the build would read."""
    root = request.project.root
    is_rendered = "data_dir" not in request.vars and "{" in str(request.data_dir)
    has_packages = any((root / name).exists() for name in ("packages.yml", "dependencies.yml"))
    if request.dbt_arguments or is_rendered or has_packages or not (root / "profiles.yml").exists():
        return None
    parts: list[object] = [code_digest(), sorted(request.vars.items())]
    variables = {name for name in os.environ if name.startswith("DBT_")}
    try:
        for path in _project_files(request):
            text = path.read_bytes()
            parts += [str(path), hashlib.sha256(text).digest()]
            variables |= {name.decode() for name in _ENV_VAR.findall(text)}
        if request.data_dir is not None:
            parts += _data_files(request.data_dir)
    except (OSError, InputError):
        return None
    parts += [(name, os.environ.get(name)) for name in sorted(variables)]
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


def is_current(warehouse: Path, stamp: str | None) -> bool:
    if stamp is None or not warehouse.exists():
        return False
    with open_warehouse(warehouse) as connection:
        try:
            found = connection.execute(
                "from ukdemog_audit.data_folder "
                "where stamp = ? and not exists (from ukdemog_audit.outdated)",
                [stamp],
            )
        except duckdb.CatalogException:
            return False
        return bool(found.fetchall())


def keep(scratch: Path, stamp: str) -> None:
    with duckdb.connect(scratch) as connection:
        connection.execute("update ukdemog_audit.data_folder set stamp = ?", [stamp])


def _project_files(request: Request) -> list[Path]:
    root, settings = request.project.root, request.project.settings
    listed = [paths for key, paths in settings.items() if key.endswith("-paths") and paths]
    folders = sorted({*_DEFAULT_PATHS, *(str(path) for paths in listed for path in paths)})
    files = [*root.glob("*.yml"), *root.glob(".dbtignore")]
    files += [path for folder in folders for path in _walk(root / folder)]
    return sorted(path for path in files if path.suffix != ".pyc" and path.name != ".user.yml")


def _data_files(folder: Path) -> list[object]:
    from ukdemog.readers.boundary.folder import subfolder_name
    from ukdemog.readers.catalogue import SUBFOLDERS
    from ukdemog.readers.inventory import demo_hashes

    entries = sorted(folder.iterdir())
    inputs = [entry for entry in entries if subfolder_name(entry) in SUBFOLDERS]
    parts: list[object] = [folder.resolve(), entries, sorted(demo_hashes(folder))]
    for path in sorted(path for entry in inputs for path in _walk(entry)):
        with path.open("rb") as file:
            parts += [path, hashlib.file_digest(file, "sha256").digest()]
    return parts


def _walk(folder: Path) -> Iterator[Path]:
    for parent, _, names in os.walk(folder, followlinks=True):
        yield from (path for name in names if (path := Path(parent, name)).is_file())
