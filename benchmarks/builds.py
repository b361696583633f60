"""Whole dbt builds: time, peak memory, slowest nodes, and how quickly the result answers."""

import json
import os
import shutil
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ukdemog.warehouse import marts, open_warehouse

PROJECT = Path(__file__).parents[1]
_BYTES_IN_MAXRSS = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Run:
    """One command, with everything that it writes in `folder`."""

    folder: Path
    seconds: float
    peak_bytes: int
    processor_seconds: float

    @property
    def warehouse(self) -> Path:
        return self.folder / "ukdemog.duckdb"

    def rows(self) -> int:
        """Those stored in every table."""
        with open_warehouse(self.warehouse) as connection:
            [(rows,)] = connection.sql("select sum(estimated_size) from duckdb_tables()").fetchall()
        return int(rows)

    def results(self) -> list[dict[str, Any]]:
        return list(json.loads((self.folder / "run_results.json").read_bytes())["results"])

    def slowest_nodes(self, most: int = 6) -> list[tuple[float, str]]:
        timed = [(n["execution_time"], n["unique_id"].split(".")[2]) for n in self.results()]
        return sorted(timed, reverse=True)[:most]

    def slowest_lookup(self) -> tuple[float, str]:
        """The longest that any mart takes to give one district's or one hospital's rows."""
        with open_warehouse(self.warehouse) as connection:
            names = list(marts(connection))
            keys = connection.execute(
                "select table_name, max(column_name) from information_schema.columns where "
                "table_schema = 'main' and column_name in ('area_code', 'provider_code', "
                "'place_code') group by table_name"
            ).fetchall()
            codes = dict(
                connection.execute(
                    "select place_type, min(place_code) from places "
                    "where level not in ('county', 'country') group by all"
                ).fetchall()
            )

        def code(mart: str, key: str) -> str:
            kind = next((k for k in ("area", "small_area") if mart.startswith(k)), "district")
            return str(codes.get(kind if key == "area_code" else "provider"))

        return max(
            (self._seconds(f"from {mart} where {key} = '{code(mart, key)}'"), mart)
            for mart, key in keys
            if mart in names
        )

    def slowest_preview(self) -> tuple[float, str]:
        """The longest that any mart takes to give its first rows, as a SQL client asks for them."""
        with open_warehouse(self.warehouse) as connection:
            names = list(marts(connection))
        return max((self._seconds(f"from {mart} limit 100"), mart) for mart in names)

    def _seconds(self, query: str) -> float:
        # A new connection, so that DuckDB has cached nothing.
        with open_warehouse(self.warehouse) as connection:
            started = time.perf_counter()
            connection.sql(query).to_arrow_table()
            return time.perf_counter() - started


def run(folder: Path, program: str, *arguments: str, is_cold: bool = True) -> Run:
    if is_cold:
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
    environment = os.environ | {
        "UKDEMOG_WAREHOUSE": str(folder / "ukdemog.duckdb"),
        "DBT_TARGET_PATH": str(folder),
        "DBT_LOG_PATH": str(folder),
    }
    command = [str(Path(sys.executable).with_name(program)), *arguments]
    started = time.perf_counter()
    process = subprocess.Popen(
        command, cwd=PROJECT, env=environment, stdout=subprocess.DEVNULL, process_group=0
    )
    has_ended = threading.Event()
    with ThreadPoolExecutor() as pool:
        sampled = pool.submit(_peak_of_group, process.pid, has_ended)
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            process.terminate()
            raise
        finally:
            has_ended.set()
        seconds = time.perf_counter() - started
    if status:
        raise SystemExit(f"{program} {arguments[0]} failed: see {folder / 'dbt.log'}")
    peak = max(usage.ru_maxrss * _BYTES_IN_MAXRSS, sampled.result())
    return Run(folder, seconds, peak, usage.ru_utime + usage.ru_stime)


def _peak_of_group(group: int, has_ended: threading.Event) -> int:
    """The memory of a build and its worker processes together, looked at once a second."""
    peak = 0
    while not has_ended.wait(1):
        lines = subprocess.check_output(["ps", "-A", "-o", "pgid=,rss="], text=True).splitlines()
        used = sum(int(rss) for pgid, rss in map(str.split, lines) if int(pgid) == group)
        peak = max(peak, used * 1024)
    return peak


def build(folder: Path, data_dir: Path | None) -> Run:
    return run(folder, "ukdemog", "build", *(["--data-dir", str(data_dir)] if data_dir else []))
