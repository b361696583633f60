"""The folder being written, and the manifest that marks its files as fictional."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import pyarrow as pa

from ukdemog.demo.formats import csv_bytes, zip_bytes
from ukdemog.demo.tables import Columns
from ukdemog.demo.workbook import Sheet, workbook_bytes
from ukdemog.errors import InputError
from ukdemog.readers.inventory import DEMO_MANIFEST, demo_hashes

_README_NAME = "README.txt"
_README_TITLE = b"FICTIONAL DEMO DATA\n"
_README = f"""
ukdemog invented every district, hospital, person and number in this folder. The files follow
the publishers' names and layouts, but hold none of their data. Plan nothing with them.

{DEMO_MANIFEST} lists their hashes, by which a build marks its results as demo.
Writing the demo again overwrites them, so keep your own data in another folder.
"""


@dataclass
class DemoFolder:
    root: Path
    hashes: dict[str, str] = field(default_factory=dict)

    def prepare(self) -> None:
        """Clear away an earlier demo. Real files have the same names, so refuse other folders."""
        visible = [path for path in self.root.rglob("[!.]*") if path.is_file()]
        readme = self.root / _README_NAME
        if visible and not (readme.is_file() and readme.read_bytes().startswith(_README_TITLE)):
            raise InputError(
                f"'{self.root}' holds files that are not the demo's. Choose an empty folder."
            )
        earlier = demo_hashes(self.root)
        for path in visible:
            if path != readme and _sha256(path.read_bytes()) in earlier:
                path.unlink()
        (self.root / DEMO_MANIFEST).unlink(missing_ok=True)
        self.write(_README_NAME, _README_TITLE + _README.encode())

    def write(self, path: str, content: bytes) -> None:
        self._save(path, content)
        self.hashes[path] = _sha256(content)

    def write_csv(self, path: str, table: Columns | pa.Table) -> None:
        self.write(path, csv_bytes(table))

    def write_workbook(self, path: str, sheets: Mapping[str, Sheet]) -> None:
        self.write(path, workbook_bytes(sheets))

    def write_zip(self, path: str, members: Mapping[str, bytes]) -> None:
        self._save(path, zip_bytes(members))
        self.hashes |= {f"{path}/{name}": _sha256(content) for name, content in members.items()}

    def write_manifest(self) -> None:
        """Comes last, so a folder that has it is complete."""
        manifest = json.dumps({"sha256": self.hashes}, indent=2, sort_keys=True)
        self._save(DEMO_MANIFEST, f"{manifest}\n".encode())

    def _save(self, path: str, content: bytes) -> None:
        location = self.root / path
        location.parent.mkdir(parents=True, exist_ok=True)
        location.write_bytes(content)


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
