"""Which files in a data folder are read, ignored or reported."""

import pytest
from readers.editing import sample

from support.builds import PROJECT
from ukdemog import readers
from ukdemog.errors import InputError
from ukdemog.readers.inventory import take_inventory

PROSE = "These figures are fictional.\n\tAsk Jo, or Sam, for more.\nThanks, all\n"


def notes(folder, level):
    take_inventory(folder)
    return [note.message for note in folder.notes if note.level == level]


def test_documents_and_lock_files_are_ignored_everywhere(saved):
    files = {path: rows for reader in readers.READERS for path, rows in sample(reader).items()}
    names = ["README.txt", "ReadMeFirst.csv", "read me.xlsx", "guide.md", "guide.pdf", "guide.docx"]
    names += ["page.html", "Notes.csv", "what I did.txt", "~$data.xlsx", ".DS_Store", "Thumbs.db"]
    subfolders = {".", *(path.rpartition("/")[0] for path in files)}
    folder = saved(files | {f"{sub}/{name}": PROSE for sub in subfolders for name in names})
    for reader in readers.READERS:
        readers.read(folder, reader)
    assert {file.path for file in folder.rows_read} == set(files)
    assert notes(folder, "warning") == []


@pytest.mark.parametrize(
    "stray",
    ["activity.csv", "catchment/activity.csv", "mye/myeb1.csv", "npp/en_hpp.xls.crdownload"],
)
def test_a_file_that_no_reader_takes_is_reported(saved, stray):
    [warning] = notes(saved(sample("mye") | {stray: "a,b\n"}), "warning")
    assert warning.startswith(stray.removesuffix("activity.csv") or stray)
    assert ": ignored" in warning


def test_a_table_in_a_format_that_is_not_read(saved):
    with pytest.raises(InputError, match=r"catchments/activity\.xlsb: this format is not read"):
        take_inventory(saved({"catchments/activity.xlsb": "PK"}))


def test_a_folder_with_no_input(tmp_path):
    with pytest.raises(InputError, match="holds no input"):
        take_inventory(readers.InputFolder(tmp_path))
    with pytest.raises(InputError, match="does not exist"):
        take_inventory(readers.InputFolder(tmp_path / "absent"))


def test_an_absent_subject_is_mentioned_once(saved):
    skipped = notes(saved(sample("mye")), "info")
    assert sum("the births nowcast" in message for message in skipped) == 1
    assert not any("Skipped migration" in message for message in skipped)


def test_a_subject_with_some_of_its_files_names_the_rest(saved):
    with pytest.raises(InputError, match=r"missing gp_sya_lad\.csv or \.rds in births/"):
        readers.read(saved(sample("births") | sample("geography")), "births")


def test_a_digest_changes_with_its_own_files_alone(saved):
    def digests(files):
        return {row["input"]: row["digest"] for row in take_inventory(saved(files)).to_pylist()}

    files = sample("mye") | sample("confidence")
    before, after = digests(files), digests(files | {"mye/confidence.csv": "changed"})
    assert [name for name in before if before[name] != after[name]] == ["confidence"]


@pytest.mark.parametrize(
    "reader", ["geography", "npp", "snpp", "activity", "life_tables", "mye", "abpe"]
)
@pytest.mark.parametrize("name", ["budget.csv", "budget.xlsx", "budget.xlsb"])
def test_an_unknown_table_beside_a_known_one_is_left_alone(saved, read, clean, reader, name):
    stray = f"{next(iter(sample(reader))).rpartition('/')[0]}/{name}"
    content = "PK" if name.endswith("xlsb") else [["WD23CD", "spend"], ["E05000001", 7]]
    files = sample(reader) | {stray: content}
    assert read(reader, files) == (clean(reader), "")
    [warning] = notes(saved(files), "warning")
    assert warning.startswith(f"{stray}: ignored")


def test_a_known_table_under_any_name_is_not_a_stray(read, clean):
    [rows] = sample("activity").values()
    files = {"catchments/admissions 2023.csv": rows, "catchments/budget.csv": "a,b\n1,2\n"}
    assert read("activity", files) == (clean("activity"), "")


def test_a_damaged_lookup_is_not_taken_for_a_stray(refusal):
    files = sample("geography") | {"geography/countries.csv": "<!DOCTYPE html><p>Not found"}
    assert refusal("geography", files).startswith("geography/countries.csv: this is a web page")


def test_every_declared_reader_has_its_model():
    models = {path.stem for path in (PROJECT / "python_models" / "readers").glob("raw_*.py")}
    assert models == {f"raw_{name}" for name in (*readers.READERS, "inventory")}
