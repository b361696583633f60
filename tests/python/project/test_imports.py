"""The library's parts import each other one way."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path

import pytest

import ukdemog

ROOT = Path(ukdemog.__file__).parent


def imports():
    """The parts that each part imports, counting imports inside functions."""
    found = defaultdict(set)
    for path in ROOT.rglob("*.py"):
        part = path.relative_to(ROOT).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert not getattr(node, "level", 0), f"{path} has a relative import"
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                names = [f"{prefix}{alias.name}.".split(".") for alias in node.names]
                found[part] |= {name[1] for name in names if name[0] == "ukdemog"} - {part}
    return found


def test_no_part_imports_one_that_imports_it():
    order = list(TopologicalSorter(imports()).static_order())
    chain = ["warehouse", "source", "places", "export", "report", "cli"]
    assert [part for part in order if part in chain] == chain


@pytest.mark.parametrize(
    "path",
    ["export.sql:identifier", "report.places:find_place", "report.names:AreaNames"],
)
def test_what_has_moved_keeps_its_released_path(path):
    module, name = path.split(":")
    assert callable(getattr(import_module(f"ukdemog.{module}"), name))
