"""What a briefing says, checked against SQL."""

import json
import shutil

import pytest
import yaml
from click.testing import CliRunner

from support.briefings import answers, download, headlines, numbers, per_cent, rounded, text_of
from support.builds import PROJECT, build_once
from ukdemog.errors import UkdemogError
from ukdemog.report.briefing import read_briefing, words
from ukdemog.report.briefing.choices import Choices
from ukdemog.report.cli import command
from ukdemog.report.contents import read_contents
from ukdemog.report.source import open_source
from ukdemog.warehouse import open_warehouse

MARTS = {
    "district": ("district_population", "district_demand", "area_code"),
    "area": ("area_population", "area_demand", "area_code"),
    "provider": ("catchment_population", "demand_forecast", "provider_code"),
    "small_area": ("small_area_population", None, "area_code"),
}
# A hospital's briefing follows the people whom it serves, which those marts leave out.
SERVED = {
    mart: f"select * replace ('provider' as place_type), place_code as provider_code{more} "
    f"from main_intermediate.{view} where place_type = 'served' and {rows}"
    for mart, view, more, rows in (
        ("catchment_population", "int_places__population", "", "true"),
        ("demand_forecast", "int_measures__totals", "", "true"),
        ("demand_intervals", "int_intervals__ranges", "", "variant = 'updated'"),
        (
            "population_intervals",
            "int_intervals__ranges",
            ", measure as age_band",
            "variant = 'updated'",
        ),
    )
}
BUMBLEFORD = "E06900001"


class Figures:
    """One place's figures, straight from the marts."""

    def __init__(self, connection, place_type, code, variant="updated"):
        self.connection, self.place_type, self.code = connection, place_type, code
        self.variant = variant

    def row(self, sql):
        if self.place_type == "provider":
            for mart, rows in SERVED.items():
                sql = sql.replace(f"from {mart} ", f"from ({rows}) ")
        [row] = self.connection.execute(sql).fetchall()
        return row

    def people(self, year, youngest=0, variant=None):
        mart, _, key = MARTS[self.place_type]
        return self.row(
            f"select sum(population) from {mart} where {key} = '{self.code}' and year = {year}"
            f" and variant = '{variant or self.variant}' and age >= {youngest}"
        )[0]

    def head_count(self, year):
        return self.row(
            "select population from hospital_catchments"
            f" where provider_code = '{self.code}' and year = {year}"
        )[0]

    def demand(self, year, activity):
        _, mart, key = MARTS[self.place_type]
        return self.row(
            f"select unadjusted, adjusted from {mart} where {key} = '{self.code}'"
            f" and year = {year} and variant = '{self.variant}' and activity_type = '{activity}'"
        )

    def bounds(self, mart, year, which, kind="interval"):
        return self.row(
            f"select {kind}_lower, {kind}_upper from {mart} where place_code = '{self.code}'"
            f" and place_type = '{self.place_type}' and year = {year} and {which}"
        )


def check_people(said, figures, now, later):
    first, last = figures.people(now), figures.people(later)
    if figures.place_type == "provider":
        assert (first, last) == pytest.approx((figures.head_count(now), figures.head_count(later)))
    change = per_cent(last / first - 1)
    assert numbers(said["many"])[:5] == [rounded(first), now, rounded(last), later, change]
    oldest = figures.people(now, 85), figures.people(later, 85)
    assert numbers(said["old"]) == [
        *(
            65,
            per_cent(figures.people(now, 65) / first),
            per_cent(figures.people(later, 65) / last),
        ),
        *(85, per_cent(oldest[1] / oldest[0] - 1), *map(rounded, oldest)),
    ]


def check_demand(said, figures, start, later, activity):
    (first, base), (last, adjusted) = (figures.demand(year, activity) for year in (start, later))
    size = figures.people(later) / figures.people(start) - 1
    causes = [size, last / first - 1 - size, adjusted / base - last / first]
    assert numbers(said["much"]) == [
        *(per_cent(adjusted / base - 1), start, later),
        *(rounded(base), rounded(adjusted)),
        *(per_cent(cause) for cause in causes if round(100 * cause, 1)),
    ]


