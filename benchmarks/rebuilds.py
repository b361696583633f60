"""What a user waits for after a full build: nothing changed, and one what-if at a time."""

from pathlib import Path

from builds import Run, run

_HEADER = "scenario,fertility_scale,mortality_scale,migration_scale,from_year"


def measure(full: Run, data_dir: Path, parse: float) -> None:
    def row(change: str, aim: float, *arguments: str) -> None:
        seconds = run(full.folder, "ukdemog", "build", *arguments, is_cold=False).seconds
        print(f"| {change} | {seconds:.1f} s | {seconds / parse:.2f} | {aim:.1f} s |", flush=True)

    def write_scenario(fertility: float) -> None:
        text = f"{_HEADER}\nfewer_births,{fertility},1,1,2025\n"
        (data_dir / "cohort" / "scenarios.csv").write_text(text, encoding="utf-8")

    what_if = full.seconds / 3 + parse
    print("| Rebuild of `recent` after | Time | In P | Aim |\n|---|--:|--:|--:|")
    row("no change", parse / 2)
    write_scenario(fertility=0.9)
    row("adding `scenarios.csv`", what_if)
    write_scenario(fertility=0.8)
    row("an edit to `scenarios.csv`", what_if)
    row("a change of the var `health_min_age`", what_if, "--vars", "{health_min_age: 60}")
