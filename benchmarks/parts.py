"""What the variant `updated` and the ranges cost: their models and tests, built again alone."""

import json
import shutil
from datetime import datetime
from pathlib import Path

from builds import Run, run

SELECTIONS = {
    "updated": ("int_updated__*", "projection_accuracy", "path:tests/singular/updated"),
    "ranges": ("int_intervals__*+",),
}


def seconds(full: Run, data_dir: Path, part: str) -> float:
    """From the first node's start to the last one's end, which leaves out starting dbt."""
    folder = full.folder.with_name("parts")
    folder.mkdir(exist_ok=True)
    shutil.copy(full.warehouse, folder)
    options = ["--vars", json.dumps({"data_dir": str(data_dir)}), "--select", *SELECTIONS[part]]
    results = run(folder, "dbt", "build", *options, is_cold=False).results()
    times = [
        datetime.fromisoformat(step[edge])
        for node in results
        if not node["unique_id"].startswith("operation.")
        for step in node["timing"]
        for edge in ("started_at", "completed_at")
    ]
    return (max(times) - min(times)).total_seconds()
