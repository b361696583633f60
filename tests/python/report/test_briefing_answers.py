"""What a reader sees first in a briefing: one figure to a question, and a what-if's difference."""

import re

import pytest
from playwright.sync_api import expect

from support.briefings import download, numbers, per_cent, rounded, sheets, text_of
from support.browser import printed_pages
from ukdemog.errors import UkdemogError
from ukdemog.report import write_briefing, write_report
from ukdemog.source import Source

TRUST, AUTHORITY, PLANNED, SITE = "DEMO0001", "E06900001", "E07900002", "E05900003"


@pytest.fixture
def phone(load, briefing, demo_warehouse):
    """Opens a briefing on a narrow screen, which it must fit."""
    pages = []

    def open_page(place, warehouse=demo_warehouse, **choices):
        page, _ = load(briefing(warehouse, place, **choices))
        pages.append(page)
        page.set_viewport_size({"width": 320, "height": 740})
        expect(page.locator("html")).to_have_js_property("scrollWidth", 320)
        return page

    yield open_page
    for page in pages:
        page.close()


def seen(page, selector):
    return [" ".join(text.split()) for text in page.locator(selector).all_inner_texts()]


def total(connection, code, variant="updated", year=2042):
    [(people,)] = connection.execute(
        "select value from place_totals where place_type in ('district', 'small_area') "
        "and place_code = ? and variant = ? and measure = 'all' and year = ?",
        [code, variant, year],
    ).fetchall()
    return people


@pytest.mark.parametrize(
    ("code", "measures"),
    [
        (TRUST, ["all", "beds_needed", "admissions", "85+"]),
        ("E92000001", ["all", "beds_needed", "admissions", "primary_pupils", "secondary_pupils"]),
        (PLANNED, ["all", "4-10", "11-15", "85+", "households"]),
    ],
)
def test_each_question_has_one_figure_with_its_year_and_range(
    phone, briefing, demo_warehouse, demo, code, measures
):
    page = phone(code)
    said = seen(page, "#answer div:not(:has-text('What if?')) dd:not(.doubt)")
    form = r"([\d,]+) [^.]+? in (\d{4})(?:[-/]\d\d)? 90% range ([\d,]+) to ([\d,]+)"
    found = [numbers(" ".join(re.fullmatch(form, text).groups())) for text in said]
    for measure, (value, year, *edges) in zip(measures, found[: len(measures)], strict=True):
        [figures] = demo.execute(
            "select value, interval_lower, interval_upper from outlook "
            "where place_code = ? and measure = ? and year = ?",
            [code, measure, year],
        ).fetchall()
        assert [value, *edges] == [*map(rounded, figures)]
    summary = sheets(briefing(demo_warehouse, code, suffix=".xlsx"))["Summary"]
    in_workbook = " ".join(str(row[1]) for row in summary).replace("(", "")
    on_paper = printed_pages(page)[0]
    assert [text for text in said if text not in in_workbook] == []
    assert [text for text in seen(page, "#answer b") if text not in on_paper] == []


def test_a_practice_leads_with_its_difference_and_a_phone_shows_every_one(phone, demo):
    query = f"""
        select practice, value from hospital_forecast
        where (provider_code, variant, measure, year) = ('{TRUST}', 'updated', 'beds_needed', 2042)
    """
    beds = dict(demo.sql(query).fetchall())
    page, fewer = phone(TRUST, practice="shorter_stays"), beds["unchanged"] - beds["shorter_stays"]
    assert seen(page, "#answer dd")[0].startswith(
        f"{fewer:,.0f} fewer beds needed in 2042-43 than with practice unchanged"
    )
    differences = seen(page, "#hospital tr:has-text('shorter stays') td:last-child")
    assert f"\N{MINUS SIGN}{fewer:.0f}" in differences
    assert "0" not in differences
    rows = seen(phone(TRUST), "#hospital tbody:has-text('acute beds needed') tr")
    assert numbers(rows[1])[-1] == round(beds["central"] - beds["unchanged"])


