"""What small areas add to a build, and the waits for their rows, a briefing or a changed plan."""

import shutil
import time
from pathlib import Path

import history
from builds import Run, build, run

from ukdemog.warehouse import open_warehouse

LOOKUPS = {
    "One LSOA, in every variant": "area_code = 'E01006074'",
    "Leeds's small areas, in one": "district_code = 'E08000035' and variant = 'updated'",
    "Birmingham's, the most": "district_code = 'E08000025' and variant = 'updated'",
}
BRIEFINGS = {
    "A trust": "RTD",
    "An ICB": "QHM",
    "A district with a plan": "South Cambridgeshire",
    "A ward in it": "Cambourne",
}


def measure(full: Run, data_dir: Path, parse: float) -> None:
    size = full.warehouse.stat().st_size
    print("| Rows of `small_area_population` | Time |\n|---|--:|")
    for name, condition in LOOKUPS.items():
        with open_warehouse(full.warehouse) as connection:
            started = time.perf_counter()
            connection.sql(f"from small_area_population where {condition}").to_arrow_table()
            print(f"| {name} | {time.perf_counter() - started:.2f} s |", flush=True)

    for change, homes in (("Adding", 5000), ("Editing", 6000)):
        plan = (
            f"plan,area_code,year,to_year,homes,extra\nnew_town,E07000012,2026,2035,{homes},yes\n"
        )
        (data_dir / "housing" / "planned_homes.csv").write_text(plan, encoding="utf-8")
        _rebuild(full, f"{change} a plan", parse)

    local = data_dir / "cohort" / "local_scenarios.csv"
    for change, migrants in (("Adding", 500), ("Editing", 600)):
        rows = f"scenario,area_code,extra_migrants\ncampus,E08000035,{migrants}\n"
        local.write_text(rows, encoding="utf-8")
        _rebuild(full, f"{change} a local scenario", parse)

    print("\n| Briefing | Page | Workbook |\n|---|--:|--:|")
    for name, place in BRIEFINGS.items():
        page, book = (_briefing(full, place, suffix) for suffix in ("html", "xlsx"))
        print(f"| {name} | {page:.1f} s | {book:.1f} s |", flush=True)

    practice = data_dir / "hospitals" / "practice.csv"
    practice.write_text("scenario,measure,yearly_change\nshorter,bed_days,-1%\n", encoding="utf-8")
    _rebuild(full, "Adding a practice", parse)

    history.measure(full, parse)

    for path in (practice, local, data_dir / "housing" / "planned_homes.csv"):
        path.unlink()
    last = full
    for subject in ("schools", "small_areas"):
        shutil.rmtree(data_dir / subject)
        without = build(full.folder.with_name(f"without_{subject}"), data_dir)
        print(
            f"\n`{subject}/` adds {(last.seconds - without.seconds) / parse:.1f} P and "
            f"{(size - without.warehouse.stat().st_size) / 1e6:.0f} MB to the build."
        )
        last, size = without, without.warehouse.stat().st_size


def _rebuild(full: Run, change: str, parse: float) -> None:
    seconds = run(full.folder, "ukdemog", "build", is_cold=False).seconds
    print(f"\n{change} rebuilds in {seconds:.0f} s, or {seconds / parse:.1f} P.", flush=True)


def _briefing(full: Run, place: str, suffix: str) -> float:
    arguments = ("report", "--place", place, "--output", str(full.folder / f"briefing.{suffix}"))
    return run(full.folder, "ukdemog", *arguments, is_cold=False).seconds
