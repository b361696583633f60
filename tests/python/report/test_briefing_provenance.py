"""A briefing and its workbook carry all that is needed to make them again."""

from support.briefings import sheets
from support.builds import rows


def test_the_page_and_the_workbook_have_every_files_digest(briefing, demo_warehouse):
    page = briefing(demo_warehouse, "DEMO0001").read_text(encoding="utf-8")
    sheet = sheets(briefing(demo_warehouse, "DEMO0001", suffix=".xlsx"))["Sources"]
    cells = {row[0]: row[1] for row in sheet}
    files = dict(rows(demo_warehouse, "select path, sha256 from input_files"))
    assert files
    assert files.items() <= cells.items()
    assert [path for path, digest in files.items() if digest not in page] == []
    assert cells["bed_occupancy"] == "0.92"
    assert f"identity is {cells['Identity']}" in page
