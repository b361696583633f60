"""A name finds the same place in the report's search box as in `--place`."""

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from support.reports import choose
from ukdemog.errors import UkdemogError
from ukdemog.places.finding import find_place
from ukdemog.report import write_report
from ukdemog.report.cli import command
from ukdemog.source import open_source

REAL_NAMES = {
    "Kent County Council": "E10000016",
    "London Borough of Camden": "E09000007",
    "Greater London": "E12000007",
    "Greater London Authority": "E12000007",
    "NHS London": "E40000003",
    "Royal Borough of Kingston upon Thames": "E09000021",
    "City of London Corporation": "E09000001",
    "Council of the Isles of Scilly": "E06000053",
    "Durham County Council": "E06000047",
    "Hull City Council": "E06000010",
    "Stockport Metropolitan Borough Council": "E08000007",
    "South Cambridgeshire District Council": "E07000012",
    "Greater Manchester Combined Authority": "E47000001",
    "West Yorkshire ICB": "E54000054",
    "QWO": "E54000054",
    "Brighton & Hove": "E06000043",
    "Saint Albans": "E07000240",
    "Newcastle upon Tyne Hospitals": "RTD",
    "Brighton and Sussex University Hospitals": "RYR",
    "Allerdale": "E06000063",
    "E08000038": "E08000016",
}


def first_matches(page, texts):
    """The name, with any code, of the place at the top of the list."""
    return page.evaluate(
        """(texts) => texts.map((value) => {
            Object.assign(byId("search"), { value }).dispatchEvent(new Event("input"));
            const label = document.querySelector("#search-matches button")?.firstChild.textContent;
            return [...view.places.values()].find((place) => place.label === label);
        })""",
        texts,
    )


def test_a_wards_name_gives_its_district_and_the_command(page, demo_warehouse):
    choose(page, place="England")
    page.fill("#search", "castle")
    expect(page.locator("#search-matches li")).to_have_count(6)
    page.fill("#search", "Muddlecombe Heath ward")
    page.press("#search", "Enter")
    expect(page.locator("#search-matches li")).to_have_text(
        "Muddlecombe Heath (Ward in Muddlecombe): for its briefing, run "
        "ukdemog report --place E05900004"
    )
    expect(page.locator("#place option:checked")).to_have_text("England")
    page.click("#search-matches button")
    expect(page.locator("#place option:checked")).to_have_text("Muddlecombe")
    with open_source(demo_warehouse) as source:
        assert find_place(source, "Muddlecombe Heath ward").code == "E05900004"


def test_the_other_places_that_a_name_fits_are_mentioned(page, demo_warehouse, tmp_path):
    page.fill("#search", "Bumbleford")
    page.press("#search", "Enter")
    expect(page.locator("#place option:checked")).to_have_text("Bumbleford")
    options = ["--warehouse", str(demo_warehouse), "-o", str(tmp_path / "briefing.html")]
    told = CliRunner().invoke(command, [*options, "--place", "Bumbleford"]).stderr
    assert "taken to mean Bumbleford (District, E06900001)" in told
    for other in ("Greater Bumbleford", "Bumbleford Hospitals NHS Trust"):
        assert other in told
        expect(page.locator("#search-others")).to_contain_text(other)
    page.click("#search-others >> text=Greater Bumbleford")
    expect(page.locator("#outlook-summary")).to_contain_text("Greater Bumbleford")
    expect(page.locator("#search-others")).to_be_hidden()


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("North Bumbleshire County Council", "E10900001"),
        ("London Borough of Noodlebury", "E06900003"),
        ("Greater Bumbleford Mayoral Combined Authority", "E47900001"),
        ("bumble vale ICS", "E54900001"),
        ("Noodlebury NHS Foundation Trust", "DEMO0002"),
        ("DEMOSHUT", "DEMO0001"),
    ],
)
def test_a_title_is_read_alike_by_both(page, demo_warehouse, typed, code):
    with open_source(demo_warehouse) as source:
        assert find_place(source, typed).code == first_matches(page, [typed])[0]["code"] == code


def test_a_trusts_title_never_gives_a_council(page, demo_warehouse):
    assert first_matches(page, ["Muddlecombe NHS Trust"]) == [None]
    with open_source(demo_warehouse) as source, pytest.raises(UkdemogError, match="nearest"):
        find_place(source, "Muddlecombe NHS Trust")


def test_real_names(load, planning_warehouse, tmp_path):
    write_report(planning_warehouse, tmp_path / "real.html")
    page, trouble = load(tmp_path / "real.html")
    expect(page.locator("#variants-summary")).to_contain_text("England, all ages")
    expect(page.locator("#variants-summary")).to_contain_text("between 2023 and 2043")
    expect(page.locator("#variants-summary")).to_contain_text("Updated to the latest estimates")
    places = page.evaluate("[...view.places.values()].map(({ name, code }) => [name, code])")
    names = [name for name, _ in places]
    assert [place["name"] for place in first_matches(page, names)] == names
    assert [place["code"] for place in first_matches(page, [*REAL_NAMES])] == [*REAL_NAMES.values()]
    with open_source(planning_warehouse) as source:
        for name, code in places[::13] + [each for each in places if names.count(each[0]) > 1]:
            if names.count(name) == 1:
                assert find_place(source, name).code == code
            else:
                with pytest.raises(UkdemogError, match=f"(?s)any of these.*{code}"):
                    find_place(source, name)
        assert {typed: find_place(source, typed).code for typed in REAL_NAMES} == REAL_NAMES
        for typed, other in (("Kettering", "RNQ"), ("West Yorkshire", "E54000054")):
            source.notices.clear()
            find_place(source, typed)
            assert f"\n  {other} " in source.notices[-1]
        with pytest.raises(UkdemogError, match=r"RW6 .*closed in 2021"):
            find_place(source, "Pennine")
    page.fill("#search", "Kettering")
    page.press("#search", "Enter")
    expect(page.locator("#search-others")).to_contain_text("leads to North Northamptonshire")
    expect(page.locator("#search-others")).to_contain_text("Kettering General Hospital")
    choose(page, "health", life_table="High life expectancy")
    page.select_option("#health-year", index=page.locator("#health-year option").count() - 1)
    expect(page.locator("#health-summary")).not_to_contain_text("n/a")
    assert trouble == []
