"""Telling one version of our code from another."""

import functools
import hashlib
from importlib.metadata import version
from pathlib import Path

PROJECT_FORMAT = 2
"""Raised, here and in open_audit.sql, when the last release's models no longer fit the library."""

OTHER_RELEASE = (
    "This project was written by another release of ukdemog, and its models do not fit the one "
    "that is installed. Run `ukdemog init --update DIR`, where DIR is the project's folder."
)

_MAKES_NO_TABLE = ("changes", "export", "fetch", "project", "report")
_DEPENDENCIES = (
    *("dbt-core", "dbt-duckdb", "duckdb", "numpy", "pandas"),
    *("pyarrow", "python-calamine", "scipy", "statsforecast"),
)


@functools.cache
def code_digest() -> str:
    """Changes with any code that a table's figures could depend on."""
    package = Path(__file__).parent
    digest = hashlib.sha256(" ".join(map(version, _DEPENDENCIES)).encode())
    for path in sorted(package.rglob("*.py")):
        if path.relative_to(package).parts[0] not in _MAKES_NO_TABLE:
            digest.update(path.read_bytes())
    return digest.hexdigest()
