"""Whole dbt builds: time, peak memory, slowest nodes, and how quickly the result answers."""

import json
import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from ukdemog.warehouse import marts, open_warehouse

PROJECT = Path(__file__).parents[1]
_BYTES_IN_MAXRSS = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Run:
    """One dbt command, from a cold start, with everything that it writes in `folder`."""

    folder: Path
    seconds: float
    peak_bytes: int

    @property
    def warehouse(self) -> Path:
        return self.folder / "ukdemog.duckdb"

    def slowest_nodes(self, most: int = 6) -> list[tuple[float, str]]:
        results = json.loads((self.folder / "run_results.json").read_text())["results"]
        timed = [(node["execution_time"], node["unique_id"].split(".")[2]) for node in results]
        return sorted(timed, reverse=True)[:most]

    def slowest_lookup(self) -> tuple[float, str]:
        """The longest that any mart takes to give one district's or one hospital's rows."""
        with open_warehouse(self.warehouse) as connection:
            names = list(marts(connection))
            keys = connection.execute(
                "select table_name, max(column_name) from information_schema.columns where "
                "table_schema = 'main' and column_name in ('area_code', 'provider_code') "
                "group by table_name"
            ).fetchall()
        return max((self._lookup(mart, key), mart) for mart, key in keys if mart in names)

    def _lookup(self, mart: str, key: str) -> float:
        with open_warehouse(self.warehouse) as connection:
            [(code,)] = connection.execute(f"select min({key}) from {mart}").fetchall()
        # A new connection, so that DuckDB has cached nothing.
        with open_warehouse(self.warehouse) as connection:
            started = time.perf_counter()
            connection.sql(f"from {mart} where {key} = '{code}'").to_arrow_table()
            return time.perf_counter() - started


def run_dbt(folder: Path, *arguments: str) -> Run:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    environment = os.environ | {
        "UKDEMOG_WAREHOUSE": str(folder / "ukdemog.duckdb"),
        "DBT_TARGET_PATH": str(folder),
        "DBT_LOG_PATH": str(folder),
    }
    command = [str(Path(sys.executable).with_name("dbt")), *arguments]
    started = time.perf_counter()
    process = subprocess.Popen(command, cwd=PROJECT, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"dbt {arguments[0]} failed: see {folder / 'dbt.log'}")
    return Run(folder, time.perf_counter() - started, usage.ru_maxrss * _BYTES_IN_MAXRSS)


def build(folder: Path, data_dir: Path | None) -> Run:
    return run_dbt(folder, "build", "--vars", json.dumps({"data_dir": data_dir and str(data_dir)}))
