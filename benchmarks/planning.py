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
        seconds = run(full.folder, "ukdemog", "build", is_cold=False).seconds
        print(f"\n{change} a plan rebuilds in {seconds:.0f} s, or {seconds / parse:.1f} P.")

    print("\n| Briefing | Page | Workbook |\n|---|--:|--:|")
    for name, place in BRIEFINGS.items():
        page, book = (_briefing(full, place, suffix) for suffix in ("html", "xlsx"))
        print(f"| {name} | {page:.1f} s | {book:.1f} s |", flush=True)

    practice = data_dir / "hospitals" / "practice.csv"
    practice.write_text("scenario,measure,yearly_change\nshorter,bed_days,-1%\n", encoding="utf-8")
    seconds = run(full.folder, "ukdemog", "build", is_cold=False).seconds
    print(f"\nAdding a practice rebuilds in {seconds:.0f} s, or {seconds / parse:.1f} P.")

    history.measure(full, parse)

    practice.unlink()
    (data_dir / "housing" / "planned_homes.csv").unlink()
    shutil.rmtree(data_dir / "small_areas")
    without = build(full.folder.with_name("without_small_areas"), data_dir)
    print(
        f"\nSmall areas add {(full.seconds - without.seconds) / parse:.1f} P and "
        f"{(size - without.warehouse.stat().st_size) / 1e6:.0f} MB to the build."
    )


def _briefing(full: Run, place: str, suffix: str) -> float:
    arguments = ("report", "--place", place, "--output", str(full.folder / f"briefing.{suffix}"))
    return run(full.folder, "ukdemog", *arguments, is_cold=False).seconds
