"""The national projections' workbooks are read side by side, and each only once."""

import pytest
from readers import samples
from readers.saving import read_alone, save

from ukdemog.errors import InputError
from ukdemog.readers import InputFolder
from ukdemog.readers.boundary import separately


def workbooks(*codes):
    return {f"npp/en_{code}_opendata2018.xlsx": samples.npp_workbook() for code in codes}


def everything_read(root, cache=None):
    folder = InputFolder(root, cache=cache)
    return read_alone(folder, "npp").to_pydict(), folder.notes, folder.rows_read


@pytest.fixture
def opened(monkeypatch):
    paths, sheets = [], InputFolder.sheets
    monkeypatch.setattr(
        InputFolder, "sheets", lambda f, file: paths.append(file.path) or sheets(f, file)
    )
    return paths


def test_only_a_new_changed_or_lost_workbook_is_read_again(tmp_path, opened):
    data, cache = tmp_path / "data", tmp_path / "cache"
    save(data, workbooks("ppp", "hpp"))
    everything_read(data, cache)
    for files in (
        workbooks("lpp"),
        {"npp/en_hpp_opendata2018.xlsx": samples.npp_workbook(codes="MF")},
    ):
        save(data, files)
        opened.clear()
        reused = everything_read(data, cache)
        assert opened == list(files)
        assert reused == everything_read(data)

    stored = list(cache.glob("*/*"))
    assert len(stored) == 3
    stored[0].write_bytes(stored[0].read_bytes()[:-1])
    opened.clear()
    assert everything_read(data, cache) == reused
    assert len(opened) == 1


def test_other_processes_give_the_same_rows_and_refusals(tmp_path, monkeypatch):
    save(tmp_path, workbooks("ppp", "hpp", "lpp", "php", "plp"))
    in_turn = everything_read(tmp_path)
    monkeypatch.setattr(separately, "BYTES_WORTH_A_PROCESS", 0)
    assert everything_read(tmp_path) == in_turn
    save(tmp_path, {"npp/en_hpp_opendata2018.xlsx": {"Other": [[1]]}})
    with pytest.raises(InputError, match=r"en_hpp_opendata2018\.xlsx: missing sheet"):
        everything_read(tmp_path)
