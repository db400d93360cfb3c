import gzip
import socket

import pytest

from core.base.errors import FactloomError
from core.web import guard
from core.web.download import read


def fetch(address, limit=1000):
    return read(address, limit)[1]


@pytest.mark.parametrize(
    "ip",
    [
        "127.0.0.1",
        "10.1.2.3",
        "172.16.0.1",
        "192.168.1.1",
        "169.254.1.1",
        "100.64.0.1",
        "0.0.0.0",
        "224.0.0.1",
        "::1",
        "::",
        "fe80::1%eth0",
        "fd00::1",
        "::ffff:10.0.0.1",
        "64:ff9b::a00:1",
        "2002:a00:1::",
        "fec0::1",
    ],
)
def test_private_addresses_are_known_in_every_spelling(ip):
    assert guard.is_private(ip)


def test_public_addresses_are_not():
    assert not any(map(guard.is_private, ["93.184.216.34", "2606:2800:220:1::1", "::ffff:93.184.216.34"]))


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost", "2130706433", "127.1"])
def test_loopback_is_refused_before_any_request(site, monkeypatch, host):
    monkeypatch.delenv(guard.ALLOW_PRIVATE)
    with pytest.raises(FactloomError, match="private"):
        fetch(f"http://{host}:{site.server_port}/")
    assert site.requests == []


def test_a_redirect_and_a_changed_answer_are_checked_too(site, monkeypatch):
    """The site stands for a public one, and a second loopback address for a private one."""
    monkeypatch.delenv(guard.ALLOW_PRIVATE)
    monkeypatch.setattr(guard, "is_private", lambda ip: ip != "127.0.0.1")
    real, answers = socket.getaddrinfo, iter(["127.0.0.1", "127.0.0.2"])
    monkeypatch.setattr(
        socket,
        "getaddrinfo",
        lambda host, *a, **k: real(next(answers) if host == "news.test" else host, *a, **k),
    )
    site.pages["/"] = (302, {"Location": "/again"}, b"")
    with pytest.raises(FactloomError, match=r"news\.test is a private"):
        fetch(f"http://news.test:{site.server_port}/")
    assert [each.path for each in site.requests] == ["/"]


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        ((302, {"Location": "/"}, b""), "limit of 10"),
        ((302, {"Location": "file:///notes.txt"}, b""), "not a web address"),
        ((200, {"Content-Length": 500}, b"short"), "broke off"),
        ((200, {"Content-Length": None}, b"x" * 2000), "larger than the limit"),
        ((200, {"Content-Encoding": "gzip"}, gzip.compress(b"x" * 100_000)), "larger than the limit"),
    ],
)
def test_a_bad_reply_names_its_cause(site, page, cause):
    site.pages["/"] = page
    with pytest.raises(FactloomError, match=cause):
        fetch(site.url)
