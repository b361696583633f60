"""The dbt docs site as one page, mended where it asks for files that do not exist."""

import sys
from pathlib import Path

from ukdemog.building import build_safely
from ukdemog.building.dbt_session import DbtSession
from ukdemog.building.memory import recall
from ukdemog.building.project import find_project
from ukdemog.building.request import Request
from ukdemog.building.scratch import scratch_copy
from ukdemog.warehouse import warehouse_path

_REPAIRS = {
    # A browser fetches a plain href before Angular has filled it in.
    'xlink:href="{{ getIcon(': 'ng-attr-href="{{ getIcon(',
    "${require('./assets/favicons/favicon.ico')}": "data:,",
}


def write_site() -> Path:
    project, warehouse = find_project([]), warehouse_path()
    if not warehouse.exists():  # Column types come from the warehouse.
        build_safely(None, None, [])
    request = Request(project, recall(warehouse, project.vars).vars, [], [])
    dbt = DbtSession(request, warehouse, verbose=False)
    # On a copy, as dbt wants to be the only program with the file open.
    with scratch_copy(warehouse, keep=False) as scratch, dbt.working_on(scratch):
        dbt.progress.announce("Writing the docs site")
        dbt.invoke("docs generate", static=True)
    page = dbt.target / "static_index.html"
    mend(page)
    return page


def mend(page: Path) -> None:
    html = page.read_text(encoding="utf-8")
    for fault, repair in _REPAIRS.items():
        html = html.replace(fault, repair)
    page.write_text(html, encoding="utf-8")


if __name__ == "__main__":
    mend(Path(sys.argv[1]))
