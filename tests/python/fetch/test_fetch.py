"""`ukdemog fetch`, against a server that these tests start on loopback."""

import gzip
import json
import re
import shutil
import ssl
import subprocess
import sys
from datetime import datetime, timedelta

import pytest
from readers import samples
from readers.saving import csv_text

from support.publisher import CONTENT, LOOKUP, files_in, put, serving, zipped
from ukdemog import readers
from ukdemog.errors import UkdemogError
from ukdemog.fetch import sources
from ukdemog.readers import InputFolder
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.unfetched import RECORD
from ukdemog.readers.catalogue import INPUTS, require_companions, unfetched_files, waiting_files
from ukdemog.readers.inventory import take_inventory

BIRTHS = "births/births_lad.csv"
CSV = CONTENT["births_lad.csv"]
REGIONS = "LAD23_RGN23_EN_LU.csv"


def test_every_file_lands_where_its_reader_looks(run, data):
    result = run()
    assert result.exit_code == 0, result.output
    lookup = csv_text(LOOKUP, lineterminator="\r\n").encode()
    expected = {s.path: CONTENT.get(s.file_name, lookup) for s in sources.choose([], "2022")}
    assert files_in(data) == expected
    folder = InputFolder(data)
    found = {row["input"]: row["files"] for row in take_inventory(folder).to_pylist()}
    assert {name: files for name, files in found.items() if files} == {
        **dict.fromkeys(("estimates", "life_expectancy", "metalog", "mye", "abpe"), 1),
        **{"geography": 4, "npp": 5, "snpp": 4, "births": 1, "patients": 1},
        **dict.fromkeys(("msoas", "outlines", "hes", "activity", "providers", "successors"), 1),
        **{"lsoas": 2, "admissions": 1, "beds": 10, "dwellings": 1, "households": 1},
    }
    assert [note for note in folder.notes if note.level == "warning"] == []
    for name in readers.READERS:
        readers.read(folder, name)


@pytest.mark.parametrize("fault", ["json", "text"])
@pytest.mark.parametrize("name", sources.NAMES)
def test_an_answer_that_the_reader_refuses_replaces_nothing(run, server, data, name, fault):
    chosen = sources.choose([name], "2022")
    for source in chosen:
        put(data / source.path, b"mine")
        server.faults[source.file_name] = iter([fault] * 9)
    result = run(name, "--overwrite")
    assert result.exit_code == 1
    assert "fetched" not in result.output
    assert files_in(data) == {source.path: b"mine" for source in chosen}


@pytest.mark.parametrize(
    ("fault", "cause"), [("json", "Invalid URL"), ("first page", "no new rows after row 2")]
)
def test_a_lookup_that_fails_on_a_later_page_is_not_saved(run, server, data, fault, cause):
    server.faults[REGIONS] = iter([None, fault])
    assert cause in run("geography").stderr
    assert not (data / "geography" / REGIONS).exists()


def test_retry_after_is_honoured_unless_it_is_hours(run, server, data, waits):
    server.faults["births_lad.csv"] = iter([(429, "7200"), (429, "40"), (503, "soon")])
    assert "asks for a wait of 120 minutes" in run("births").stderr
    assert run("births").exit_code == 0
    assert waits == [40, 2]


def test_a_proxy_is_used_and_named_when_it_fails(run, server, closed_port, monkeypatch):
    monkeypatch.setenv("no_proxy", "")
    monkeypatch.delenv("NO_PROXY", raising=False)
    monkeypatch.setenv("http_proxy", f"http://jo:secret@127.0.0.1:{closed_port}")
    message = run("births").stderr
    assert "the proxy did not let the request through. Set HTTPS_PROXY" in message
    assert "secret" not in message

    agents = []
    server.on_request = lambda request: agents.append(request.headers["User-Agent"])
    server.faults["births_lad.csv"] = iter([407])
    monkeypatch.setenv("http_proxy", f"http://127.0.0.1:{server.server_port}")
    assert "the proxy wants a login" in run("births", port=closed_port).stderr
    assert run("births", port=closed_port).exit_code == 0
    assert agents[0].startswith("ukdemog/")


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make a certificate")
def test_an_untrusted_certificate_says_what_to_set(run, tmp_path, monkeypatch):
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test"
    options = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key]
    subprocess.run([*request.split(), *options], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with serving(tls) as server:
        where = {"port": server.server_port, "scheme": "https"}
        assert "is not trusted. If your network inspects HTTPS" in run("births", **where).stderr
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(certificate))
        assert run("births", **where).exit_code == 0


def test_names_and_edition_choose_the_files(run, data):
    run("snpp", "births", "--snpp-edition", "2018")
    assert set(files_in(data)) == {"snpp/principal_proj/2018snpppopulation.zip", BIRTHS}


