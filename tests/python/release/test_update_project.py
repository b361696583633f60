"""`ukdemog init --update`, on projects as 609b8c1 wrote them."""

import pytest
import yaml

from ukdemog.errors import UkdemogError
from ukdemog.scaffold import project_files, template, update, write_project
from ukdemog.scaffold.record import Record, first_release
from ukdemog.scaffold.update import update_project

CHANGED_BY_US = "macros/audit/record_build.sql"
UNCHANGED_BY_US = "macros/ref.sql"
RETIRED = "macros/audit/warn_of_other_vars.sql"


@pytest.fixture
def project(released_code, tmp_path):
    for name, content in project_files(released_code).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    return tmp_path


def everything(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_the_record_of_the_first_release_is_true(released_code):
    assert Record.of(project_files(released_code)) == first_release()


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n"])
def test_an_unedited_project_becomes_a_new_one(project, line_end):
    for name, content in project_files(project).items():
        (project / name).write_bytes(content.replace(b"\n", line_end))
    assert "Kept" not in update_project(project)
    assert project_files(project) == project_files(template())
    assert "already up to date" in update_project(project)


def test_edited_files_are_named_and_left(project):
    edited = [CHANGED_BY_US, UNCHANGED_BY_US, RETIRED, "profiles.yml"]
    for name in [*edited, "models/mine.sql"]:
        (project / name).write_text("mine")
    said = update_project(project)
    assert [name for name in edited if name not in said] == []
    assert {(project / name).read_text() for name in [*edited, "models/mine.sql"]} == {"mine"}
    assert (project / f"{CHANGED_BY_US}.new").read_bytes() == (
        template() / CHANGED_BY_US
    ).read_bytes()
    assert not (project / f"{UNCHANGED_BY_US}.new").exists()


def test_the_users_settings_join_our_new_ones(project):
    file = project / "dbt_project.yml"
    text = file.read_text().replace("data_dir: null", "data_dir: 'C:\\Jo''s #1'\n  mine: [1, 2]")
    file.write_text(text.replace("    marts:\n", "    own:\n      +schema: own\n    marts:\n"))
    update_project(project)
    expected = yaml.safe_load((template() / "dbt_project.yml").read_text())
    expected["vars"] |= {"data_dir": "C:\\Jo's #1", "mine": [1, 2]}
    expected["models"]["ukdemog"]["own"] = {"+schema": "own"}
    assert yaml.safe_load(file.read_text()) == expected
    assert "# Every input is recoded" in file.read_text()
    assert "already up to date" in update_project(project)


def test_a_failure_part_way_changes_nothing(project, monkeypatch):
    before, write = everything(project), update._write

    def fill_the_disk(path, content):
        if path.name == ".ukdemog-project.json":
            raise OSError("No space left on device.")
        write(path, content)

    monkeypatch.setattr(update, "_write", fill_the_disk)
    with pytest.raises(UkdemogError, match=r"No space left.*as it was"):
        update_project(project)
    assert everything(project) == before


def test_a_new_project_is_up_to_date_and_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(UkdemogError, match="holds no project"):
        update_project(tmp_path)
    write_project(tmp_path)
    assert "already up to date" in update_project(tmp_path)
