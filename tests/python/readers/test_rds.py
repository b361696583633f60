"""R data frames. R itself wrote the files in rds/, by rds/make.R."""

import bz2
import random
import struct
from pathlib import Path

import pytest
from readers.saving import rds_bytes

from ukdemog.errors import InputError
from ukdemog.readers.boundary.cells import cell_text
from ukdemog.readers.boundary.rds import read_rds

PATIENTS = "births/gp_sya_lad.rds"


def written_by_r(name):
    return (Path(__file__).parent / "rds" / f"{name}.rds").read_bytes()


@pytest.mark.parametrize(
    "name", ["version_2_xz", "tibble", "factors_bzip2", "data_table", "london_times"]
)
def test_patient_counts(read, clean, refusal, name):
    data = written_by_r(name)
    assert read("patients", {PATIENTS: data}) == (clean("patients"), "")
    assert refusal("patients", {PATIENTS: data[:-20]}).startswith(f"{PATIENTS}: the file is trunc")


def test_column_types_and_missing_values():
    assert read_rds("f", written_by_r("column_types")).to_pydict() == {
        "sequence": [1, 2, 3],
        "sorted": [0.5, 1.5, 2.5],
        "deferred": ["7", "8", "9"],
        "text": [None, "Môn", "Môn"],
        "whole": [1, None, 3],
        "real": [None, 0.5, 1],
        "flag": [True, False, None],
        "level": ["b", None, "a"],
    }


def test_an_uncompressed_file_cut_anywhere():
    data = written_by_r("column_types")
    for length in range(len(data)):
        with pytest.raises(InputError, match="truncated"):
            read_rds("f", data[:length])


@pytest.mark.parametrize("content", [written_by_r("list"), written_by_r("function"), b"a,b\n1,2\n"])
def test_anything_but_a_data_frame(refusal, content):
    assert "not a plain R data frame" in refusal("patients", {PATIENTS: content})


def test_long_text_columns_whether_or_not_they_repeat():
    choices = ["female", "male", None, "", "x" * 600]
    columns = {
        "constant": ["LAD23"] * 3001,
        "cyclic": (choices[:4] * 751)[:3001],
        "shuffled": random.Random(1).choices(choices, k=3001),
        "distinct": [f"E{number:08}" for number in range(3001)],
    }
    assert read_rds("f", rds_bytes(columns)).to_pydict() == columns


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("arrow", {"a": ["x", "y"], "n": ["1.5", "2"]}),
        ("zstd", {"i": ["1", "2", "3"], "r": ["1", "2", "3"]}),
        ("windows_1252", {"a": ["Ynys Môn"]}),
        ("posix_local", {"date": ["2021-01-01", "2021-07-01"]}),
    ],
)
def test_other_valid_files_read_as_r_reads_them(shared_data, name, expected):
    table = read_rds("f", (shared_data / "other_editions" / "rds" / f"{name}.rds").read_bytes())
    texts = {column: list(map(cell_text, cells)) for column, cells in table.to_pydict().items()}
    assert texts == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (bz2.compress(b"X\n" + bytes(70 * 1024**2), 1), "bytes when unpacked"),
        (b"X\n" + struct.pack(">3i", 2, 0, 0) + struct.pack(">2i", 19, 1) * 5000, "nesting"),
        (b"X\n" + struct.pack(">5i", 2, 0, 0, 19, 300_000) + b"\0\0\0\xfe" * 300_000, "objects"),
        (
            written_by_r("column_types").replace(
                struct.pack(">3d", 3, 1, 1), struct.pack(">3d", 5e7, 1, 1)
            ),
            "values in sequences",
        ),
    ],
    ids=range(4),
)
def test_a_small_file_cannot_stand_for_a_vast_one(content, cause):
    with pytest.raises(InputError, match=f"too large, .* {cause}"):
        read_rds("f", content)
