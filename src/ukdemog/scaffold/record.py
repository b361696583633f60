"""What `ukdemog init` wrote, so that an update can tell a user's edits from our own changes."""

import hashlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Self

import yaml

from ukdemog.errors import UkdemogError

RECORD_FILE = ".ukdemog-project.json"


@dataclass(frozen=True)
class Record:
    files: dict[str, str]
    settings: dict[str, Any]
    """The contents of dbt_project.yml."""

    @classmethod
    def of(cls, files: dict[str, bytes]) -> Self:
        digests = {name: digest(content) for name, content in files.items()}
        return cls(digests, yaml.safe_load(files["dbt_project.yml"]))

    @classmethod
    def read(cls, path: Path) -> Self:
        try:
            return cls(**json.loads(path.read_bytes()))
        except (ValueError, TypeError):
            raise UkdemogError(f"{path} is damaged. Restore it, or delete it.") from None

    @property
    def vars(self) -> dict[str, Any]:
        return dict(self.settings["vars"])

    def as_json(self) -> bytes:
        return json.dumps(asdict(self), indent=1).encode() + b"\n"


def first_release() -> Record:
    """It left no record in the projects that it wrote."""
    return Record.read(Path(__file__).with_name("first_release.json"))


def digest(content: bytes) -> str:
    """Git on Windows changes line endings, which is not an edit."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:16]
