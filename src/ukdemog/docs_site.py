"""Mending dbt's static docs page, which asks for files that do not exist."""

import sys
from pathlib import Path

_REPAIRS = {
    # A browser fetches a plain href before Angular has filled it in.
    'xlink:href="{{ getIcon(': 'ng-attr-href="{{ getIcon(',
    "${require('./assets/favicons/favicon.ico')}": "data:,",
}


def mend(page: Path) -> None:
    html = page.read_text(encoding="utf-8")
    for fault, repair in _REPAIRS.items():
        html = html.replace(fault, repair)
    page.write_text(html, encoding="utf-8")


if __name__ == "__main__":
    mend(Path(sys.argv[1]))
