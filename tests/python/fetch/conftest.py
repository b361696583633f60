import socket
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from support.publisher import serving
from ukdemog.fetch import command, download, hosts


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch):
    """A request for any other host fails the test before its name is even looked up."""
    look_up = socket.getaddrinfo

    def guarded(host, *rest, **options):
        if host != "127.0.0.1":
            pytest.fail(f"{host} was asked for")
        return look_up(host, *rest, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)


@pytest.fixture
def waits(monkeypatch):
    asked = []
    monkeypatch.setattr(download, "time", SimpleNamespace(sleep=asked.append))
    monkeypatch.setattr(hosts, "sleep", asked.append)
    return asked


@pytest.fixture
def server(monkeypatch, waits):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving() as started:
        yield started


@pytest.fixture
def closed_port():
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        yield not_listening.getsockname()[1]


@pytest.fixture
def data(tmp_path):
    return tmp_path / "Jo's data (new)"


@pytest.fixture
def run(server, data):
    def invoke(*arguments, port=server.server_port, scheme="http"):
        options = ["--data-dir", str(data), "--mirror", f"{scheme}://127.0.0.1:{port}/files/"]
        return CliRunner().invoke(command, [*options, *arguments], catch_exceptions=False)

    return invoke
