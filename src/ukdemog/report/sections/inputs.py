"""The files that the warehouse was read from."""

from typing import Any

from ukdemog.source import Source


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("input_files"):
        return None
    return {"files": source.rows('select path, input, "rows", sha256 from input_files order by 1')}
