"""What a user waits for after a full build: nothing changed, and one what-if at a time."""

from pathlib import Path

from builds import Run, run

_HEADER = "scenario,fertility_scale,mortality_scale,migration_scale,from_year"


def measure(full: Run, data_dir: Path, parse: float) -> None:
    size = full.warehouse.stat().st_size

    def row(change: str, *arguments: str) -> None:
        seconds = run(full.folder, "ukdemog", "build", *arguments, is_cold=False).seconds
        growth = full.warehouse.stat().st_size / size - 1
        print(f"| {change} | {seconds:.1f} s | {seconds / parse:.2f} | {growth:+.0%} |", flush=True)

    def write_scenario(fertility: float) -> None:
        text = f"{_HEADER}\nfewer_births,{fertility},1,1,2025\n"
        (data_dir / "cohort" / "scenarios.csv").write_text(text, encoding="utf-8")

    print("| Rebuild of `recent` after | Time | In P | File's growth so far |\n|---|--:|--:|--:|")
    row("no change")
    write_scenario(fertility=0.9)
    row("adding `scenarios.csv`")
    write_scenario(fertility=0.8)
    row("an edit to `scenarios.csv`")
    row("a change of the var `health_min_age`", "--vars", "{health_min_age: 60}")
