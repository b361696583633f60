"""Self-contained HTML pages: the report on a warehouse's marts, and a briefing on one place.

Each section of the report is three files of one name: its queries in `sections/`, its words in
`templates/sections/` and its charts in `static/sections/`. `contents.SECTIONS` lists them.
"""

import re
from collections.abc import Sequence
from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError

# A name such as `kent.2043` or `St. Helens` promises no format.
_OTHER_FORMAT = re.compile(r"\.(?!html?$)[a-z][a-z0-9]*")


def write_report(warehouse: Path, output: Path) -> list[str]:
    """Write the report, and return the names of the marts left out for being stale."""
    # Imported here so that the command line starts without DuckDB and Jinja.
    from ukdemog.report.contents import read_contents
    from ukdemog.report.page import render

    _check_output(warehouse, output)
    with atomic_output(output) as temporary:
        contents = read_contents(warehouse)
        temporary.write_text(render(contents), encoding="utf-8")
    return contents.stale_marts


def write_briefing(
    warehouse: Path,
    place: str,
    output: Path | None = None,
    year: int | None = None,
    *,
    compare: Sequence[str] = (),
    practice: str | None = None,
    activity: str | None = None,
    ages: Sequence[str] = (),
) -> Path:
    """Write the briefing on a place, given by code or name, and return where it went.

    It is a workbook if `output` ends in .xlsx.
    """
    from ukdemog.report.briefing import read_briefing
    from ukdemog.report.briefing.choices import Choices
    from ukdemog.report.page import render_briefing
    from ukdemog.source import open_source

    if output:
        _check_output(warehouse, output, may_be_workbook=True)
    with open_source(warehouse) as source:
        parts = read_briefing(
            source, place, year, Choices((*compare,), practice, activity, (*ages,))
        )
    output = output or Path(f"briefing-{parts['stem']}.html")
    with atomic_output(output) as temporary:
        if output.suffix.lower() == ".xlsx":
            from ukdemog.report.briefing import workbook

            workbook.write(parts, temporary)
        else:
            temporary.write_text(render_briefing(parts), encoding="utf-8")
    return output


def _check_output(warehouse: Path, output: Path, *, may_be_workbook: bool = False) -> None:
    if output.exists() and warehouse.exists() and output.samefile(warehouse):
        raise UkdemogError(f"Cannot write the report to {output}: that is the warehouse.")
    suffix = output.suffix.lower()
    if not _OTHER_FORMAT.fullmatch(suffix) or (may_be_workbook and suffix == ".xlsx"):
        return
    if suffix == ".pdf":
        advice = "For a PDF, open the page in a browser and print it."
    elif may_be_workbook:
        advice = "Each table on the page downloads as CSV, and `ukdemog export` writes whole marts."
    else:
        advice = "For a workbook on one place give --place, and for tables use `ukdemog export`."
    what = (
        "a briefing is a page (.html) or a workbook (.xlsx)"
        if may_be_workbook
        else "the report is a page (.html)"
    )
    raise UkdemogError(f"Cannot write {output}: {what}, and not {suffix}. {advice}")
