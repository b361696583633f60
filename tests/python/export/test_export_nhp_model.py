import click
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from ukdemog.errors import UkdemogError

BASE = "main_intermediate.int_places__sums"
AS_2022_BASED = f"""
    update {BASE} set year = year + 4;
    update main_intermediate.int_projection__multipliers set year = year + 4;
"""


def test_the_layout_is_the_models(export, altered, demo, out):
    printed = export(altered(AS_2022_BASED), "nhp-model", "--provider", "DEMO0002")
    files = {path.relative_to(out).as_posix() for path in out.rglob("*") if path.is_file()}
    assert files == {
        f"nhp-model/{name}_factors/fyear={year}/dataset=DEMO0002/0.parquet"
        for name in ("demographic", "birth")
        for year in (2023, 2024)
    }
    people, births = (
        pq.ParquetFile(
            out / f"nhp-model/{name}_factors/fyear=2023/dataset=DEMO0002/0.parquet"
        ).read()
        for name in ("demographic", "birth")
    )
    years = dict.fromkeys(map(str, range(2023, 2048)), pa.float64())
    schema = pa.schema({"variant": pa.string(), "age": pa.int32(), "sex": pa.int32(), **years})
    for table in (people, births):
        assert (table.schema.names, table.schema.types) == (schema.names, schema.types)
    people, births = people.to_pandas(), births.to_pandas()
    published = demo.sql("select variant from variants where origin = 'published'").df()
    assert set(people["variant"]) == set(births["variant"]) == set(published["variant"])
    assert (set(people["age"]), set(births["age"])) == (set(range(91)), set(range(15, 45)))
    assert set(births["sex"]) == {2}
    [(oldest_men,)] = demo.sql(
        "select sum(population) from catchment_population where variant = 'principal_proj' "
        "and provider_code = 'DEMO0002' and sex = 'male' and age >= 90 and year = 2030"
    ).fetchall()
    cell = people.query("variant == 'principal_proj' and sex == 1 and age == 90")
    assert cell["2034"].item() == pytest.approx(oldest_men)
    assert "are an index" in printed


def test_a_variant_without_births_is_left_out(export, altered, out):
    lacking = "var_proj_low_intl_migration"
    without = f"delete from {BASE} where base_variant = '{lacking}' and component = 'births'"
    printed = export(altered(AS_2022_BASED + without), "nhp-model", "--provider", "DEMO0002")
    found = {frozenset(pq.ParquetFile(p).read()["variant"].to_pylist()) for p in out.rglob("0.*")}
    [variants] = found
    assert lacking not in variants
    assert f"leaves out {lacking}, for want of births" in printed
    assert "lacks migration_category" in printed


def test_one_start_year(export, altered, out):
    export(altered(AS_2022_BASED), "nhp-model", "--start-year", 2024)
    assert {path.name for path in out.glob("nhp-model/*/*")} == {"fyear=2024"}


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ("", (), "this warehouse's are 2018-based"),
        (AS_2022_BASED, ("--start-year", 2025), "only from 2023, 2024, not 2025"),
        (
            f"{AS_2022_BASED} update {BASE} set people = people[:108] || [0] || people[110:] "
            "where year = 2024",
            (),
            "divides by the start year.* age 7, sex 1, in 2024",
        ),
        (
            f"{AS_2022_BASED} update catchment_shares set provider_code = '../A'",
            (),
            r"\.\./A cannot be one",
        ),
    ],
)
def test_what_the_model_would_misread_is_refused(export, altered, out, change, options, message):
    with pytest.raises(UkdemogError, match=message):
        export(altered(change), "nhp-model", *options)
    assert not out.exists()


def test_another_file_in_a_providers_folder_is_refused(export, altered, out):
    stray = out / "nhp-model/birth_factors/fyear=2023/dataset=DEMO0001/1.parquet"
    stray.parent.mkdir(parents=True)
    stray.touch()
    with pytest.raises(UkdemogError, match=r"would also read .*1\.parquet"):
        export(altered(AS_2022_BASED), "nhp-model")


@pytest.mark.parametrize(
    "arguments", [("nhp-model", "--format", "csv"), ("nhp", "--start-year", 2023)]
)
def test_options_that_do_not_apply(export, demo_warehouse, arguments):
    with pytest.raises(click.UsageError):
        export(demo_warehouse, *arguments)


def test_an_index_is_pointed_out(export, demo_warehouse):
    assert "rows with is_index are not counts" in export(demo_warehouse, "demand_growth")


def test_a_weighted_mean_is_pointed_out_and_a_head_count_is_not(export, demo_warehouse, altered):
    assert "not a head count" in export(demo_warehouse, "catchment_births")
    assert "not a head count" in export(demo_warehouse, "nhp", "--provider", "DEMO0001")
    head_counts = altered("update catchment_shares set method = 'district_share'")
    assert "not a head count" not in export(head_counts, "catchment_births")