def test_a_hospitals_what_if_is_what_the_plan_adds_and_not_all_growth(
    phone, altered_warehouse, demo
):
    [(code, added)] = demo.sql(
        "select provider_code, sum(if(variant = 'new_town', value, -value)) as added "
        "from hospital_forecast where variant in ('updated', 'new_town') "
        "and (practice, measure, year) = ('central', 'beds_needed', 2042) "
        "group by 1 order by added desc limit 1"
    ).fetchall()
    page = phone(code, compare=["new_town"])
    assert seen(page, "#answer b")[0] == f"{added:.0f} more beds needed"
    assert seen(page, ".comparison tr:has-text('needed: central') td")[0].startswith(
        f"+{added:.0f}"
    )

    # Without its head count, a catchment is an index.
    warehouse = altered_warehouse("drop view band_intervals; drop view hospital_forecast")
    [(ratio,)] = demo.sql(
        "select sum(population) filter (variant = 'new_town') "
        "/ sum(population) filter (variant = 'updated') from catchment_population "
        f"where provider_code = '{code}' and year = 2042"
    ).fetchall()
    said = seen(phone(code, warehouse, compare=["new_town"]), "#answer b")[0]
    assert said.endswith("% more people")
    assert numbers(said) == [per_cent(ratio - 1)]


def test_a_plan_that_misses_the_place_says_so_with_no_table(phone):
    page = phone(AUTHORITY, compare=["new_town"])
    assert seen(page, "#answer dd")[0] == "No change here by 2042"
    assert page.locator(".comparison, #timeline .other").count() == 0
    [text] = seen(page, "main")
    assert "its homes are 5,000 more in " in text
    assert not re.search("changes? by 0|pupil yields|with the plan", text)


def test_a_ward_names_its_own_homes(phone, demo):
    [(name,)] = demo.sql(f"select place_name from places where place_code = '{SITE}'").fetchall()
    assert f"the plan has 3,000 more homes in {name}." in seen(phone(SITE), "#details dd")[0]
    assert f"has 1,800 more homes in {name}." in seen(phone(SITE, year=2030), "#details dd")[0]
    [(neighbour,)] = demo.sql(
        f"select min(place_code) from places where (level, district_code) = ('ward', '{PLANNED}') "
        f"and place_code <> '{SITE}'"
    ).fetchall()
    assert "has no site in" in seen(phone(neighbour, compare=["new_town"]), "#details dd")[0]


def test_an_earlier_releases_unknown_homes_are_not_none(briefing, demo_warehouse, monkeypatch):
    table = Source.working_table
    monkeypatch.setattr(
        Source, "working_table", lambda self, name: None if "sites" in name else table(self, name)
    )
    assert "no site" not in text_of(briefing(demo_warehouse, SITE))
    first = download(briefing(demo_warehouse, PLANNED), "wards")[0]
    assert (first["ward_code"], first["new_town_homes_on_sites_by_2042"]) == (SITE, "")


def test_an_area_made_of_wards_has_its_share_of_their_homes(phone, altered_warehouse):
    warehouse = altered_warehouse(
        "insert into main_intermediate.int_small_areas__members (place_code, area_code, share, "
        f"district_code) values ('PATCH', '{SITE}', 0.5, '{PLANNED}');"
        f"update places set is_best_fit = true where place_code = '{SITE}'"
    )
    page = phone("PATCH", warehouse, compare=["new_town"])
    assert "1,500 more homes in the small areas of" in seen(page, "#details dd")[0]
    assert "It holds wards that are best fits" in seen(page, "#answer .doubt")[0]
    assert "estimates/" not in seen(page, "#timeline")[0]


def test_a_districts_wards_are_ranked_with_its_plan(phone, briefing, demo_warehouse, demo):
    first = seen(phone(PLANNED), "#wards tbody tr")[0]
    now, planned, plain = (
        total(demo, SITE, year=2022),
        total(demo, SITE, "new_town"),
        total(demo, SITE),
    )
    assert numbers(first.split("+3,000 homes")[1]) == [
        *(rounded(now), rounded(planned), per_cent(planned / now - 1)),
        *(rounded(plain), per_cent(plain / now - 1)),
    ]
    rows = download(briefing(demo_warehouse, PLANNED), "wards")
    assert rows[0]["ward_code"] == SITE
    in_all = sum(float(row["new_town_in_2042"]) for row in rows)
    assert in_all == pytest.approx(total(demo, PLANNED, "new_town"))