def check_doubt(said, figures, now, later, activity):
    people = figures.bounds("population_intervals", later, "age_band = 'all'")
    demand = figures.bounds("demand_intervals", later, f"activity_type = '{activity}'")
    tested = figures.row(
        "select max(year) from population_intervals"
        f" where place_code = '{figures.code}' and not is_extrapolated"
    )[0]
    people += figures.bounds("population_intervals", later, "age_band = 'all'", "local")
    assert numbers(said["sure"]) == [
        *(90, later),
        *map(rounded, people),
        *(
            per_cent(n / figures.demand(now, activity)[1] - 1)
            for n in demand
            if "that demand" in said["sure"]
        ),
        *[tested] * (later > tested),
        *(2018, rounded(figures.people(later, variant="principal_proj"))),
    ]


@pytest.mark.parametrize(
    ("wanted", "place_type", "code"),
    [
        ("R0A", "provider", "R0A"),
        ("QHM", "area", "E54000050"),
        ("Kent", "area", "E10000016"),
        ("isles of scilly", "district", "E06000053"),
    ],
)
def test_real_places(briefing, overlay_warehouse, overlay, wanted, place_type, code):
    file, figures = briefing(overlay_warehouse, wanted), Figures(overlay, place_type, code)
    said = answers(file)
    check_people(said, figures, 2023, 2043)
    check_demand(said, figures, 2023, 2043, "FAE")
    check_doubt(said, figures, 2023, 2043, "FAE")
    assert "For that demand" in said["sure"]
    assert ("so small a place" in headlines(file)["many"]) == (code == "E06000053")
    assert 'class="member"' in text_of(file)
    assert "nvented" not in text_of(file)
    assert file.stat().st_size < 1_000_000


def test_a_real_welsh_district(briefing, shared_data, tmp_path):
    data = tmp_path / "data"
    shutil.copytree(shared_data / "real/geography", data / "geography")
    for folder, files in (
        ("estimates", "estimates_by_edition/*mid202[01]on*"),
        ("estimates", "estimates_by_edition/mye22*"),
        ("npp", "npp_2022/wa_*"),
    ):
        (data / folder).mkdir(exist_ok=True)
        for path in (shared_data / "recent").glob(files):
            shutil.copy(path, data / folder)
    warehouse = build_once(tmp_path, "wales", "--exclude-resource-type", "test", data_dir=data)
    file = briefing(warehouse, "Gwynedd")
    said = answers(file)
    with open_warehouse(warehouse) as connection:
        check_people(said, Figures(connection, "district", "W06000002"), 2022, 2042)
    assert "only within England" in said["much"]
    assert said["sure"].startswith("There is no range. To fill this, add at least nine years")
    assert "a sharp step may be a revision" in text_of(file)


def test_real_files_with_no_estimates_give_ons_projection(briefing, real_warehouse, real):
    file = briefing(real_warehouse, "E08000003")
    said = answers(file)
    check_people(said, Figures(real, "district", "E08000003", "principal_proj"), 2018, 2038)
    assert "activity_counts.csv" in said["much"]
    assert said["sure"].startswith("This is ONS’s 2018-based projection, which has no range.")
    assert ".geojson" in text_of(file)


@pytest.mark.parametrize(
    ("place_type", "code", "year", "activity"),
    [
        ("district", BUMBLEFORD, 2025, "FAE"),
        ("area", "PATCH", 2043, "FAE"),
        ("provider", "DEMO0001", 2035, "day cases"),
        ("provider", "DEMO0002", 2035, "FAE"),
    ],
)
def test_demo_places(briefing, demo_warehouse, demo, place_type, code, year, activity):
    said = answers(briefing(demo_warehouse, code, year, activity=activity))
    figures = Figures(demo, place_type, code)
    check_people(said, figures, 2022, year)
    check_demand(said, figures, 2022, year, activity)
    check_doubt(said, figures, 2022, year, activity)
    assert ("For that demand" in said["sure"]) == (place_type != "provider")
    assert ("at England’s rates" in said["much"]) == (activity == "FAE")


