"""Re-running a build's compiled models and tests on a copy of its warehouse.

dbt takes many seconds to start, so the many small cases go through here instead.
"""

import json
import re
import shutil
from contextlib import contextmanager
from functools import cache
from graphlib import TopologicalSorter

import duckdb

from support.builds import target_of


@cache
def compiled_nodes(warehouse):
    manifest = json.loads((target_of(warehouse) / "manifest.json").read_text())
    return {key: node for key, node in manifest["nodes"].items() if node.get("compiled_code")}


class Sandbox:
    def __init__(self, warehouse, folder):
        self.nodes = compiled_nodes(warehouse)
        folder.mkdir(parents=True, exist_ok=True)
        self.connection = duckdb.connect(shutil.copy(warehouse, folder))
        # A checkpoint would wait for the whole copy to reach the disk.
        self.connection.execute(
            "pragma disable_checkpoint_on_shutdown; set checkpoint_threshold = '100GB'"
        )
        self._changed = set()

    @contextmanager
    def rolled_back(self):
        """Undoes whatever is done inside. After a statement fails, no other will run there."""
        self.connection.begin()
        try:
            yield self
        finally:
            self.connection.rollback()
            self._changed.clear()

    def rows(self, sql):
        return self.connection.execute(sql).fetchall()

    def value(self, sql):
        [(value,)] = self.rows(sql)
        return value

    def change(self, sql):
        """Run statements in which {model} is that model, turned into a table if it is a view."""
        self._changed |= set(re.findall(r"\w+", sql))
        for node in self._models().values():
            if f"{{{node['name']}}}" in sql:
                self._freeze(node)
                sql = sql.replace(f"{{{node['name']}}}", _relation(node))
        self.connection.execute(sql)

    def rebuild(self, *names, data_dir=None):
        """Run the named models, and those of their ancestors that a change has reached.

        Readers run only if given a data_dir.
        """
        if data_dir:
            self.set_python_vars(data_dir=str(data_dir))
        models = self._models()
        graph, pending = {}, [f"model.ukdemog.{name}" for name in names]
        while pending:
            key = pending.pop()
            graph[key] = [p for p in models[key]["depends_on"]["nodes"] if p in models]
            pending += [parent for parent in graph[key] if parent not in graph]
        for key in TopologicalSorter(graph).static_order():
            node = models[key]
            reaching = {node["name"], *(key.split(".")[2] for key in node["depends_on"]["nodes"])}
            if node["name"].startswith("raw_"):
                is_due = data_dir
            else:
                is_due = node["name"] in names or reaching & self._changed
            if is_due:
                self._run(node)

    def run(self, *names):
        for name in names:
            self._run(self.nodes[f"model.ukdemog.{name}"])

    def break_model(self, name, right, wrong):
        """Run a model with a fault in its SQL, and mark it for `rebuild`."""
        node = self.nodes[f"model.ukdemog.{name}"]
        assert right in node["compiled_code"]
        self._run(node | {"compiled_code": node["compiled_code"].replace(right, wrong)})

    def set_python_vars(self, **values):
        for node in self._models().values():
            declared = node["config"]["meta"].get("vars", ())
            if node["language"] == "python" and any(name in declared for name in values):
                self._changed.add(node["name"])
        current = json.loads(self.value("select vars from ukdemog_audit.current_vars"))
        self.connection.execute(
            "update ukdemog_audit.current_vars set vars = ?", [json.dumps(current | values)]
        )

    def findings(self, test):
        [node] = [node for node in self.nodes.values() if node["name"] == test]
        return self.rows(node["compiled_code"])

    def failing_tests(self, prefix):
        """The names of the failing tests in a subject's folders."""
        return [
            node["name"]
            for node in self.nodes.values()
            if node["resource_type"] == "test"
            and f"/{prefix}/" in node["original_file_path"]
            and self.rows(node["compiled_code"])
        ]

    def _models(self):
        return {key: node for key, node in self.nodes.items() if node["resource_type"] == "model"}

    def _freeze(self, node):
        if self._is_view(node):
            self.connection.execute(
                f"create table frozen as from {_relation(node)}; drop view {_relation(node)};"
                f"create table {_relation(node)} as from frozen; drop table frozen"
            )

    def _is_view(self, node):
        return self.value(f"select count(*) from duckdb_views() where view_name = '{node['name']}'")

    def _run(self, node):
        self._changed.add(node["name"])
        source = node["compiled_code"]
        if node["language"] == "python":
            module = {}
            exec(source, module)
            dbt = module["dbtObj"](lambda name: self.connection.sql(f"from {name}"))
            self.connection.register("result", module["model"](dbt, self.connection))
            source = "from result"
        kind = "view" if self._is_view(node) else "table"
        self.connection.execute(f"create or replace {kind} {_relation(node)} as ({source}\n)")


def _relation(node):
    return f"{node['schema']}.{node['name']}"