def test_every_input_folder_is_fetched_or_explained(run):
    output = run("births").output
    fetched = {source.folder for source in sources.SOURCES}
    by_hand = {entry.subfolder for entry in INPUTS.values()} - fetched
    assert [folder for folder in by_hand if f"  {folder}/ " not in output] == []


def test_list_downloads_nothing(run, server, data):
    assert "/files/abpe15072024.xlsx" in run("--list").output
    assert not server.requests
    assert not data.exists()


def test_a_file_is_replaced_only_on_request(run, server, data):
    put(data / BIRTHS, b"mine")
    assert "--overwrite replaces it" in run("births").output
    assert (files_in(data), server.requests) == ({BIRTHS: b"mine"}, {})
    run("births", "--overwrite")
    assert files_in(data) == {BIRTHS: CSV}


def test_a_file_saved_during_the_download_is_kept(run, server, data):
    server.on_request = lambda _: put(data / BIRTHS, b"mine")
    run("births")
    assert files_in(data) == {BIRTHS: b"mine"}


def test_an_input_held_under_another_name_is_not_doubled(run, data):
    put(data / "births/gp_sya_lad.csv", CSV)
    assert "gp_sya_lad.csv is the same input" in run("patients", "births", "--overwrite").output
    assert set(files_in(data)) == {"births/gp_sya_lad.csv", BIRTHS}


def test_snpp_editions_are_not_mixed(run, data):
    run("snpp", "--snpp-edition", "2018")
    result = run("snpp")
    assert result.exit_code == 1
    assert "is 2018-based, and a data folder holds one edition" in result.stderr
    assert len(files_in(data)) == 1


@pytest.mark.parametrize("fault", [503, 429, "cut", "cut, with no length"])
def test_a_passing_fault_is_retried(run, server, data, fault):
    server.faults["births_lad.csv"] = iter([fault, fault])
    assert run("births").exit_code == 0
    assert files_in(data) == {BIRTHS: CSV}


@pytest.mark.parametrize("name", ["births", "patients", "abpe"])
@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (404, "answered 404"),
        (503, "answered 503"),
        ("page", "a web page in place of the data"),
        ("cut", "cut short"),
        ("cut, with no length", "cut short"),
        ("empty", "cut short"),
    ],
)
def test_a_lasting_fault_leaves_the_old_file_and_spares_the_rest(
    run, server, data, name, fault, cause
):
    [source], [other] = sources.choose([name], "2022"), sources.choose(["mye"], "2022")
    put(data / source.path, b"mine")
    server.faults[source.file_name] = iter([fault] * 20)
    result = run(name, "mye", "--overwrite")
    assert result.exit_code == 1
    assert cause in result.stderr
    assert files_in(data) == {source.path: b"mine", other.path: CONTENT[other.file_name]}


def test_later_files_are_fetched_after_a_failure(run, server, data):
    server.faults["abpe15072024.xlsx"] = iter([404])
    result = run("abpe", "births")
    assert "Could not fetch abpe/abpe15072024.xlsx." in result.stderr
    assert files_in(data) == {BIRTHS: CSV}


@pytest.mark.parametrize(
    ("dead", "waiting"),
    [
        ("en.zip", {"snpp"}),
        ("2022snpppopulationsyoamigcat23.zip", {"snpp"}),
        ("MSOA21_LAD23_EW_LU.csv", {"catchments"}),
        ("hsa_metalog_parameters.json", {"health"}),
        ("myebtablesenglandwales20112025.xlsx", {"abpe"}),
        (REGIONS, {"births"}),
        ("LiveTable125.ods", set()),
    ],
)
def test_a_dead_address_holds_back_only_what_needs_it(run, server, data, dead, waiting):
    [source] = [source for source in sources.SOURCES if source.file_name == dead]
    server.faults[dead] = iter([404])
    result = run()
    assert f"and save it in {source.folder}/." in result.stderr
    assert "Next, which will do without what is missing: ukdemog build" in result.stdout
    folder = InputFolder(data)
    take_inventory(folder)
    for name in INPUTS:
        require_companions(folder, name)
    assert {path.split("/")[0] for path in waiting_files(folder)} == waiting
    warnings = [note.message for note in folder.notes if note.level == "warning"]
    assert warnings[0] == f"{source.path}: could not be fetched. {source.advice}"
    assert len(warnings) == 1 + bool(waiting)

    by_hand = (data / source.path).with_stem("saved by hand")
    put(by_hand, CONTENT.get(dead) or csv_text(LOOKUP).encode())
    assert waiting_files(InputFolder(data)) == set()


def test_a_failure_is_remembered_until_the_file_is_fetched(run, server, data):
    server.faults["gp_sya_lad.rds"] = iter([404])
    run("geography", "births", "patients")
    run("dwellings")
    assert waiting_files(InputFolder(data)) == {BIRTHS}
    run("patients")
    assert not (data / RECORD).exists()


