import re
import shutil

import duckdb
import pandas as pd
import pytest

from ukdemog import readers
from ukdemog.readers.boundary import InputFolder

KEY = ["area_code", "sex", "age", "year"]


def by_key(frame):
    types = {"area_code": str, "sex": str, "age": int, "year": int}
    return frame.astype(types).set_index(KEY).sort_index().sort_index(axis="columns")


@pytest.mark.parametrize("file_format", ["csv", "parquet", "xlsx"])
def test_every_series_reads_back_as_an_input(export, altered, out, tmp_path, file_format):
    # One area is enough for the slow format.
    one_area = """
        delete from migration_components
        where area_code > (select min(area_code) from migration_components)
    """
    warehouse = altered(one_area if file_format == "xlsx" else "")
    export(warehouse, "myeb2", "--format", file_format)
    with duckdb.connect(warehouse, read_only=True) as connection:
        components = connection.sql("from migration_components").df()
    assert components["series"].nunique() == len(list((out / "myeb2").iterdir())) == 4
    for series, expected in components.groupby("series"):
        (tmp_path / series / "mye").mkdir(parents=True)
        shutil.copy(out / f"myeb2/myeb2_{series}.{file_format}", tmp_path / series / "mye")
        read_back = readers.read(InputFolder(tmp_path / series), "mye").to_pandas()
        pd.testing.assert_frame_equal(
            by_key(read_back.drop(columns="area_name")),
            by_key(expected.drop(columns="series")),
            rtol=0,
            atol=0.50001e-4,
        )


def test_the_layout_is_onss_with_four_decimals(export, real_warehouse, shared_data, out):
    export(real_warehouse, "myeb2")
    written = pd.read_csv(out / "myeb2/myeb2_upc_by_type.csv", dtype=str)
    ons = pd.read_csv(next((shared_data / "real/mye").glob("*.csv")), dtype=str)
    assert list(written.columns[:2]) == ["ladcode23", "laname23"]
    assert [name for name in written if name in ons] == list(ons.columns[2:])
    assert written.iloc[:, :5].to_numpy().tolist() == ons.iloc[:, :5].to_numpy().tolist()
    assert all(re.fullmatch(r"-?\d+\.\d{4}", cell) for cell in written.iloc[:, 5:].stack())


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ("", "From areas"),
        ("delete from areas", "From the file"),
        ("drop table areas", "From the file"),
        ("delete from areas; delete from main_raw.raw_mye", None),
    ],
)
def test_names_fall_back_on_the_input_and_then_the_code(export, altered, out, change, name):
    warehouse = altered(
        f"""
        update areas set area_name = 'From areas';
        update main_raw.raw_mye set area_name = 'From the file';
        delete from migration_components where series <> 'published';
        {change}
        """
    )
    export(warehouse, "myeb2")
    first = pd.read_csv(out / "myeb2/myeb2_published.csv").iloc[0]
    assert first["laname23"] == (name or first["ladcode23"])
