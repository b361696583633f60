"""The shape of the graph, and the vars that each node declares."""

import json
import re
from graphlib import TopologicalSorter

import pytest

from support import release
from support.builds import PROJECT, target_of

MAY_READ = {
    "readers": {"readers"},
    "staging": {"readers", "staging", "seed"},
    "intermediate": {"staging", "intermediate", "seed"},
    "marts": {"staging", "intermediate", "seed"},
}


@pytest.fixture(scope="module")
def manifest(demo_warehouse):
    return json.loads((target_of(demo_warehouse) / "manifest.json").read_text())


def edges(manifest):
    nodes = manifest["nodes"]
    for node in nodes.values():
        if node["resource_type"] == "model":
            yield from ((node, nodes[parent]) for parent in node["depends_on"]["nodes"])


def layer(node):
    folder = "seed" if node["resource_type"] == "seed" else node["fqn"][1]
    return "intermediate" if folder == "methods" else folder


def test_layers_run_one_way(manifest):
    wrong = {
        (child["name"], parent["name"])
        for child, parent in edges(manifest)
        if layer(parent) not in MAY_READ[layer(child)]
    }
    # It lists what the readers have recorded, and reads no row of the inventory.
    assert wrong == {("input_files", "raw_inventory")}


def test_no_subject_reads_one_that_reads_it(manifest):
    graph = TopologicalSorter()
    for child, parent in edges(manifest):
        subjects = [node["name"].split("__")[0] for node in (child, parent)]
        if layer(child) == layer(parent) == "intermediate" and len(set(subjects)) == 2:
            graph.add(*subjects)
    order = list(graph.static_order())
    chain = ["int_geography", "int_projection", "int_places", "int_measures", "int_intervals"]
    assert [subject for subject in order if subject in chain] == chain


def test_every_node_declares_just_the_vars_that_it_uses(manifest):
    macros = {
        macro["name"]: macro["macro_sql"]
        for macro in manifest["macros"].values()
        if macro["package_name"] == "ukdemog"
    }
    known = set(release.project_vars(PROJECT))

    def used(code):
        called = set(re.findall(r"(\w+)\(", code)) & macros.keys()
        inner = (used(macros[name].split("%}", 1)[1].replace(f"{name}(", "")) for name in called)
        return known.intersection(re.findall(r"var\(['\"](\w+)", code)).union(*inner)

    # A Python model is given only the vars that it declares.
    wrong = {
        node["name"]: used(node["raw_code"])
        for node in manifest["nodes"].values()
        if node["resource_type"] in ("model", "test") and node["language"] == "sql"
        if used(node["raw_code"]) != set(node["config"]["meta"].get("vars", ()))
    }
    assert wrong == {}
