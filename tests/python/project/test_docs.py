"""The dbt docs site, and the SQL in the manual."""

import json
import re

import pytest

from support.builds import PROJECT, copy_of, passed, target_of, ukdemog
from ukdemog.warehouse import marts

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
COOKBOOK = re.findall(
    r"^## (.+?)\n.*?```sql\n(.+?)```", (PROJECT / "docs/cookbook.md").read_text(), re.S | re.M
)


@pytest.mark.parametrize("query", [pytest.param(sql, id=title) for title, sql in COOKBOOK])
def test_a_cookbook_query_gives_rows(demo, query):
    rows = demo.execute(query).fetchall()
    assert rows
    assert None not in rows[-1]


def test_the_cookbooks_python_gives_a_frame(demo_warehouse, tmp_path, monkeypatch):
    copy_of(demo_warehouse, tmp_path / "ukdemog.duckdb")
    monkeypatch.chdir(tmp_path)
    [code] = re.findall(r"```python\n(.+?)```", (PROJECT / "docs/cookbook.md").read_text(), re.S)
    exec(code, names := {})
    assert "principal_proj" in set(names["frame"]["variant"])


def test_the_readme_shows_what_its_query_gives(demo):
    readme = (PROJECT / "README.md").read_text()
    query, shown = re.search(r"```sql\n(.+?)```\s*```text\n(.+?)```", readme, re.S).groups()
    assert str(demo.sql(query)).strip() == shown.strip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_heading(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_every_model_and_mart_column_is_described(demo, demo_warehouse):
    nodes = json.loads((target_of(demo_warehouse) / "manifest.json").read_text())["nodes"]
    models = {node["name"]: node for node in nodes.values() if node["resource_type"] == "model"}
    assert [name for name, node in models.items() if not node["description"]] == []
    survey_own = {"education_level", "labour_status", "monthly_income", "has_long_term_illness"}
    for name in marts(demo):
        node, columns = models[name], set(demo.sql(f"from {name}").columns)
        described = {column for column, entry in node["columns"].items() if entry["description"]}
        assert columns - survey_own == described, name
        assert "One row " in node["description"], name
        assert node["config"]["contract"]["enforced"] or columns & survey_own, name


def test_the_site_is_one_page_that_works_offline(demo_warehouse, tmp_path, load):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    site = target_of(warehouse) / "static_index.html"
    assert passed(ukdemog(warehouse, "docs")) == f"Open {site}\n"
    page, trouble = load(site)
    page.get_by_role("link", name="district_population").last.click()
    page.get_by_text("One row for each variant").first.wait_for()
    page.get_by_placeholder("Search for models").fill("export_nhp")
    page.get_by_text("New Hospital Programme").first.wait_for()
    assert trouble == []
