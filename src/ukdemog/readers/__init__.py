"""Readers: each turns one kind of publisher's file into an Arrow table with fixed columns."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

import pyarrow as pa

from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS, require_companions


class Reader(NamedTuple):
    read: Callable[..., pa.Table]
    inputs: tuple[str, ...]


def _declared(path: str) -> Reader:
    module, function = path.split(".")
    inputs = tuple(name for name, entry in INPUTS.items() if entry.reader == path)
    return Reader(getattr(import_module(f"{__name__}.{module}"), function), inputs)


READERS = {e.reader.partition(".read_")[2]: _declared(e.reader) for e in INPUTS.values()}


def read(folder: InputFolder, name: str, **options: object) -> pa.Table:
    """Run one reader. It gives an empty table where its subject is absent."""
    reader = READERS[name]
    for input_name in reader.inputs:
        require_companions(folder, input_name)
    return reader.read(folder, **options)
