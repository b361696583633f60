"""`ukdemog fetch`, against a server that these tests start on loopback."""

import gzip
import io
import socket
import subprocess
import sys
import threading
import zipfile
from collections import Counter
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from click.testing import CliRunner

from ukdemog.errors import UkdemogError
from ukdemog.fetch import command, download, sources
from ukdemog.readers import InputFolder
from ukdemog.readers.boundary import limits
from ukdemog.readers.catalogue import INPUTS

BIRTHS = "births/births_lad.csv"
CSV = b"gss_code,value\nE06000901,1500\n"


def zipped(member):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(zipfile.ZipInfo(member), CSV)
    return data.getvalue()


CONTENT = {
    "2018snpppopulation.zip": zipped("2018 SNPP Population females.csv"),
    "2022snpppopulationsyoamigcat23.zip": zipped("2022 SNPP Population females.csv"),
    "2022snppbirthsmigcat23.zip": zipped("2022 SNPP Births persons.csv"),
    "myebtablesenglandwales20112023.xlsx": zipped("xl/workbook.xml"),
    "abpe15072024.xlsx": zipped("xl/workbook.xml"),
    "births_lad.csv": CSV,
    "gp_sya_lad.rds": gzip.compress(b"X\n" + bytes(range(256))),
}


class Publisher(BaseHTTPRequestHandler):
    """Answers with each of a file's planned faults in turn, and then with the file."""

    def do_GET(self):
        name = self.path.removeprefix("/files/")
        self.server.requests[name] += 1
        self.server.on_request()
        fault = next(self.server.faults.get(name, iter(())), None)
        body = b"\n<!DOCTYPE html><html>Sorry</html>\n" if fault == "page" else CONTENT[name]
        self.send_response(fault if isinstance(fault, int) else 200)
        if fault not in ("cut, with no length", "empty"):
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        sent = {"cut": body[:-3], "cut, with no length": body[:-3], "empty": b""}
        self.wfile.write(sent.get(fault, body))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "BACKOFF_SECONDS", 0)
    with ThreadingHTTPServer(("127.0.0.1", 0), Publisher) as started:
        started.requests, started.faults, started.on_request = Counter(), {}, lambda: None
        threading.Thread(target=started.serve_forever, args=[0.01]).start()
        yield started
        started.shutdown()


@pytest.fixture
def data(tmp_path):
    return tmp_path / "Jo's data (new)"


@pytest.fixture
def run(server, data):
    def invoke(*arguments, port=server.server_port):
        options = ["--data-dir", str(data), "--mirror", f"http://127.0.0.1:{port}/files/"]
        return CliRunner().invoke(command, [*options, *arguments], catch_exceptions=False)

    return invoke


def files_in(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def put(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def test_every_file_lands_where_its_reader_looks(run, data):
    result = run()
    assert result.exit_code == 0
    assert files_in(data) == {s.path: CONTENT[s.file_name] for s in sources.choose([], "2022")}
    found = {name: len(INPUTS[name].files(InputFolder(data))) for name in sources.NAMES}
    assert found == {"snpp": 2, "mye": 1, "abpe": 1, "births": 1, "patients": 1}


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
    server.on_request = lambda: put(data / BIRTHS, b"mine")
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


def test_a_server_that_is_down(run, data):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        result = run("births", port=not_listening.getsockname()[1])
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
    with pytest.raises(UkdemogError, match=r"Cannot fetch npp\. The choices are snpp, mye"):
        sources.choose(["npp"], "2022")
    with pytest.raises(UkdemogError, match="2018 or 2022"):
        sources.choose([], "2014")


def test_the_command_imports_nothing_heavy():
    script = "import sys, ukdemog.fetch; print({'requests', 'pandas', 'pyarrow'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
