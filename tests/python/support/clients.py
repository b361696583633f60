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
connection.execute("set enable_progress_bar = false")
names = connection.sql("select table_schema, table_name from information_schema.tables").fetchall()
# A view of every place is read for one, as `limit` would not spare it the rest.
first = "select min(place_code) from places where place_type = 'provider'"
has_places = ("main", "places") in names
code = connection.sql(first).fetchall()[0][0] if has_places else None
assert names
faults = []
for schema, name in names:
    try:
        rows = connection.sql(f'from "{schema}"."{name}"')
        for key in {"place_code", "provider_code"} & {*rows.columns} if code else ():
            rows = rows.filter(f"{key} = '{code}'")
        rows.limit(1).arrow()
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
