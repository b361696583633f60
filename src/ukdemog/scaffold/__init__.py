"""Writing out the dbt project that travels in the package."""

from pathlib import Path

from ukdemog.errors import UkdemogError, listing
from ukdemog.scaffold.record import RECORD_FILE, Record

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
            "Choose another folder, or add --update if this is a project of ukdemog's."
        )
    files = project_files(template())
    for name, content in (files | {RECORD_FILE: Record.of(files).as_json()}).items():
        (directory / name).parent.mkdir(parents=True, exist_ok=True)
        (directory / name).write_bytes(content)


def template() -> Path:
    """The wheel's copy of the project, or the checkout in an editable install."""
    package = Path(__file__).parents[1]
    return package / "project" if (package / "project").is_dir() else package.parents[1]


def project_files(root: Path) -> dict[str, bytes]:
    paths = [path for part in PROJECT_PARTS for path in (root / part, *(root / part).rglob("*"))]
    return {
        path.relative_to(root).as_posix(): path.read_bytes()
        for path in sorted(paths)
        if path.is_file() and "__pycache__" not in path.parts
    }
