import http.client
import socket
import tomllib
from types import SimpleNamespace

import psutil
import pytest

from core.base.errors import FactloomError
from core.desk.access import sign_in_for
from factloom import launcher
from tests.oidc_provider import write_secrets
from tests.pages.dashboard import Dashboard
from tests.support import factloom

WEBSOCKET = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "A" * 22 + "==",
    "Sec-WebSocket-Protocol": "streamlit",
}


@pytest.fixture
def launch(monkeypatch, tmp_path):
    """The launcher in a scratch folder, with nothing that could listen. Gives the server's settings."""
    started = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path / "user"))
    monkeypatch.setattr("sys.argv", [])
    monkeypatch.setattr(launcher, "_check_free", lambda *_: None)
    server = SimpleNamespace(run=lambda config: started.append(config))
    monkeypatch.setattr("streamlit.App", lambda *_, **__: server)
    return lambda address: launcher.launch(address, None) or started.pop()


@pytest.mark.parametrize("address", ["0.0.0.0", "::", "", "0", "localhost.invalid"])
def test_listening_beyond_loopback_needs_sign_in(launch, address):
    with pytest.raises(FactloomError, match="set up sign-in"):
        launch(address)


def test_with_sign_in_the_desks_own_name_is_answered(launch, tmp_path):
    write_secrets(tmp_path, redirect_uri="https://desk.invalid/oauth2callback")
    assert "desk.invalid" in launch("0.0.0.0")["server.allowedHosts"]


@pytest.mark.parametrize(
    "change",
    [{"allowed_emails": []}, {"cookie_secret": ""}, {"allowed_emails": True}, {"redirect_uri": "desk"}],
    ids=str,
)
def test_sign_in_that_cannot_work_is_refused_by_the_settings_name(launch, tmp_path, change):
    write_secrets(tmp_path, **change)
    with pytest.raises(FactloomError, match=next(iter(change))):
        launch("0.0.0.0")


def test_broken_secrets_do_not_pass_for_none(launch, tmp_path):
    write_secrets(tmp_path).write_text("[auth")
    with pytest.raises(FactloomError, match="not valid TOML"):
        launch("127.0.0.1")


@pytest.mark.parametrize(
    ("claims", "admitted"),
    [
        ({"email": "ANA@desk.invalid", "email_verified": True}, True),
        ({"email": "ana@desk.invalid"}, False),
        ({"email": "anyone@partner.invalid", "email_verified": True}, True),
        ({"email": "ana@desk.invalid", "email_verified": False}, False),
        ({"email": "ana@desk.invalid", "email_verified": "false"}, False),
        ({"email": "bob@desk.invalid"}, False),
        ({"email": "anyone@not-partner.invalid"}, False),
        ({"email": "partner.invalid"}, False),
        ({}, False),
    ],
)
def test_who_is_on_the_list(tmp_path, claims, admitted):
    secrets = write_secrets(tmp_path, allowed_emails=["Ana@desk.invalid", "*@partner.invalid"])
    assert sign_in_for("127.0.0.1", tomllib.loads(secrets.read_text())["auth"]).admits(claims) is admitted


def test_a_taken_port_is_one_sentence():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        (line,) = factloom("--port", taken.getsockname()[1], expect=2).stderr.splitlines()
    assert "another --port" in line


def test_the_server_keeps_to_loopback_and_to_its_own_names(tmp_path):
    server = Dashboard(SimpleNamespace(on=lambda *_: None), tmp_path / "server.log")

    def status(host, path, headers):
        connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)
        connection.request("GET", path, headers={"Host": host, **headers})
        with connection.getresponse() as response:
            return response.status

    def statuses(host):
        asked = [("/", {}), ("/_stcore/health", {}), ("/media/none.mp4", {}), ("/_stcore/stream", WEBSOCKET)]
        return [status(host, *each) for each in asked]

    try:
        sockets = psutil.Process(server.start().process.pid).net_connections()
        assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}
        for own in ("localhost", "127.0.0.1", "[::1]"):
            assert statuses(f"{own}:{server.port}") == [200, 200, 404, 101]
        for foreign in ("desk.invalid", f"localhost.invalid:{server.port}", "[", ""):
            assert statuses(foreign) == [403] * 4
    finally:
        server.stop()