@pytest.mark.parametrize("is_recorded_by_an_earlier_release", [False, True])
def test_only_the_missing_file_fills_its_gap(run, server, data, is_recorded_by_an_earlier_release):
    first, second, *_ = sources.choose(["beds"], "2022")
    server.faults |= {source.file_name: iter([404]) for source in (first, second)}
    run("beds")
    if is_recorded_by_an_earlier_release:
        kept = ("path", "advice", "needed_by", "neighbours")
        entries = [
            {key: one[key] for key in kept} for one in json.loads((data / RECORD).read_text())
        ]
        (data / RECORD).write_text(json.dumps(entries))

    def gaps_after(name, content):
        put(data / "hospitals" / name, content)
        return [gap.path for gap in unfetched_files(InputFolder(data))]

    beds, both = CONTENT[first.file_name], [first.path, second.path]
    assert gaps_after("practice.csv", b"scenario,measure,yearly_change\n") == both
    assert gaps_after("my sums.csv", b"a,b\n1,2\n") == both
    assert gaps_after("Beds-Open-Overnight-Q1-2019-20.xlsx", beds) == both
    assert gaps_after("saved by hand.xlsx", beds) == both
    assert gaps_after(first.file_name, beds) == []
    (data / "hospitals/saved by hand.xlsx").unlink()
    assert gaps_after(first.file_name, beds) == [second.path]


def test_every_source_has_a_page_and_needs_only_other_sources():
    names = {source.file_name for source in sources.SOURCES}
    for source in sources.SOURCES:
        assert source.advice.startswith("Look for it at ")
        assert set(source.needs) <= names


def test_a_server_that_is_down(run, data, closed_port):
    result = run("births", port=closed_port)
    assert result.exit_code == 1
    assert "no answer from the server" in result.stderr
    assert not data.exists()


def test_a_file_past_the_size_limit_is_not_kept(run, data, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 10)
    assert "too large" in run("births").stderr
    assert not data.exists()


def test_a_folder_that_cannot_be_written(run, data):
    put(data / "births", b"a file in the folder's place")
    result = run("births")
    assert result.exit_code == 1
    assert f"failed  {BIRTHS}" in result.stderr


def test_unknown_choices_list_the_valid_ones():
    with pytest.raises(UkdemogError, match=r"Cannot fetch nnp\. The choices are geography, npp"):
        sources.choose(["nnp"], "2022")
    with pytest.raises(UkdemogError, match="2018 or 2022"):
        sources.choose([], "2014")


def test_the_command_imports_nothing_heavy():
    script = "import sys, ukdemog.fetch; print({'requests', 'pandas', 'pyarrow'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_a_host_that_asks_for_a_long_wait_is_left_alone(run, server, data):
    server.faults["en.zip"] = iter([(429, "3600")])
    began = datetime.now()
    result = run("npp", "estimates", "births")
    assert server.requests == {"en.zip": 1, "births_lad.csv": 1}
    assert set(files_in(data)) == {BIRTHS}
    times = set(re.findall(r"Try again after (\d\d:\d\d)", result.stderr))
    assert times <= {f"{at + timedelta(minutes=61):%H:%M}" for at in (began, datetime.now())}
    assert result.stderr.count("not asked for, as www.ons.gov.uk wants a wait. Try again") == 5
    assert run("npp", "estimates").exit_code == 0


def test_ons_is_asked_no_faster_than_it_allows(run, server, waits):
    server.faults = {name: iter([503] * 3) for name in ("en.zip", "wa.zip", "sc.zip")}
    run("npp")
    assert sum(server.requests.values()) == 14
    assert len([wait for wait in waits if wait not in (1, 2, 4)]) == 2


@pytest.mark.parametrize("encodings", [{}, {"births_lad.csv": "gzip"}])
def test_a_table_served_compressed_is_saved_plain_and_only_whole(run, server, data, encodings):
    server.content["births_lad.csv"], server.encodings = gzip.compress(CSV), encodings
    server.faults["births_lad.csv"] = iter(["cut, with no length"] * 4)
    assert "cut short" in run("births").stderr
    assert run("births").exit_code == 0
    assert files_in(data) == {BIRTHS: CSV}


def test_a_zip_with_a_bad_variant_is_fetched_and_the_variant_named(run, server, data):
    sheets = {"ppp": samples.npp_workbook(2022), "hpp": {"Other": [[1]]}}
    server.content["en.zip"] = zipped({f"en_{c}_machine_readable.xlsx": sheets[c] for c in sheets})
    assert "fetched npp/2022/en.zip: Left out the national variant hpp." in run("npp").stdout
    assert files_in(data)["npp/2022/en.zip"] == server.content["en.zip"]


def test_schools_are_fetched_by_name_and_read_as_rolls(run, data):
    assert run("schools").exit_code == 0
    assert set(files_in(data)) == {"schools/pupils_by_age.csv"}
    rolls = readers.READERS["rolls"].read(InputFolder(data)).to_pylist()
    assert {row["year_group"]: row["pupils"] for row in rolls} == {n: 104 + n for n in range(12)}
