"""A briefing in a headless browser: on a phone, by keyboard and on paper."""

import csv

import pytest
from playwright.sync_api import expect

from support.browser import printed_pages

HOSTILE = '=1+1</style></title><script>console.log(1)</script>"Ann\'s", \\ &amp; {{ x }}'


def downloads_by_keyboard(page):
    files = {}
    for _ in range(page.locator("a").count()):
        page.keyboard.press("Tab")
        page.wait_for_timeout(110)  # Chromium drops downloads beyond ten a second.
        with page.expect_download() as event:
            page.keyboard.press("Enter")
        with event.value.path().open(encoding="utf-8-sig", newline="") as file:
            files[event.value.suggested_filename] = list(csv.DictReader(file))
    return files


def check_it_fits(page):
    for width in (1280, 320):
        page.set_viewport_size({"width": width, "height": 740})
        expect(page.locator("html")).to_have_js_property("scrollWidth", width)


def test_the_demo_is_marked_in_view_and_on_every_sheet(load, briefing, demo_warehouse):
    page, trouble = load(briefing(demo_warehouse, "DEMO0001"))
    check_it_fits(page)
    page.locator("#sources").scroll_into_view_if_needed()
    expect(page.locator("#demo-mark")).to_be_in_viewport()
    sheets = printed_pages(page)
    assert len(sheets) <= 5
    assert all("DEMO DATA" in sheet and "Bumbleford Hospitals" in sheet for sheet in sheets)
    assert trouble == []


# Of the real places, these have the most to fit in: a long name, many districts, or many caveats.
@pytest.mark.parametrize("place", ["QHM", "RT3"])
def test_a_real_place_prints_on_a_few_sheets(load, briefing, overlay_warehouse, place):
    page, trouble = load(briefing(overlay_warehouse, place))
    check_it_fits(page)
    sheets = printed_pages(page)
    assert len(sheets) in (3, 4)
    assert "How sure?" in sheets[0]
    assert "Sources" in sheets[-1]
    assert trouble == []


def test_a_hostile_name_stays_text_in_the_page_and_its_downloads(load, briefing, altered_warehouse):
    name = HOSTILE.replace("'", "''")
    warehouse = altered_warehouse(
        f"""
        update areas set area_name = '{name}' where area_code = 'E06900001';
        update providers set provider_name = '{name}' where provider_code = 'DEMO0001';
        """
    )
    page, trouble = load(briefing(warehouse, "DEMO0001"))
    assert page.title() == f"DEMO: {HOSTILE}: hospital briefing"
    for holder in ("h1", "#details dd:has-text('serves about')", "#members tbody th"):
        expect(page.locator(holder).first).to_contain_text(HOSTILE)
    assert page.locator("script").count() == 0

    files = downloads_by_keyboard(page)
    charts = (
        "beds_needed",
        "admissions",
        "bridge",
        "hospital",
        "timeline",
        "pyramid",
        "bands",
        "components",
        "compared",
        "members",
        "demand",
    )
    assert list(files) == [f"DEMO0001-{chart}.csv" for chart in charts]
    assert {row["place_name"] for rows in files.values() for row in rows} == {f"'{HOSTILE}"}
    assert files["DEMO0001-members.csv"][0]["district_name"] == f"'{HOSTILE}"
    check_it_fits(page)
    assert all("<script>console.log(1)" in sheet for sheet in printed_pages(page))
    assert trouble == []
