"""From one edition to the next, with real builds, and what `changes` then says."""

import hashlib
import re

import pytest
from python_calamine import CalamineWorkbook
from readers.saving import as_bytes

from support import parsing, templates
from support.builds import PROJECT, build, copy_of, passed, rows, ukdemog
from support.publisher import CONTENT, files_in, ons_pages
from ukdemog.fetch import sources

[HOUSEHOLDS] = sources.choose(["households"], "2022")
[ESTIMATES] = sources.choose(["estimates"], "2022")
NEXT = "2024basedhhpsmigrationcategoryvariant.xlsx"


@pytest.fixture
def data(demo_files):
    return demo_files


@pytest.fixture
def warehouse(demo_warehouse, tmp_path, monkeypatch):
    path = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    monkeypatch.setenv("UKDEMOG_WAREHOUSE", str(path))
    monkeypatch.setenv("DBT_LOG_PATH", str(tmp_path))
    monkeypatch.chdir(PROJECT)
    return path


def test_the_next_edition_is_fetched_built_and_explained(run, server, data, warehouse):
    [old] = data.glob("housing/*hhps*")
    title, *table = CalamineWorkbook.from_path(old).get_sheet_by_name("414").to_python()
    old.rename(data / HOUSEHOLDS.path)
    header, first, *rest = (row for row in table if any(row))
    header = [cell.replace("2018", "2019") for cell in header]
    first = [*first[:2], *(1.1 * households for households in first[2:])]
    newer = as_bytes(".xlsx", {"414": [title, header, first, *rest]})
    server.content |= ons_pages(HOUSEHOLDS, {"2024basedmigrationcategory": {NEXT: newer}})
    code, contents = first[0], warehouse.read_bytes()
    query = f"select value from outlook where place_code = '{code}' and measure = 'households'"
    [(before,)] = rows(warehouse, f"{query} and year = 2030")

    with parsing.reused(), templates.compiled_once():
        result = run("households", "--newest")
    assert result.exit_code == 0, result.output
    assert files_in(data)[f"housing/{NEXT}"] == newer
    assert warehouse.read_bytes() == contents

    (data / "cohort/scenarios.csv").unlink()
    options = ("--select", "+outlook", "+places", "+areas", "+area_members", "+providers")
    untested = ("--exclude-resource-type", "test unit_test")
    *_, cause, largest = passed(build(warehouse, "--data-dir", data, *options, *untested)).split(
        "\n"
    )[:-1]
    assert f"housing/{NEXT}" in cause
    assert "scenarios" not in cause
    assert re.match(r"The largest move is .+, (Households|Homes needed), \d{4}: ", largest)

    [(after,)] = rows(warehouse, f"{query} and year = 2030")
    assert after > 1.05 * before
    output = passed(ukdemog(warehouse, "changes", "--place", code, "--year", "2030"))
    assert f"housing/{NEXT}: added" in output
    assert "cohort/scenarios.csv: removed" in output
    assert f"Households, 2030: {before:,.0f} -> {after:,.0f}" in output
    reached = re.search(r"Households, 2030: .+?reached by: (.+?)\n", output, re.DOTALL)[1]
    assert NEXT in reached
    assert "scenarios" not in reached
    assert "Unchanged: People;" in output
    assert rows(
        warehouse, f"select build_id, value from outlook_history_inputs where name like '%{NEXT}'"
    ) == [(2, hashlib.sha256(newer).hexdigest())]


def test_a_file_that_reads_but_does_not_fit_is_refused(run, server, data, warehouse):
    """Its districts are not the demo's."""
    newer = {"myebtablesuk20112026.xlsx": CONTENT[ESTIMATES.file_name]}
    server.content |= ons_pages(ESTIMATES, {"mid2011tomid2026": newer})
    server.faults[ESTIMATES.file_name] = iter([404])
    before = files_in(data)
    with parsing.reused(), templates.compiled_once():
        result = run("estimates", "--newest")
    refusal = result.stderr.partition("refused estimates/myebtablesuk20112026.xlsx: ")[2]
    assert refusal.startswith("the folder does not build with it"), result.output
    assert "E06000901" in refusal
    assert files_in(data) == before
