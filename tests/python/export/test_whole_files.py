import errno
from pathlib import Path

import pytest

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.export.together import write_together


def tree(folder):
    return {
        path.relative_to(folder).as_posix(): path.is_file() and path.read_text()
        for path in folder.rglob("*")
    }


def write_new(path):
    path.write_text("new")


def fill_the_disk(path):
    path.write_text("half")
    raise OSError(errno.ENOSPC, "No space left on device")


def interrupt(path):
    path.write_text("half")
    raise KeyboardInterrupt


def test_a_file_appears_only_at_the_end_with_ordinary_permissions(tmp_path):
    path = tmp_path / "new folder" / "a.csv"
    with atomic_output(path) as temporary:
        write_new(temporary)
        assert not path.exists()
    assert tree(path.parent) == {"a.csv": "new"}
    write_new(tmp_path / "ordinary")
    assert path.stat().st_mode == (tmp_path / "ordinary").stat().st_mode


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("old", "No space left"),
        (".", "it is a folder"),
        ("old/a.csv", "old is not a folder"),
        ("old/deeper/a.csv", "is not a folder"),
    ],
)
def test_a_failed_write_is_explained_and_changes_nothing(tmp_path, name, reason):
    (tmp_path / "old").write_text("old")
    with pytest.raises(UkdemogError, match=reason), atomic_output(tmp_path / name) as temporary:
        fill_the_disk(temporary)
    assert tree(tmp_path) == {"old": "old"}


def test_files_written_together_replace_the_old_ones(tmp_path):
    (tmp_path / "a").write_text("old")
    write_together({tmp_path / "a": write_new, tmp_path / "b/c": write_new})
    assert tree(tmp_path) == {"a": "new", "b": False, "b/c": "new"}


@pytest.mark.parametrize(
    ("fail", "error"), [(fill_the_disk, UkdemogError), (interrupt, KeyboardInterrupt)]
)
def test_a_failure_in_the_last_file_undoes_the_others(tmp_path, fail, error):
    (tmp_path / "a").write_text("old")
    with pytest.raises(error):
        write_together(
            {tmp_path / "a": write_new, tmp_path / "b/c/d": write_new, tmp_path / "e": fail}
        )
    assert tree(tmp_path) == {"a": "old"}


@pytest.mark.parametrize("failing_rename", range(5))
def test_any_failed_rename_puts_the_old_files_back(tmp_path, monkeypatch, failing_rename):
    for name in "ac":
        (tmp_path / name).write_text(f"old {name}")
    replace, renames = Path.replace, []

    def replace_or_fail(path, target):
        renames.append(path)
        if len(renames) == failing_rename + 1:
            raise PermissionError(errno.EACCES, "In use")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", replace_or_fail)
    with pytest.raises(UkdemogError, match="In use"):
        write_together({tmp_path / name: write_new for name in "abc"})
    assert tree(tmp_path) == {"a": "old a", "c": "old c"}
