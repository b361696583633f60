"""`fetch --check` and `--newest`, against a mirror of the publishers' pages."""

import json

import pytest
from readers import samples
from readers.saving import as_bytes

from support.publisher import CONTENT, files_in, lookup_page, national, ons_pages, put, snpp
from ukdemog.fetch import held, sources
from ukdemog.fetch.trial import Trial

[MYE] = sources.choose(["mye"], "2022")
[DWELLINGS] = sources.choose(["dwellings"], "2022")
OURS, NEXT = "mid2011tomid2025detailedtimeseries", "mid2011tomid2026detailedtimeseries"
NEXT_FILE = "myebtablesenglandwales20112026.xlsx"
NEXT_MYE = as_bytes(".xlsx", {"MYEB2": samples.mye_table(), "Notes": [["2026"]]})
[PAGE] = ons_pages(MYE, {})
SEARCH = "www.arcgis.com/sharing/rest/search?q=orgid:ESMARspQHYMw9BZ9&f=json&num=100&start="


@pytest.fixture
def trials(monkeypatch):
    """Stands in for the build, which test_next_edition.py runs. It fails on the paths in `bad`."""

    def failure(self, added, removed):
        trials.append((sorted(added), list(removed)))
        return "E06000999 is in no lookup." if trials.bad & set(added) else None

    trials = type("Trials", (list,), {"bad": set()})()
    monkeypatch.setattr(Trial, "__init__", lambda *_: None)
    monkeypatch.setattr(Trial, "failure", failure)
    return trials


@pytest.fixture
def published(run, server):
    """The listed MYEB2 is in the folder, and ONS has the next."""
    run("mye")
    server.content |= ons_pages(MYE, {NEXT: {"notes.xlsx": b"", NEXT_FILE: NEXT_MYE}, OURS: {}})


def inputs_in(data):
    return {path: content for path, content in files_in(data).items() if path != held.RECORD}


def test_check_tells_the_newest_from_a_newer_and_writes_nothing(run, server, data):
    server.content |= ons_pages(MYE, {OURS: {}, "mid2011tomid2023": {}})
    assert run("mye", "--check").stdout.startswith("missing mye: nothing in the folder")
    assert not data.exists()
    run("mye")
    assert run("mye", "--check").stdout.startswith(f"current mye: {MYE.path}")
    server.content |= ons_pages(MYE, {NEXT: {NEXT_FILE: NEXT_MYE}, OURS: {}})
    output = run("mye", "--check").stdout
    assert output.startswith(f"newer   mye: {MYE.path}")
    assert f"{NEXT}/{NEXT_FILE}" in output
    assert set(files_in(data)) == {MYE.path}


def test_check_covers_every_input_and_names_the_page_where_it_cannot_tell(run):
    run()
    result = run("--check")
    assert result.exit_code == 0
    assert "current" not in result.stdout
    for source in sources.choose([], "2022"):
        assert f"unknown {source.name}: {source.folder}/" in result.stdout
        assert source.page in result.stdout
    assert (
        "beds: hospitals/Beds-Open-Overnight-Web_File-Q4-2025-26.xlsx and 9 more" in result.stdout
    )


@pytest.mark.usefixtures("published")
def test_only_newest_takes_a_newer_edition_and_the_old_one_is_put_aside(run, server, data, trials):
    run("mye", "--overwrite")
    assert set(server.requests) == {MYE.file_name}
    assert run("mye", "--newest").exit_code == 0
    assert trials == [([f"mye/{NEXT_FILE}"], [MYE.path])]
    [aside] = data.glob(f"_replaced/*/{MYE.path}")
    after = {
        f"mye/{NEXT_FILE}": NEXT_MYE,
        aside.relative_to(data).as_posix(): CONTENT[MYE.file_name],
    }
    assert inputs_in(data) == after
    for again in ((), ("--overwrite",), ("--newest",)):
        assert "is a newer edition" in run("mye", *again).stdout
        assert inputs_in(data) == after
    assert run("mye", "--check").stdout.startswith(f"current mye: mye/{NEXT_FILE}")


def listing_of(*uris):
    return json.dumps({"datasets": [{"uri": uri} for uri in uris]}).encode()


@pytest.mark.usefixtures("published", "trials")
@pytest.mark.parametrize(
    ("pages", "cause"),
    [
        ({PAGE: None}, "answered 404"),
        ({PAGE: b"<!DOCTYPE html><html>Sorry</html>"}, "a web page"),
        ({PAGE: b"{not json}"}, "not JSON"),
        ({PAGE: b'{"editions": []}'}, "changed shape"),
        ({PAGE: b'{"datasets": [{"uri": 7}]}'}, "changed shape"),
        ({PAGE: listing_of()}, f"no longer lists the edition {OURS}"),
        ({PAGE: listing_of("@elsewhere.example/mid2030")}, "not an edition of that dataset"),
        (ons_pages(MYE, {NEXT: {f"../{NEXT_FILE}": NEXT_MYE}}), "no file that is plainly the next"),
        (ons_pages(MYE, {"current": {}, OURS: {}}), "lists the edition current"),
    ],
)
def test_a_dead_or_changed_page_is_never_taken_for_no_news(run, server, data, pages, cause):
    server.content = {name: body for name, body in (server.content | pages).items() if body}
    for flag in ("--check", "--newest"):
        output = run("mye", flag).stdout
        assert "unknown " in output
        assert cause in output
        assert MYE.page in output
    assert files_in(data) == {MYE.path: CONTENT[MYE.file_name]}


