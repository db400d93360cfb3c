"""Starts the dashboard."""

import contextlib
import socket
import sys
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from core.access import LOOPBACK_HOSTS, is_loopback, sign_in_for
from core.errors import FactloomError
from core.files.encoding import read_text
from core.workspace import Workspace
from factloom import ROOT


class KnownHostsOnly:
    """Stops a web page from reaching the dashboard under its own name. Streamlit checks only its WebSocket."""

    def __init__(self, app: ASGIApp, hosts: Collection[str]) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or _host_name(Headers(scope=scope).get("host", "")) in self._hosts:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            await PlainTextResponse("Factloom does not answer to this host name.", 403)(scope, receive, send)


def launch(address: str, port: int | None) -> None:
    sign_in = sign_in_for(address, _auth_section())
    Workspace().close()  # a workspace that cannot open is refused here, in one sentence
    _check_free(address, port or 0)
    import streamlit as st

    hosts = [*LOOPBACK_HOSTS, *[address] * is_loopback(address), *([sign_in.host] if sign_in else [])]
    sys.argv = [str(ROOT / "app.py")]  # Streamlit looks beside this for its settings and pages
    app = st.App(ROOT / "app.py", middleware=[Middleware(KnownHostsOnly, hosts=hosts)])
    app.run(
        config={"server.address": address, "server.allowedHosts": hosts}
        | ({"server.port": port} if port else {})
    )


def _auth_section() -> dict[str, Any] | None:
    """From the files that Streamlit itself will read, in its order."""
    secrets: dict[str, Any] = {}
    for path in (folder / ".streamlit" / "secrets.toml" for folder in (Path.home(), Path.cwd(), ROOT)):
        try:
            secrets |= tomllib.loads(read_text(path)) if path.is_file() and path.stat().st_size else {}
        except tomllib.TOMLDecodeError as error:
            raise FactloomError(f"{path} is not valid TOML ({error}); correct it.") from error
    return secrets.get("auth")


def _check_free(address: str, port: int) -> None:
    try:
        socket.create_server(
            (address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET
        ).close()
    except OSError as error:
        reason = (error.strerror or "").partition(" (")[0]
        raise FactloomError(
            f"{address}:{port} cannot be used ({reason}); give another --port or --address."
        ) from error


def _host_name(header: str) -> str | None:
    with contextlib.suppress(ValueError):
        return urlsplit(f"//{header}").hostname
    return None
