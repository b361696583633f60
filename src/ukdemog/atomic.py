"""Writing a file so that it appears whole or not at all."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ukdemog.errors import UkdemogError


@contextmanager
def atomic_output(path: Path) -> Iterator[Path]:
    """An empty temporary file beside `path`, which replaces it if the block succeeds."""
    temporary = path.parent / f".ukdemog-{secrets.token_hex(8)}.part"
    try:
        if path.is_dir():
            raise UkdemogError(f"Cannot write {path}: it is a folder.")
        if path.exists() and not path.is_file():
            # Renaming would replace a device or a pipe, not write to it.
            raise UkdemogError(f"Cannot write {path}: it is not an ordinary file.")
        path.parent.mkdir(parents=True, exist_ok=True)
        # Unlike tempfile's private files, this one gets the permissions of the user's umask.
        temporary.touch(exist_ok=False)
        yield temporary
        temporary.replace(path)
    except (FileExistsError, NotADirectoryError):
        raise UkdemogError(f"Cannot write {path}: {path.parent} is not a folder.") from None
    except OSError as error:
        raise UkdemogError(f"Cannot write {path}: {error.strerror or error}.") from None
    finally:
        with suppress(OSError):
            temporary.unlink()
