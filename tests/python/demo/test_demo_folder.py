import json
import time
from dataclasses import replace

import pytest

from ukdemog import demo
from ukdemog.demo import SIZES, write_demo
from ukdemog.demo.world import invent_world
from ukdemog.errors import InputError
from ukdemog.readers import read
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS, SUBFOLDERS


def contents(root):
    return {path.relative_to(root): path.read_bytes() for path in root.rglob("*") if path.is_file()}


def test_the_bytes_are_the_same_on_another_day(demo_root, tmp_path, monkeypatch):
    next_week = time.time() + 7 * 24 * 3600
    monkeypatch.setattr(time, "time", lambda: next_week)
    write_demo(tmp_path)
    assert contents(tmp_path) == contents(demo_root)


def test_another_seed_gives_other_figures(demo_root, tmp_path):
    write_demo(tmp_path, seed=2)
    usual, other = contents(demo_root), contents(tmp_path)
    assert other.keys() == usual.keys()
    assert {path.parts[0] for path in usual if usual[path] != other[path]} >= (
        set(SUBFOLDERS) - {"geography", "life_tables"}
    )


def test_the_manifest_has_every_file_as_the_readers_see_it(demo_root):
    hashes = json.loads((demo_root / "FICTIONAL_DEMO.json").read_text())["sha256"]
    folder = InputFolder(demo_root)
    seen = {file.path: file.sha256 for entry in INPUTS.values() for file in entry.files(folder)}
    del hashes["README.txt"]
    assert hashes == seen
    assert any(".zip/" in path for path in seen)


def test_the_formats_past_excels_limit_replace_the_workbooks_and_read_the_same(
    demo_root, tmp_path, monkeypatch
):
    write_demo(tmp_path)
    monkeypatch.setattr(demo, "SIZES", {"long": replace(SIZES["small"], fits_in_excel=False)})
    write_demo(tmp_path, "long")
    folder = InputFolder(tmp_path)
    for name, suffix in (("mye", ".csv"), ("abpe", ".parquet")):
        assert {file.suffix for file in folder.files(name)} == {suffix}
        assert read(folder, name).to_pylist() == read(InputFolder(demo_root), name).to_pylist()


def test_a_folder_of_real_data_is_left_alone(tmp_path):
    (tmp_path / "catchments").mkdir()
    (tmp_path / "catchments" / "activity.csv").write_text("provider_code,area_code,activity\n")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="not the demo's"):
        write_demo(tmp_path)
    assert contents(tmp_path) == before


def test_an_unknown_size_lists_the_known_ones(tmp_path):
    with pytest.raises(InputError, match="small, england, tenfold"):
        write_demo(tmp_path, "huge")


@pytest.mark.parametrize("size", SIZES.values(), ids=SIZES)
def test_areas_are_distinct_and_have_codes_that_no_real_area_has(size):
    world = invent_world(size, seed=0)
    districts = world.england_and_wales
    expected = size.districts + size.welsh_districts
    assert len(set(districts.codes)) == len(set(districts.names)) == expected
    assert {code[:4] for code in districts.codes} <= {"E069", "E079", "W069"}
    assert len({area.code for area in world.itl2_areas}) == size.itl2_areas
    assert len({region.code for region in world.regions}) == size.regions
    assert len(set(zip(world.itl2_areas, world.regions, strict=True))) == size.itl2_areas