def test_wards_say_where_they_are_best_fits(phone, demo):
    query = "select is_best_fit, [min(place_code), arg_min(district_code, place_code)] from places "
    for is_best_fit, (ward, district) in demo.sql(
        f"{query} where level = 'ward' group by 1"
    ).fetchall():
        assert ("best fit" in seen(phone(ward), "#answer div")[0]) == is_best_fit
        assert ("best fit" in seen(phone(district), "#wards")[0]) == is_best_fit


def test_scilly_says_that_its_one_ward_has_everyone(phone, planning_warehouse):
    [wards] = seen(phone("E06000053", planning_warehouse), "#wards")
    assert "Only St Mary's is large enough to be given any, so it has all the district’s" in wards
    [doubt] = seen(phone("E05011093", planning_warehouse), "#answer .doubt")
    assert "these are the people of the whole district" in doubt


def test_a_page_never_asks_for_estimates_that_are_loaded(phone, altered_warehouse):
    warehouse = altered_warehouse(
        "update place_estimates set place_code = 'other' where place_code = 'PATCH'"
    )
    for place in (SITE, "PATCH"):
        [caption] = seen(phone(place, warehouse), "#timeline .caption")
        assert "The past is not shown, as" in caption
        assert "estimates/" not in caption


def test_a_type_of_activity_has_the_unit_that_its_file_gives(phone, demo):
    units = dict(demo.sql("select measure, unit from measures").fetchall())
    assert (units["day cases"], units["inpatient"]) == ("admissions a year", "a year")
    page = phone(TRUST, activity="day cases")
    assert seen(page, "#answer div:has-text('How much demand?') b")[0].endswith(units["day cases"])


def test_no_raw_name_reaches_a_heading(phone):
    page = phone(TRUST, compare=["migration_halved", "new_town"], practice="shorter_stays")
    assert seen(page, "#answer dt small")[:3] == [
        "Practice “shorter stays”",
        "Net migration 50% lower from 2027",
        "Planned homes: new town",
    ]
    assert [text for text in seen(page, "#answer, h2, dt, th, .legend") if "_" in text] == []


@pytest.mark.parametrize("place", [TRUST, AUTHORITY, PLANNED])
def test_every_figure_in_a_download_has_its_year(phone, briefing, demo_warehouse, place):
    links = phone(place).locator("a.download").evaluate_all("all => all.map(a => a.download)")
    file, undated = briefing(demo_warehouse, place), set()
    for link in links:
        first = download(file, link.removeprefix(f"{place}-").removesuffix(".csv"))[0]
        # A row may give the year instead.
        if not first.keys() & {"year", "school_year"} and "2022-23" not in first.get("step", ""):
            undated |= {
                key
                for key, cell in first.items()
                if re.fullmatch(r"-?[\d.]+", cell) and not re.search(r"\d{4}|last_published", key)
            }
    assert len(links) > 5
    assert undated <= {"interval_level_percent", "percent_of_district"}


@pytest.mark.parametrize(
    ("name", "advice"),
    [("a.pdf", "print it"), ("a.CSV", "ukdemog export"), ("a.xls", "not .xls"), ("a.docx", "html")],
)
def test_a_name_that_promises_another_format_is_refused(demo_warehouse, tmp_path, name, advice):
    with pytest.raises(UkdemogError, match=f"{name}: a briefing is .*{advice}"):
        write_briefing(demo_warehouse, TRUST, tmp_path / name)
    with pytest.raises(UkdemogError, match=f"{name}: the report is .*{advice}"):
        write_report(demo_warehouse, tmp_path / name)
    assert list(tmp_path.iterdir()) == []


def test_only_a_briefing_is_a_workbook_and_a_plain_name_is_a_page(demo_warehouse, tmp_path):
    with pytest.raises(UkdemogError, match="give --place"):
        write_report(demo_warehouse, tmp_path / "a.xlsx")
    page = write_briefing(demo_warehouse, AUTHORITY, tmp_path / "St. Helens 2042")
    assert page.read_text(encoding="utf-8").lstrip().startswith("<!doctype html>")
