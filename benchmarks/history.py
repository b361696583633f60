"""What keeping the history of `outlook` costs a build, in time and in space."""

import re
from datetime import datetime

from builds import Run, run

from ukdemog.warehouse import open_warehouse

# The first statement of the macro keep_history, and the answer to its last.
_SPAN = re.compile(
    r"^(\d\d:\d\d:\d\d\.\d+) [^\n]*On master:[^\n]*\s+delete from ukdemog_audit\.history_builds"
    r".*?where model in \('outlook_history'.*?^(\d\d:\d\d:\d\d\.\d+) ",
    re.DOTALL | re.MULTILINE,
)
_MOVES_MOST = "{updated_trend_weight: 0.3, population_interval_level: 0.8, bed_occupancy: 0.9}"


def measure(full: Run, parse: float) -> None:
    print("\n| History, after | Time | In P | Figures stored | Space |\n|---|--:|--:|--:|--:|")
    for change, given in (
        ("a what-if", "{housing_response: 0.7}"),
        ("a change of trend and of ranges", _MOVES_MOST),
    ):
        before = _size(full)
        for log in full.folder.glob("dbt.log*"):
            log.unlink()
        run(full.folder, "ukdemog", "build", "--vars", given, is_cold=False)
        logs = sorted(full.folder.glob("dbt.log*"), reverse=True)
        seconds = time_spent("".join(log.read_text(encoding="utf-8") for log in logs))
        rows, size = (now - then for now, then in zip(_size(full), before, strict=True))
        print(
            f"| {change} | {seconds:.2f} s | {seconds / parse:.2f} | {rows:,} | "
            f"{size / 1e6:.1f} MB |"
        )


def time_spent(log: str) -> float:
    spans = [[datetime.strptime(t, "%H:%M:%S.%f") for t in span] for span in _SPAN.findall(log)]
    if not spans:
        raise SystemExit("dbt's log does not show the macro keep_history.")
    return sum((end - start).total_seconds() for start, end in spans)


def _size(full: Run) -> tuple[int, int]:
    with open_warehouse(full.warehouse) as connection:
        [(rows, size)] = connection.sql(
            """
            select
                (select count(*) from ukdemog_audit.history_figures),
                count(distinct block_id) * (select max(block_size) from pragma_database_size())
            from pragma_storage_info('ukdemog_audit.history_figures') where block_id >= 0
            """
        ).fetchall()
    return rows, size
