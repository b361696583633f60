"""Having an input's own reader accept a download, away from the user's files."""

import shutil
import tempfile
from pathlib import Path
from typing import IO

from ukdemog.errors import InputError, UkdemogError
from ukdemog.fetch.sources import Source
from ukdemog.readers import READERS
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.snpp import read_snpp_file


def require_readable(source: Source, content: IO[bytes]) -> list[str]:
    """The reader's warnings, such as of a variant that it had to leave out."""
    name = source.input
    with tempfile.TemporaryDirectory(prefix="ukdemog_fetch_") as root:
        folder = InputFolder(Path(root))
        (folder.root / source.folder).mkdir(parents=True)
        with (folder.root / source.path).open("wb") as file:
            shutil.copyfileobj(content, file)
        try:
            if not _rows_read(folder, name):
                raise InputError(f"it holds nothing of {INPUTS[name].description}")
        except InputError as error:
            raise UkdemogError(f"the server sent something that cannot be read: {error}") from None
    content.seek(0)
    return [note.message for note in folder.notes if note.level == "warning"]


def _rows_read(folder: InputFolder, name: str) -> int:
    if name == "snpp":  # Births and population come apart, and its reader wants both.
        return sum(len(read_snpp_file(folder, file)) for file in INPUTS[name].files(folder))
    [reader] = [reader for reader in READERS.values() if name in reader.inputs]
    return len(reader.read(folder))
