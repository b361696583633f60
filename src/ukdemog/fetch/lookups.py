"""Lookups from ONS's Open Geography Portal, which sends them as pages of JSON."""

import csv
import io
import json
from typing import IO, Any

from ukdemog.errors import UkdemogError
from ukdemog.fetch.download import Ask, ask, download
from ukdemog.readers.boundary import limits


def download_lookup(url: str, file_name: str, into: IO[bytes], ask: Ask = ask) -> None:
    """Fill `into` with every page as one CSV. A mirror may hold that CSV itself."""
    rows: list[dict[str, Any]] = []
    previous = None
    while True:
        offset = f"{'&' if '?' in url else '?'}resultOffset={len(rows)}" if rows else ""
        download(url + offset, file_name, into, ask)
        reply = into.read()
        if not rows and not reply.lstrip().startswith(b"{"):
            break
        page, has_more = _page(reply)
        if not page or page == previous:
            raise UkdemogError(f"the portal sent no new rows after row {len(rows)}")
        rows, previous = rows + page, page
        limits.check_rows(file_name, len(rows))
        if not has_more:
            _write(rows, into)
            break
    into.seek(0)


def _page(reply: bytes) -> tuple[list[dict[str, Any]], bool]:
    try:
        answer = json.loads(reply)
        if "error" in answer:  # With the status 200.
            raise UkdemogError(f"the portal answered with an error: {answer['error']}")
        rows = [dict(feature["attributes"]) for feature in answer["features"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise UkdemogError("the portal's answer is not a table of rows") from None
    return rows, bool(answer.get("exceededTransferLimit"))


def _write(rows: list[dict[str, Any]], into: IO[bytes]) -> None:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows(rows)
    into.seek(0)
    into.truncate()
    into.write(text.getvalue().encode(errors="replace"))
