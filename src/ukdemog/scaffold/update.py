"""`ukdemog init --update`: this release's files in place of an earlier one's."""

import shutil
import textwrap
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError, listing
from ukdemog.scaffold import project_files, template
from ukdemog.scaffold.record import RECORD_FILE, Record, digest, first_release
from ukdemog.scaffold.settings import carry_over

_SETTINGS = "dbt_project.yml"
_THEIRS_TO_EDIT = ("profiles.yml", ".gitignore")
# dbt reads neither ending.
_NEW, _OLD = ".new", ".old"


@dataclass
class _Plan:
    changes: dict[str, bytes | None] = field(default_factory=dict)
    """New contents, or None to delete."""
    notes: list[str] = field(default_factory=list)


def update_project(directory: Path) -> str:
    """Returns what was done. Running it again finishes an update that was killed."""
    settings = _their_settings(directory)
    if directory.resolve() == template().resolve():
        raise UkdemogError(f"{directory} is ukdemog's own checkout. Update it with git.")
    record = directory / RECORD_FILE
    released = Record.read(record) if record.exists() else first_release()
    ours = project_files(template())
    plan = _plan(directory, released, ours)
    if digest(settings) not in (released.files[_SETTINGS], digest(ours[_SETTINGS])):
        is_same = released.files[_SETTINGS] == digest(ours[_SETTINGS])
        merged = settings if is_same else carry_over(released.settings, settings, ours[_SETTINGS])
        plan.changes[_SETTINGS] = merged
        if merged != settings and not (directory / (_SETTINGS + _OLD)).exists():
            plan.changes = {_SETTINGS + _OLD: settings, **plan.changes}
            plan.notes.append(
                f"Kept your vars and settings. Your comments are in {_SETTINGS}{_OLD}."
            )
    else:
        plan.changes[_SETTINGS] = ours[_SETTINGS]
    # Last, as it marks the update as complete.
    plan.changes[RECORD_FILE] = Record.of(ours).as_json()
    changes = {name: new for name, new in plan.changes.items() if _read(directory / name) != new}
    _apply(directory, changes)
    done = f"Updated {directory}." if changes else f"{directory} is already up to date."
    notes = [textwrap.fill(note, 100, break_long_words=False) for note in plan.notes]
    return "\n".join([done, *notes, "Go there and run `ukdemog build`."])


def _their_settings(directory: Path) -> bytes:
    content = _read(directory / _SETTINGS)
    try:
        settings = yaml.safe_load(content or b"")
    except yaml.YAMLError as error:
        raise UkdemogError(f"{directory / _SETTINGS} is not valid YAML: {error}") from None
    if not content or not isinstance(settings, dict) or settings.get("name") != "ukdemog":
        raise UkdemogError(f"{directory} holds no project that `ukdemog init` wrote.")
    return content


def _plan(directory: Path, released: Record, ours: dict[str, bytes]) -> _Plan:
    plan = _Plan()
    edited: list[str] = []
    to_merge: list[str] = []
    retired: list[str] = []
    for name in sorted({*ours, *released.files} - {_SETTINGS}):
        theirs, new = _read(directory / name), ours.get(name)
        was, will_be = released.files.get(name), new is not None and digest(new)
        if theirs is None or digest(theirs) == was:
            plan.changes[name] = new
        elif new is None:
            retired.append(name)
        elif digest(theirs) == will_be:
            continue
        elif was == will_be:
            edited.append(name)
        else:
            plan.changes[name + _NEW] = new
            (edited if name in _THEIRS_TO_EDIT else to_merge).append(name)
    for names, note in (
        (edited, "Kept as you edited them: {}."),
        (
            to_merge,
            "Kept as you edited them, but this release changes them too, and the build may need "
            f"its version, which is beside each as NAME{_NEW}. Merge the two: {{}}.",
        ),
        (retired, "Kept as you edited them, but no longer ours, so delete them if unused: {}."),
    ):
        plan.notes += [note.format(listing(names, len(names)))] if names else []
    return plan


def _apply(directory: Path, changes: dict[str, bytes | None]) -> None:
    before = {name: _read(directory / name) for name in changes}
    new_folders = {
        folder for name in changes for folder in (directory / name).parents if not folder.exists()
    }
    done = []
    try:
        for name, content in changes.items():
            done.append(name)
            _write(directory / name, content)
    except BaseException as error:
        for name in done:
            if _read(directory / name) != before[name]:
                _write(directory / name, before[name])
        for folder in sorted(new_folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()
        if isinstance(error, OSError | UkdemogError):
            raise UkdemogError(f"{error} The project is as it was.") from None
        raise


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _write(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink()
        return
    with atomic_output(path) as temporary:
        temporary.write_bytes(content)
        if path.exists():
            shutil.copymode(path, temporary)
