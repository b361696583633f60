"""Writing out the dbt project that travels in the package."""

import shutil
from pathlib import Path

from ukdemog.errors import UkdemogError, listing

PROJECT_PARTS = (
    ".gitignore",
    "dbt_project.yml",
    "profiles.yml",
    "macros",
    "models",
    "python_models",
    "seeds",
    "tests/generic",
    "tests/singular",
)


def write_project(directory: Path) -> None:
    if taken := [part for part in PROJECT_PARTS if (directory / part).exists()]:
        raise UkdemogError(
            f"{directory} already has {listing(taken)}, and nothing was written. "
            "Choose another folder."
        )
    directory.mkdir(parents=True, exist_ok=True)
    for part in PROJECT_PARTS:
        source = _template() / part
        if source.is_dir():
            shutil.copytree(source, directory / part, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copyfile(source, directory / part)


def _template() -> Path:
    """The wheel's copy of the project, or the checkout in an editable install."""
    package = Path(__file__).parent
    return package / "project" if (package / "project").is_dir() else package.parents[1]
