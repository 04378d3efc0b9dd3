import errno
import re
import socket
import tomllib

import pytest

from explorer import server
from explorer.cli import main
from ftgs import InputError
from ftgs.formats.limits import MAX_BYTES
from tests.support.server import ROOT


@pytest.fixture
def busy_port():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        yield taken.getsockname()[1]


def test_a_busy_port_that_was_asked_for_gets_a_message(busy_port):
    with pytest.raises(InputError, match=f"Port {busy_port} is in use"):
        server.free_port("127.0.0.1", busy_port)


def test_without_a_wish_a_busy_port_gives_way_to_the_next(busy_port, monkeypatch):
    monkeypatch.setattr(server, "_USUAL_PORTS", range(busy_port, busy_port + 50))
    assert server.free_port("127.0.0.1", None) > busy_port


def test_a_reserved_port_gives_way_too_and_is_named_if_it_was_asked_for(monkeypatch):
    def bind(_, address):
        if address[1] < 8504:
            raise PermissionError(errno.EACCES, "Access forbidden")

    monkeypatch.setattr(socket.socket, "bind", bind)
    assert server.free_port("127.0.0.1", None) == 8504
    with pytest.raises(InputError, match="Port 8501 is reserved"):
        server.free_port("127.0.0.1", 8501)


@pytest.mark.parametrize("base", ["http://example.org/ftgs", "/a b", "/a/../b", "/a?b"])
def test_a_base_path_that_is_no_path_gets_a_message(base):
    with pytest.raises(InputError, match="give only the path"):
        server.serve(None, "127.0.0.1", None, base, browse=False)


def test_the_settings_keep_the_app_private_however_it_is_started():
    settings = tomllib.loads((ROOT / "explorer/app/.streamlit/config.toml").read_text("utf-8"))
    assert settings["browser"]["gatherUsageStats"] is False
    assert settings["server"]["address"] == "127.0.0.1"
    assert settings["server"]["maxUploadSize"] == MAX_BYTES >> 20


def test_the_command_tells_its_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert re.fullmatch(r"ftgs \d+\.\d+\.\d+\n", capsys.readouterr().out)


@pytest.mark.parametrize(
    ("host", "base", "environment", "allowed"),
    [
        ("127.0.0.1", None, {}, "localhost *.localhost 127.0.0.1 ::1 127.0.0.1"),
        ("localhost", None, {}, "localhost *.localhost 127.0.0.1 ::1 localhost"),
        ("127.0.0.1", None, {"STREAMLIT_SERVER_ALLOWED_HOSTS": "ftgs.test"}, "ftgs.test"),
        ("127.0.0.1", None, {"STREAMLIT_SERVER_BASE_URL_PATH": "ftgs"}, None),
        ("127.0.0.1", "/ftgs", {}, None),
        ("127.0.0.1", "/", {}, None),
        ("0.0.0.0", None, {}, None),
    ],
)
def test_only_a_server_for_this_machine_alone_limits_the_names(host, base, environment, allowed, monkeypatch):
    monkeypatch.setattr(server.os, "environ", dict(environment))
    monkeypatch.setattr(server.sys, "argv", [])
    monkeypatch.setattr(server, "free_port", lambda *_: 8501)
    monkeypatch.setattr(server, "_announce", lambda *_: None)
    monkeypatch.setattr(server.runpy, "run_module", lambda *_, **__: None)
    server.serve(None, host, None, base, browse=False)
    assert server.os.environ.get("STREAMLIT_SERVER_ALLOWED_HOSTS") == allowed
    assert not any("logger" in flag for flag in server.sys.argv)
