import functools
import itertools

import pytest
from readers import samples
from readers.saving import read_alone, save

from ukdemog.errors import InputError


@pytest.fixture(scope="session")
def saved(tmp_path_factory):
    """Saves files in a new data folder, whose name is as awkward as users make them."""
    parent, numbers = tmp_path_factory.mktemp("readers"), itertools.count()
    return lambda files: save(parent / f"Jo's data [{next(numbers)}] (é) 100%", files)


@pytest.fixture(scope="session")
def read(saved):
    """A reader's rows as a sorted list of dicts, and its warnings as one text."""

    def run(reader, files):
        folder = saved(files)
        rows = read_alone(folder, reader).to_pylist()
        rows = [
            {k: v for k, v in row.items() if k not in ("place", "row", "source")} for row in rows
        ]
        warnings = "\n".join(note.message for note in folder.notes if note.level == "warning")
        return sorted(rows, key=lambda row: str(list(row.values()))), warnings

    return run


@pytest.fixture(scope="session")
def clean(read):
    """A reader's rows from its untouched sample."""
    return functools.cache(lambda reader: read(reader, getattr(samples, reader)())[0])


@pytest.fixture(scope="session")
def refusal(read):
    def message(reader, files):
        with pytest.raises(InputError) as raised:
            read(reader, files)
        return str(raised.value)

    return message
