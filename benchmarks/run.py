"""`make bench`: every benchmark, as Markdown. Name cases to run only those."""

import functools
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

import flows
import large_files
import parts
import planning
import projection
import rebuilds
from builds import PROJECT, Run, build, run

WORK = PROJECT / "target" / "bench"
SHARED = PROJECT.parent / "shared"
REAL = SHARED / "data" / "real"
REAL_BUILDS = ("real", "recent")


def main(names: list[str]) -> None:
    cases: dict[str, Callable[[], None]] = {
        "demo": functools.partial(_whole_build, "demo"),
        "real": functools.partial(_whole_build, "real"),
        "recent": functools.partial(_whole_build, "recent"),
        "parts": _parts,
        "rebuilds": lambda: rebuilds.measure(_built("recent"), _data_dir("recent"), _parse()),
        "planning": _planning,
        "large_files": lambda: large_files.measure(WORK / "large_files"),
        "england": functools.partial(_whole_build, "england"),
        "tenfold": _tenfold,
        # Last, as a child's peak memory starts from its parent's.
        "flows": flows.main,
        "pandas": lambda: projection.compare(_built("real" if REAL.is_dir() else "england")),
    }
    if unknown := set(names) - set(cases):
        raise SystemExit(f"No case {', '.join(unknown)}. The cases are {', '.join(cases)}.")
    for name in (name for name in cases if name in names or not names):
        print(f"\n## {name}\n", flush=True)
        if name in (*REAL_BUILDS, "parts", "rebuilds", "planning") and not REAL.is_dir():
            print(f"Skipped, as there is no {REAL}.")
        else:
            cases[name]()


@functools.cache
def _parse() -> float:
    parses = [run(WORK / "parse", "dbt", "parse", "--no-partial-parse") for _ in range(3)]
    seconds = median(each.seconds for each in parses)
    print(f"P, the median of three `dbt parse --no-partial-parse`, is {seconds:.1f} s.\n")
    return seconds


@functools.cache
def _built(name: str) -> Run:
    return build(WORK / name, None if name == "demo" else _data_dir(name))


def _whole_build(name: str) -> None:
    parse, built = _parse(), _built(name)
    lookup, mart = built.slowest_lookup()
    preview, previewed = built.slowest_preview()
    nodes = ", ".join(f"`{node}` {seconds:.0f} s" for seconds, node in built.slowest_nodes())
    print(
        "| Case | Time | In P | Peak memory | Stored rows | Warehouse | Slowest lookup |\n"
        "|---|--:|--:|--:|--:|--:|--:|\n"
        f"| `{name}` | {built.seconds:.0f} s | {built.seconds / parse:.1f} "
        f"| {built.peak_bytes / 1e9:.1f} GB | {built.rows() / 1e6:.1f} million "
        f"| {built.warehouse.stat().st_size / 1e6:.0f} MB | {lookup:.2f} s (`{mart}`) |\n\n"
        f"The slowest `limit 100` took {preview:.2f} s (`{previewed}`). "
        f"It used {built.processor_seconds:.0f} s of processor time. "
        f"Slowest nodes, which overlap and wait on each other: {nodes}."
    )


def _planning() -> None:
    _whole_build("planning")
    planning.measure(_built("planning"), _data_dir("planning"), _parse())


def _tenfold() -> None:
    _whole_build("tenfold")
    small, large = _built("england"), _built("tenfold")
    print(
        f"\nThat is {large.rows() / small.rows():.1f} times the rows of `england`, "
        f"in {large.seconds / small.seconds:.1f} times as long."
    )


def _parts() -> None:
    print(f"| Case | {' | '.join(parts.SELECTIONS)} |\n|---|--:|--:|")
    for name in REAL_BUILDS:
        times = [parts.seconds(_built(name), _data_dir(name), part) for part in parts.SELECTIONS]
        print(f"| `{name}` | {' | '.join(f'{each:.1f} s' for each in times)} |", flush=True)


@functools.cache
def _data_dir(name: str) -> Path:
    if name == "real":
        return REAL
    folder = WORK / f"{name}_files"
    shutil.rmtree(folder, ignore_errors=True)
    if name in ("recent", "planning"):
        options = ["--planning"] if name == "planning" else []
        subprocess.run([SHARED / "overlay", *options, folder], check=True)
        return folder
    # In its own process, as a child's peak memory starts from its parent's.
    command = [str(Path(sys.executable).with_name("ukdemog")), "demo", str(folder), "--size", name]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return folder


if __name__ == "__main__":
    main(sys.argv[1:])