def test_the_downloads_hold_the_charts_numbers(briefing, demo_warehouse, demo):
    file, figures = briefing(demo_warehouse, "PATCH"), Figures(demo, "area", "PATCH")
    years = {int(row["year"]): row for row in download(file, "timeline")}
    assert float(years[2020]["estimate"]) == pytest.approx(figures.people(2020))
    assert (years[2020]["projection"], years[2030]["estimate"]) == ("", "")
    columns = "projection", "ons_projection", "interval_lower", "interval_upper"
    assert [float(years[2030][column]) for column in columns] == pytest.approx(
        [
            *(figures.people(2030), figures.people(2030, variant="principal_proj")),
            *figures.bounds("population_intervals", 2030, "age_band = 'all'"),
        ]
    )
    total = pytest.approx(figures.people(2042))
    assert sum(float(row["in_2042"]) for row in download(file, "pyramid")) == total
    parts = [float(row["in_2022"]) for row in download(file, "members")]
    assert sum(parts) == pytest.approx(figures.people(2022))
    assert {row["interval_level_percent"] for row in download(file, "bands")} == {"90.0"}
    [oldest] = [row for row in download(file, "bands") if row["age_band"] == "Aged 85+"]
    assert float(oldest["in_2042"]) == pytest.approx(figures.people(2042, 85))
    for row in download(file, "demand"):
        assert float(row["in_2042"]) == pytest.approx(figures.demand(2042, row["activity_type"])[1])
        assert row["note"] == "invented demo figures"


def test_a_hospitals_downloads_are_of_the_people_that_it_serves(briefing, demo_warehouse, demo):
    everyone = download(briefing(demo_warehouse, "DEMO0002"), "bands")[0]
    served = Figures(demo, "provider", "DEMO0002").head_count(2022)
    assert (float(everyone["in_2022"]), everyone["unit"]) == (pytest.approx(served), "people")


def test_estimates_with_a_gap_or_past_the_jump_off(briefing, altered_warehouse):
    file = briefing(
        altered_warehouse(
            "update main_intermediate.int_projection__district_people set year = 2023"
            f" where year = 2015 and component = 'estimates' and area_code = '{BUMBLEFORD}'"
        ),
        BUMBLEFORD,
    )
    assert "people in mid-2022." in answers(file)["many"]
    timeline = text_of(file).split('<section id="timeline"')[1].split("</section>")[0]
    assert timeline.count('<polyline class="estimates"') == 2


def test_a_place_with_estimates_alone_says_what_it_lacks(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "delete from main_intermediate.int_projection__district_people"
        " where area_code = 'W06900007' and component = 'population'"
    )
    [said] = answers(briefing(warehouse, "W06900007")).values()
    assert "people in mid-2022. There is no projection. To fill this, add" in said


def test_a_very_detailed_boundary_keeps_the_file_small(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        f"""
        update main_raw.raw_outlines set polygons = (
            select to_json([[list([r * cos(angle), 52 + r * sin(angle)] order by angle)]])
            from (
                select 2 * pi() * n / 300000 as angle, 0.3 + hash(n) % 100 / 50000 as r
                from range(300000) as points (n)
            )
        )
        where area_code = '{BUMBLEFORD}'
        """
    )
    assert 100_000 < briefing(warehouse, BUMBLEFORD).stat().st_size < 1_000_000


def test_a_stale_table_that_it_needs_is_refused(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "update ukdemog_audit.builds set fingerprint = 'changed' where model = 'int_health__curves'"
    )
    with pytest.raises(UkdemogError, match=r"needs .*measures.*Run `ukdemog build`"):
        briefing(warehouse, BUMBLEFORD)