@pytest.mark.usefixtures("published")
def test_a_newer_file_that_its_reader_refuses_changes_nothing(run, server, data, trials):
    server.content |= ons_pages(MYE, {NEXT: {NEXT_FILE: as_bytes(".xlsx", [["new", "shape"]])}})
    result = run("mye", "--newest")
    assert result.exit_code == 1
    assert f"refused mye/{NEXT_FILE}: " in result.stderr
    assert "missing column" in result.stderr
    assert (files_in(data), trials) == ({MYE.path: CONTENT[MYE.file_name]}, [])


@pytest.mark.usefixtures("published")
def test_a_file_that_the_user_saved_is_not_replaced(run, data, trials):
    (data / MYE.path).rename(data / "mye/my MYEB2.xlsx")
    assert f"kept    mye/{NEXT_FILE}: mye/my MYEB2.xlsx is the" in run("mye", "--newest").stdout
    assert (set(files_in(data)), trials) == ({"mye/my MYEB2.xlsx"}, [])


@pytest.mark.usefixtures("published")
def test_projections_move_together_and_a_misfit_holds_back_no_other_input(
    run, server, data, trials
):
    england = sources.choose(["npp"], "2022")[-1]
    people, births = sources.choose(["snpp"], "2022")
    server.content |= ons_pages(england, {"2026based": {"en2.zip": national("en", 2026, "")}})
    for source, component in ((people, "Population"), (births, "Births")):
        name = source.file_name.replace("2022", "2026").replace("23", "")
        editions = {
            "2026basedfiveyear": {"2026snpppopulationsyoa5yr.zip": b"another variant"},
            "2026basedmigrationcategory": {name: snpp(2026, component)},
        }
        server.content |= ons_pages(source, editions)
    trials.bad = {"snpp/migration_category/2026snppbirthsmigcat.zip"}
    result = run("npp", "snpp", "mye", "--newest")
    assert [len(added) for added, _ in trials] == [4, 1, 2, 1]
    assert result.stderr.count("does not build with it. E06000999 is in no lookup") == 2
    found = set(files_in(data))
    assert {"npp/2026/en2.zip", england.path, f"mye/{NEXT_FILE}"} <= found
    assert {path for path in found if "snpp" in path} == {people.path, births.path}


def test_gov_uk_redirects_to_a_replacement_of_the_same_name(run, server, data, trials):
    listed = DWELLINGS.url.removeprefix("https://")
    newer = "assets.publishing.service.gov.uk/media/7b/LiveTable125.ods"
    revised = as_bytes(".ods", samples.live_table_125() | {"Revisions": [["None"]]})
    server.content |= {listed: CONTENT[DWELLINGS.file_name], newer: revised}
    run("dwellings")
    assert "has not been replaced. Look for another at" in run("dwellings", "--check").stdout
    server.redirects[listed] = f"https://{newer}"
    assert run("dwellings", "--check").stdout.startswith("newer")
    run("dwellings", "--newest")
    run("dwellings", "--newest")
    assert (files_in(data)[DWELLINGS.path], len(trials)) == (revised, 1)
    assert not run("dwellings", "--check").stdout.startswith("newer")
    run("dwellings", "--overwrite")
    assert run("dwellings", "--check").stdout.startswith("newer")


@pytest.mark.usefixtures("published", "trials")
@pytest.mark.parametrize(
    "elsewhere",
    [
        "https://elsewhere.example/a.xlsx",
        "//elsewhere.example/a.xlsx",
        "https://www.ons.gov.uk.elsewhere.example/a.xlsx",
        "https://www.ons.gov.uk@elsewhere.example/a.xlsx",
        "http://www.ons.gov.uk/a.xlsx",
        "https://www.gov.uk/a.xlsx",
    ],
)
def test_a_redirect_off_the_publishers_hosts_is_not_followed(run, server, data, elsewhere):
    [address] = [name for name in server.content if name.endswith(NEXT_FILE)]
    server.redirects[address] = elsewhere
    assert "not on the publisher's own hosts" in run("mye", "--newest").stderr
    assert not [name for name in server.requests if name.endswith("a.xlsx")]
    assert set(files_in(data)) == {MYE.path}


def test_a_newer_lookup_is_found_on_a_later_page_of_the_search(run, server, data, trials):
    def item(service, root=sources.PORTAL):
        return {"title": service, "url": f"{root}/{service}/FeatureServer"}

    first = [item("LAD23_RGN23_EN_LU"), item("MSOA21_LAD23_EW_LU"), item("MSOA31_LAD31_EW_LU")]
    second = [item("LAD25_RGN25_EN_LU"), item("LAD26_RGN26_EN_LU", "https://elsewhere.example"), {}]
    for start, results in ((1, first), (4, second)):
        server.content[f"{SEARCH}{start}"] = json.dumps({"total": 6, "results": results}).encode()
    address = sources.SOURCES[0].url.removeprefix("https://").replace("23", "25")
    server.content |= {address: lookup_page(0), f"{address}&resultOffset=2": lookup_page(2)}
    run("geography", "--newest")
    assert trials == [(["geography/LAD25_RGN25_EN_LU.csv"], ["geography/LAD23_RGN23_EN_LU.csv"])]
    assert server.requests[f"{SEARCH}1"] == 1
    output = run("geography", "--check").stdout
    assert "current geography: geography/LAD25_RGN25_EN_LU.csv" in output
    assert "current geography: geography/MSOA21_LAD23_EW_LU.csv" in output
    assert "unknown geography: geography/LAD24_CTRY24_UK_LU.csv" in output


def test_a_long_wait_on_one_page_spares_the_hosts_others(run, server):
    server.faults[PAGE] = iter([(429, "900")])
    assert run("mye", "abpe", "--check").stdout.count("Try again after") == 2
    assert server.requests == {PAGE: 1}


def test_a_damaged_record_is_named(run, data):
    put(data / held.RECORD, b"[")
    assert f"{held.RECORD}: damaged" in run("mye").stderr
