"""`make bench`: every benchmark, as Markdown. Name cases to run only those."""

import subprocess
import sys
from pathlib import Path
from statistics import median

import flows
import projection
from builds import PROJECT, Run, build, run_dbt

WORK = PROJECT / "target" / "bench"
REAL = PROJECT.parent / "shared" / "data" / "real"
BUILDS = ("demo", "real", "england", "tenfold")
CASES = (*BUILDS, "pandas", "flows")


def main(cases: list[str]) -> None:
    if unknown := set(cases) - set(CASES):
        raise SystemExit(f"No case {', '.join(unknown)}. The cases are {', '.join(CASES)}.")
    names = [name for name in BUILDS if name in cases and (name != "real" or REAL.is_dir())]
    runs = _builds(names) if names else {}
    if "pandas" in cases:
        name = "real" if REAL.is_dir() else "england"
        print(f"\nOn the {name} data:\n")
        projection.compare(runs.get(name) or build(WORK / name, _data_dir(name)))
    if "flows" in cases:
        print()
        flows.main()


def _builds(names: list[str]) -> dict[str, Run]:
    parse = median(run_dbt(WORK / "parse", "parse", "--no-partial-parse").seconds for _ in range(3))
    print(f"P, the median of three `dbt parse --no-partial-parse`, is {parse:.1f} s.\n")
    print("| Data | Time | In P | Peak memory | Warehouse | Slowest lookup |")
    print("|---|---|---|---|---|---|")
    runs = {}
    for name in names:
        run = runs[name] = build(WORK / name, _data_dir(name))
        lookup, mart = run.slowest_lookup()
        print(
            f"| {name} | {run.seconds:.0f} s | {run.seconds / parse:.1f} "
            f"| {run.peak_bytes / 1e9:.1f} GB | {run.warehouse.stat().st_size / 1e6:.0f} MB "
            f"| {lookup:.2f} s (`{mart}`) |",
            flush=True,
        )
    print("\nSlowest nodes, which overlap and wait on each other:\n")
    for name, run in runs.items():
        nodes = ", ".join(f"`{node}` {seconds:.0f} s" for seconds, node in run.slowest_nodes())
        print(f"- {name}: {nodes}")
    return runs


def _data_dir(name: str) -> Path | None:
    if name in ("demo", "real"):
        return REAL if name == "real" else None
    folder = WORK / f"{name}_files"
    # In its own process, as a child's peak memory starts from its parent's.
    command = [str(Path(sys.executable).with_name("ukdemog")), "demo", str(folder), "--size", name]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return folder


if __name__ == "__main__":
    main(sys.argv[1:] or list(CASES))