def test_both_reports_read_the_tables_of_the_first_release(briefing, altered_warehouse, demo):
    released = json.loads((PROJECT / "tests/python/release/609b8c1.json").read_text())["marts"]
    changes = ["delete from variants where variant = 'updated'"]
    for mart, columns in released.items():
        if added := set(demo.sql(f"from {mart}").columns) - set(columns):
            changes.append(f"update {mart} set {next(iter(columns))} = null where false")
            changes += [f"alter table {mart} drop {column}" for column in added]
    warehouse = altered_warehouse(";".join(changes), keep=released)
    said = answers(briefing(warehouse, "DEMO0001"))
    [(growth,)] = demo.sql(
        "select sum(population) filter (year = 2038) / sum(population) filter (year = 2018) - 1 "
        "from catchment_population where (variant, provider_code) = ('principal_proj', 'DEMO0001')"
    ).fetchall()
    assert numbers(said["many"])[-3:] == [per_cent(growth), 2018, 2038]
    assert "have not been built" in said["much"]
    sections = {section.name for section in read_contents(warehouse).sections}
    assert {"pyramid", "variants", "health"} <= sections


def test_a_name_that_is_unknown_or_shared_lists_the_nearest(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "update areas set area_name = 'Ynys Môn' where area_code ^@ 'W06'"
    )
    with pytest.raises(UkdemogError, match=rf"nearest:\n  {BUMBLEFORD} +Bumbleford \(District\)"):
        briefing(warehouse, "Bumbelford")
    with pytest.raises(UkdemogError, match=r"its code:\n  W06900007 .*\n  W06900008 .*$"):
        briefing(warehouse, "ynys mon")


def test_the_command(demo_warehouse, tmp_path, monkeypatch):
    def report(*arguments):
        return CliRunner().invoke(command, ["--warehouse", str(demo_warehouse), *arguments])

    monkeypatch.chdir(tmp_path)
    assert report("--place", "bumbleford").stdout == f"Wrote briefing-{BUMBLEFORD}.html.\n"
    assert "from 2023 to 2043" in str(report("--place", BUMBLEFORD, "--year", "2044").exception)
    assert "Give --place too" in report("--year", "2030").output
    assert [path.name for path in tmp_path.iterdir()] == [f"briefing-{BUMBLEFORD}.html"]


@pytest.mark.parametrize(
    ("before", "after", "movement", "verb"),
    [
        (100, 103.24, "up 3.2%", "rise by 3.2%"),
        (100, 75, "down 25.0%", "fall by 25.0%"),
        (100, 99.99, "unchanged", "stay the same"),
        (0, 3, "up from none", "rise from none"),
        (0, 0, "unchanged", "stay the same"),
    ],
)
def test_changes_in_words(before, after, movement, verb):
    assert (words.movement(before, after), words.verb(before, after)) == (movement, verb)


def test_the_lineage_shows_the_marts_that_each_report_reads(demo_warehouse):
    exposures = yaml.safe_load((PROJECT / "models/_exposures.yml").read_text())["exposures"]
    declared = {each["name"]: {ref[5:-2] for ref in each["depends_on"]} for each in exposures}
    read = {mart for section in read_contents(demo_warehouse).sections for mart in section.marts}
    assert declared["report"] == read | {"stg_outlines"}
    with open_source(demo_warehouse) as source:
        for place in (BUMBLEFORD, "E92000001", "DEMO0001"):
            read_briefing(source, place, None, Choices(ages=("4",)))
        read_briefing(source, "DEMO0001", None, Choices(("new_town",), "shorter_stays"))
    read = {mart.name for mart in source.used}
    working = {"stg_outlines", "int_updated__nations"}
    working |= {"int_small_areas__members", "int_small_areas__sites"}
    assert declared["briefing"] == read | working


@pytest.mark.parametrize("code", ["E06900001", "DEMO0001"])
def test_why_it_changes_adds_up_to_the_change_in_people(briefing, demo_warehouse, code):
    page = briefing(demo_warehouse, code)
    years = download(page, "components")
    people = {row["year"]: row for row in download(page, "timeline")}
    assert "Why it changes" in text_of(page)
    assert len(years) == 20
    moved = sum(
        float(row["births"]) - float(row["deaths"]) + float(row["net_migration"]) for row in years
    )
    now, later = (float(people[year]["projection"]) for year in ("2022", "2042"))
    assert moved == pytest.approx(later - now, abs=0.01)
