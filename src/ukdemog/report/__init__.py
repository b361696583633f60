"""One self-contained HTML page that shows a warehouse's marts.

Each section is three files of one name: its queries in `sections/`, its words in
`templates/sections/` and its charts in `static/sections/`. `contents.SECTIONS` lists them.
"""

from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError


def write_report(warehouse: Path, output: Path) -> list[str]:
    """Write the report, and return the names of the marts left out for being stale."""
    # Imported here so that the command line starts without DuckDB and Jinja.
    from ukdemog.report.contents import read_contents
    from ukdemog.report.page import render

    if output.exists() and warehouse.exists() and output.samefile(warehouse):
        raise UkdemogError(f"Cannot write the report to {output}: that is the warehouse.")
    with atomic_output(output) as temporary:
        contents = read_contents(warehouse)
        temporary.write_text(render(contents), encoding="utf-8")
    return contents.stale_marts
