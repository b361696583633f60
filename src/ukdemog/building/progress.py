"""One progress bar on a terminal, and a few plain lines in a pipe."""

import sys
import threading
from pathlib import PurePath
from typing import Any, Self

import click
from tqdm import tqdm

_BAR = "{desc:<34.34} {percentage:3.0f}%|{bar}| {n}/{total} [{elapsed}]"


class Progress:
    def __init__(self, *, is_shown: bool) -> None:
        self._is_shown = is_shown
        self._bar: tqdm[Any] | None = None
        self._running: dict[str, str] = {}
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        if self._is_shown and sys.stdout.isatty():
            self._bar = tqdm(file=sys.stdout, leave=False, dynamic_ncols=True, bar_format="{desc}")
        self.announce("Reading the project")
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def announce(self, step: str) -> None:
        if self._bar is not None:
            self._bar.set_description_str(step)

    def hear(self, event: Any) -> None:
        """dbt calls this with every event, from each of its threads."""
        name, data = event.info.name, event.data
        if name == "ConcurrencyLine" and data.node_count > 1:
            self._start(data.node_count)
        elif name in ("NodeStart", "NodeFinished") and self._bar is not None and self._bar.total:
            node = data.node_info
            if node.resource_type != "unit_test":
                with self._lock:
                    self._step(self._bar, node, is_finished=name == "NodeFinished")

    def _start(self, steps: int) -> None:
        if self._bar is not None:
            self._bar.bar_format = _BAR
            self._bar.reset(steps)
        elif self._is_shown:
            click.echo(f"Running {steps} models and tests.")

    def _step(self, bar: "tqdm[Any]", node: Any, *, is_finished: bool) -> None:
        if is_finished:
            self._running.pop(node.unique_id, None)
            bar.update()
        else:
            self._running[node.unique_id] = activity(
                node.node_name, node.node_path, node.resource_type
            )
        # Whatever has been running longest is what the user is waiting for.
        bar.set_description_str(next(iter(self._running.values()), "Finishing"))


def activity(name: str, path: str, kind: str) -> str:
    if kind == "test":
        return "Testing"
    if name.startswith(("raw_", "stg_")):
        return f"Reading {name[4:].replace('_', ' ')}"
    if name.startswith("int_"):
        return f"Building {name[4:].partition('__')[0]}"
    return f"Building {PurePath(path).parent.name or name}"
