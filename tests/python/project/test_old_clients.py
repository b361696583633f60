"""DuckDB 1.1 and 1.4 read every table and view."""

import pytest

from support.clients import CLIENTS, unreadable


@pytest.mark.parametrize("client", CLIENTS)
@pytest.mark.parametrize("data", ["demo", "real"])
def test_an_old_client_reads_everything(request, client, data):
    assert unreadable(request.getfixturevalue(f"{data}_warehouse"), client) == []
