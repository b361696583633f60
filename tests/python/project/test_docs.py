"""The dbt docs site, and the SQL in the manual."""

import json
import re

import pytest

from support.builds import PROJECT, copy_of, passed, target_of, ukdemog
from ukdemog.readers.catalogue import INPUTS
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


@pytest.fixture(scope="module")
def manifest(demo_warehouse):
    return json.loads((target_of(demo_warehouse) / "manifest.json").read_text())


def models_in(manifest, folder):
    nodes = manifest["nodes"].values()
    return {n["name"]: n for n in nodes if n["resource_type"] == "model" and n["fqn"][1] == folder}


def queries_in(text):
    return re.findall(r"```sql\n(.+?)```", text, re.S)


def test_the_front_page_links_every_mart_and_offers_real_tags(manifest):
    page = manifest["docs"]["doc.ukdemog.__overview__"]["block_contents"]
    assert set(re.findall(r"model\.ukdemog\.(\w+)", page)) == set(models_in(manifest, "marts"))
    folders = ("marts", "intermediate", "methods")
    tags = [node["tags"] for folder in folders for node in models_in(manifest, folder).values()]
    assert all(tags)
    offered = re.findall(r"tag:([a-z_]+)", page + (PROJECT / "models/_subjects.md").read_text())
    assert set(offered) <= {tag for its in tags for tag in its}


def test_every_marts_page_has_its_method_sources_limits_and_a_query_that_works(manifest, demo):
    for name, node in models_in(manifest, "marts").items():
        page = node["description"]
        for part in ("**Method.**", "**Sources.**", "**Limits.**"):
            assert part in page, name
        assert re.search("ONS|NHS England|Department|Greater London", page.split("**Sources")[1])
        assert "docs/" not in page, name
        [query] = queries_in(page)
        assert name in query
        assert demo.execute(query).fetchone(), name


def test_every_readers_page_names_its_files(manifest):
    pages = models_in(manifest, "readers")
    for entry in INPUTS.values():
        page = pages[f"raw_{entry.reader.split('.read_')[1]}"]["description"]
        assert f"`{entry.subfolder}/`" in page
        assert entry.description in page


def test_the_warehouse_has_every_description(manifest, demo):
    comments = demo.sql(
        "select table_name, column_name, comment from duckdb_columns() where schema_name = 'main'"
    ).fetchall()
    comments = {(table, column): comment for table, column, comment in comments}
    for name, node in models_in(manifest, "marts").items():
        for column, entry in node["columns"].items():
            assert comments[name, column] == entry["description"], (name, column)


def test_no_query_in_the_docs_counts_a_place_twice(manifest, demo):
    texts = [page.read_text() for page in PAGES]
    texts += [node["description"] for node in models_in(manifest, "marts").values()]
    queries = [query for text in texts for query in queries_in(text) if "place" in query]
    queries.append(twice := "select value from place_totals where place_code = 'E06900001'")

    def sizes():
        found = (demo.execute(query).df() for query in queries)
        return [(len(rows), rows.select_dtypes("number").sum().sum()) for rows in found]

    before = sizes()
    [(database,)] = demo.sql("select current_database()").fetchall()
    for name, node in models_in(manifest, "marts").items():
        if {"place_type", "place_code"} <= node["columns"].keys():
            demo.execute(
                f'create temp view {name} as from "{database}".main.{name} anti join (from '
                f'"{database}".main.places where is_duplicate) using (place_type, place_code)'
            )
    changed = [q for q, a, b in zip(queries, before, sizes(), strict=True) if a != pytest.approx(b)]
    assert changed == [twice]


def test_every_model_and_mart_column_is_described(demo, demo_warehouse):
    nodes = json.loads((target_of(demo_warehouse) / "manifest.json").read_text())["nodes"]
    models = {node["name"]: node for node in nodes.values() if node["resource_type"] == "model"}
    assert [name for name, node in models.items() if not node["description"]] == []
    survey_own = {"education_level", "labour_status", "monthly_income", "has_long_term_illness"}
    for name in marts(demo):
        node, columns = models[name], set(demo.sql(f"from {name}").columns)
        described = {column for column, entry in node["columns"].items() if entry["description"]}
        assert columns - survey_own == described, name
        assert "One row " in " ".join(node["description"].split()), name
        assert node["config"]["contract"]["enforced"] or columns & survey_own, name


def test_the_site_is_one_page_that_works_offline(demo_warehouse, tmp_path, load):
    warehouse = copy_of(demo_warehouse, tmp_path / "demo.duckdb")
    site = target_of(warehouse) / "static_index.html"
    assert passed(ukdemog(warehouse, "docs")) == f"Open {site}\n"
    page, trouble = load(site)
    for mart, publisher in (
        ("district_population", "subnational projections (snpp/)"),
        ("hospital_forecast", "overnight beds (KH03)"),
    ):
        page.goto(site.as_uri() + "#!/overview")
        page.get_by_role("link", name=mart, exact=True).last.click()
        page.get_by_text(publisher).first.wait_for()
    page.get_by_placeholder("Search for models").fill("export_nhp")
    page.get_by_text("New Hospital Programme").first.wait_for()
    assert trouble == []
