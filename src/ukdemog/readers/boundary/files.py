"""Finding table files, loose or inside zips."""

import hashlib
import os
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.delimited import DELIMITERS
from ukdemog.readers.boundary.text import identifier

_WORKBOOK_SUFFIXES = (".xls", ".xlsx", ".xlsm", ".xml", ".ods")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".parquet", ".rds", *_WORKBOOK_SUFFIXES)
_UNREADABLE_TABLE_SUFFIXES = (".xlsb", ".numbers", ".gz", ".7z", ".zip", ".sav", ".dta")
_DOCUMENT_SUFFIXES = (".md", ".rst", ".pdf", ".doc", ".docx", ".odt", ".rtf", ".htm", ".html")
_SYSTEM_FILES = ("desktop.ini", "thumbs.db")
_DOCUMENT = re.compile(
    r"read_?me|(^|_)(licen[cs]e|metadata|data_dictionary)(_|$)|^(notes?|sources?|about|contents)$"
)
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError)


@dataclass(frozen=True)
class InputFile:
    path: str
    """Relative to the data folder. A zip appears in it as a folder."""
    location: Path
    member: str | None = None

    @property
    def stem(self) -> str:
        return identifier(PurePosixPath(self.path).stem)

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.path).suffix.lower()

    @property
    def is_table(self) -> bool:
        return (
            _is_delimited(self.read()) if self.suffix == ".txt" else self.suffix in TABLE_SUFFIXES
        )

    @property
    def is_unreadable_table(self) -> bool:
        return self.suffix in _UNREADABLE_TABLE_SUFFIXES

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.read()).hexdigest()

    def read(self) -> bytes:
        try:
            if self.member is None:
                return self.location.read_bytes()
            with zipfile.ZipFile(self.location) as archive:
                return archive.read(self.member)
        except (OSError, *ZIP_ERRORS) as error:
            raise InputError(f"{self.path}: cannot be read ({error}).") from None


def find_files(root: Path, directory: Path) -> list[InputFile]:
    """The files below `directory`, but for documents, lock files and hidden ones."""
    return [file for file in _walk(root, directory) if not is_clutter(file.path)]


def _walk(root: Path, directory: Path) -> Iterator[InputFile]:
    def refuse(error: OSError) -> None:
        raise InputError(f"{error.filename}: cannot be listed ({error.strerror}).")

    walked = os.walk(directory, onerror=refuse, followlinks=True)
    for location in sorted(Path(parent, name) for parent, _, names in walked for name in names):
        file = InputFile(location.relative_to(root).as_posix(), location)
        if is_clutter(file.path):
            continue
        if not location.exists():
            raise InputError(f"{file.path}: is a link to a file that does not exist.")
        if file.suffix in (*TABLE_SUFFIXES, ".zip"):
            limits.check_file_size(file.path, location.stat().st_size)
        yield from _members(file) if file.suffix == ".zip" else [file]


def _members(file: InputFile) -> list[InputFile]:
    try:
        with zipfile.ZipFile(file.location) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    except (OSError, *ZIP_ERRORS):
        raise InputError(f"{file.path}: the zip is truncated or damaged. Get it again.") from None
    limits.check_unpacked_size(file.path, sum(entry.file_size for entry in entries))
    for entry in entries:
        limits.check_file_size(f"{file.path}/{entry.filename}", entry.file_size)
    return [InputFile(f"{file.path}/{e.filename}", file.location, e.filename) for e in entries]


def is_clutter(path: str) -> bool:
    parts = PurePosixPath(path)
    return (
        any(part.startswith(("~$", ".", "__MACOSX")) for part in parts.parts)
        or parts.name.lower() in _SYSTEM_FILES
        or parts.suffix.lower() in _DOCUMENT_SUFFIXES
        or bool(_DOCUMENT.search(identifier(parts.stem)))
    )


def _is_delimited(data: bytes) -> bool:
    """Excel saves tables as .txt too. Unlike prose, most of their lines split alike."""
    lines = [line.strip() for line in data[:65_536].replace(b"\0", b"").splitlines()]
    lines = [line for line in lines if line]
    for delimiter in DELIMITERS:
        counts = Counter(line.count(delimiter.encode()) for line in lines if line[-1:] != b".")
        if any(count and alike > max(1, len(lines) / 2) for count, alike in counts.items()):
            return True
    return False
