"""Keeps requests away from this machine and its network, whatever a name resolves to or a server redirects to."""

import ipaddress
import os
import re
import shlex
import socket
import sys
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from core.base.errors import FactloomError
from core.base.phrasing import shorten

ALLOW_PRIVATE = "FACTLOOM_ALLOW_PRIVATE_LINKS"
MAX_REDIRECTS = 10
_NAT64 = ipaddress.ip_network("64:ff9b::/96")


class PrivateAddressError(FactloomError):
    def __init__(self, host: str) -> None:
        super().__init__(
            "{host} is a private address, which is not fetched; "
            "download the file yourself, or set {allow_private}=1.",
            host=host,
            allow_private=ALLOW_PRIVATE,
        )


def is_address(text: str) -> bool:
    """Whether the text is one web address and nothing else."""
    return re.fullmatch(r"https?://\S+", text.strip(), re.IGNORECASE) is not None


def web_address(written: str) -> str:
    """As people type one, with or without its scheme. Refuses anything else."""
    text = written.strip()
    address = f"https://{text}" if re.fullmatch(r"[\w-]+(\.[\w-]+)+(:\d+)?([/?#]\S*)?", text) else text
    if not is_address(address):
        raise FactloomError(
            "“{text}” is not a web address; write it like https://example.org.", text=text[:200]
        )
    host_of(address)
    return address


def host_of(address: str) -> str:
    """Refuses what is no web address."""
    try:
        parts = urlsplit(address)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and address.isprintable():
            parts.hostname.encode("idna")
            return parts.hostname
    except ValueError:
        pass
    raise FactloomError(
        "“{address}” is not a web address; give one that starts with https://.", address=shorten(address, 80)
    )


def is_private(ip: str) -> bool:
    found = ipaddress.ip_address(ip.partition("%")[0])
    if isinstance(found, ipaddress.IPv6Address):  # it may carry an IPv4 address
        if found in _NAT64 or int(found) >> 32 == 0:
            found = ipaddress.IPv4Address(int(found) & 0xFFFFFFFF)
        elif found.is_site_local:
            return True
        else:
            found = found.ipv4_mapped or found.sixtofour or found
    return not found.is_global or found.is_multicast


def resolve(host: str, port: int | None = None) -> list[str]:
    """The host's addresses. One private one refuses them all."""
    try:
        found = [str(each[4][0]) for each in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]
    except (OSError, UnicodeError):
        raise FactloomError(
            "{host} could not be found; check the address and the connection.", host=host
        ) from None
    if os.environ.get(ALLOW_PRIVATE) != "1" and any(map(is_private, found)):
        raise PrivateAddressError(host)
    return found


def connect(place: tuple[str, int], timeout: float, *_: object) -> socket.socket:
    """Connects to the very addresses that were checked, since a second look-up could answer otherwise."""
    *others, last = resolve(*place)
    for ip in others:
        try:
            return socket.create_connection((ip, place[1]), timeout)
        except OSError:
            continue
    return socket.create_connection((last, place[1]), timeout)


def guard_this_process(proxy_port: int, allowed_programs: tuple[str, ...]) -> None:
    """For a child that runs other people's network code: every connection is checked, and no program started."""

    def check(event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("socket.connect", "socket.sendto") and isinstance(place := arguments[1], tuple):
            if place[:2] != ("127.0.0.1", proxy_port):
                resolve(place[0], place[1])
        elif event in ("subprocess.Popen", "os.system") and _program(arguments) not in allowed_programs:
            raise PermissionError("Another program would not be bound by the guard on addresses.")

    sys.addaudithook(check)


def _program(arguments: tuple[Any, ...]) -> str:
    """On Windows the event names no executable, only the command line."""
    return Path(str(arguments[0] or shlex.split(arguments[1], posix=False)[0]).strip('"')).stem
