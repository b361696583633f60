"""What a build shows while it runs."""

import sys
from types import SimpleNamespace

from ukdemog.building.progress import Progress


def event(name, **data):
    return SimpleNamespace(info=SimpleNamespace(name=name), data=SimpleNamespace(**data))


def show_a_build():
    names = {"raw_npp": "readers/raw_npp.py", "births_ratios": "marts/births/births_ratios.sql"}
    with Progress(is_shown=True) as progress:
        progress.hear(event("ConcurrencyLine", node_count=2))
        for name, path in names.items():
            node = SimpleNamespace(
                unique_id=name, node_name=name, node_path=path, resource_type="model"
            )
            progress.hear(event("NodeStart", node_info=node))
            progress.hear(event("NodeFinished", node_info=node))


def test_a_pipe_gets_a_plain_line(capsys):
    show_a_build()
    assert capsys.readouterr().out == "Running 2 models and tests.\n"


def test_a_terminal_gets_one_line_that_names_the_subject(capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    show_a_build()
    shown = capsys.readouterr().out
    assert "\n" not in shown
    assert shown.index("Reading npp") < shown.index("Building births") < shown.index("2/2")
