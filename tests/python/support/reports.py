"""Working the report's controls, and reading what it then shows."""

import re

import pytest


def choose(page, section=None, **labels):
    """With no section, the controls are the whole page's."""
    for control, label in labels.items():
        name = "-".join(filter(None, [section, *control.split("_")]))
        page.select_option(f"#{name}", label=str(label))


def drawn(page, chart, name, axis="y"):
    return page.locator(f"#{chart}").evaluate(
        "(chart, [name, axis]) => chart.data.find((trace) => trace.name === name)[axis]",
        [name, axis],
    )


def expected(connection, sql, within=0.501):
    values = [row[0] for row in connection.execute(sql).fetchall()]
    assert values
    return pytest.approx(values, abs=within)


def table_rows(page, table):
    return page.locator(f"#{table} tbody tr").evaluate_all(
        "(rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim()))"
    )


def figures(*texts):
    plain = " ".join(texts).replace("\N{MINUS SIGN}", "-").replace(",", "")
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", plain)]
