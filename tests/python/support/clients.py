"""Older releases of DuckDB, which `make clients` installs."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

CLIENTS = ("1.1.3", "1.4.1")
_SCRIPT = """
import json, sys
sys.path.insert(0, sys.argv[1])
import duckdb
assert sys.argv[1].endswith(duckdb.__version__)
connection = duckdb.connect(sys.argv[2], read_only=True)
names = connection.sql("select table_schema, table_name from information_schema.tables").fetchall()
assert names
faults = []
for schema, name in names:
    try:
        connection.sql(f'from "{schema}"."{name}" limit 1').arrow()
    except duckdb.Error as error:
        faults.append(f"{name}: {error}")
print(json.dumps(faults))
"""


def unreadable(warehouse, client):
    folder = Path(sys.prefix) / "clients" / client
    if not folder.is_dir():
        pytest.skip(f"needs DuckDB {client}: run `make clients`")
    command = [sys.executable, "-c", _SCRIPT, folder, warehouse]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
