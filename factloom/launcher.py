"""Starts the dashboard."""

import contextlib
import os
import socket
import sys
import threading
import tomllib
import webbrowser
from collections.abc import AsyncIterator
from pathlib import Path
from typing import Any

from starlette.middleware import Middleware

from core.base.errors import FactloomError
from core.case import SERVES_RECORDINGS
from core.desk.access import LOOPBACK_HOSTS, is_loopback, sign_in_for
from core.files.encoding import read_text
from core.workspace import Workspace
from factloom.guards import Guard
from factloom.recordings import recordings_route
from factloom.rooms import ROOT


def launch(address: str, port: int | None) -> None:
    sign_in = sign_in_for(address, _auth_section())
    workspace = Workspace()  # a workspace that cannot open is refused here, in one sentence
    _check_free(address, port or 0)
    import streamlit as st

    hosts = [
        *LOOPBACK_HOSTS,
        *([address] if is_loopback(address) else []),
        *([sign_in.host] if sign_in else []),
    ]
    sys.argv = [str(ROOT / "app.py")]  # Streamlit looks beside this for its settings and pages
    os.environ[SERVES_RECORDINGS] = "1"
    app = st.App(
        ROOT / "app.py",
        lifespan=_open_browser,
        routes=[recordings_route(workspace)],
        middleware=[Middleware(Guard, hosts=hosts, sign_in=sign_in)],
    )
    app.run(
        config={"server.address": address, "server.allowedHosts": hosts}
        | ({"server.port": port} if port else {})
    )


@contextlib.asynccontextmanager
async def _open_browser(_: object) -> AsyncIterator[None]:
    """`streamlit run` does this itself, but not for an app with middleware."""
    import streamlit as st

    headless = os.environ.get("STREAMLIT_SERVER_HEADLESS", str(st.get_option("server.headless")))
    if headless.lower() in ("false", "0") and is_loopback(st.get_option("server.address")):
        url = f"http://localhost:{st.get_option('server.port')}"
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
    yield


def _auth_section() -> dict[str, Any] | None:
    """From the files that Streamlit itself will read, in its order."""
    secrets: dict[str, Any] = {}
    for path in (folder / ".streamlit" / "secrets.toml" for folder in (Path.home(), Path.cwd(), ROOT)):
        try:
            secrets |= tomllib.loads(read_text(path)) if path.is_file() and path.stat().st_size else {}
        except tomllib.TOMLDecodeError as error:
            raise FactloomError(
                "{path} is not valid TOML ({error}); correct it.", path=path, error=error
            ) from error
    return secrets.get("auth")


def _check_free(address: str, port: int) -> None:
    try:
        socket.create_server(
            (address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET
        ).close()
    except OSError as error:
        reason = (error.strerror or "").partition(" (")[0]
        raise FactloomError(
            "{address}:{port} cannot be used ({reason}); give another --port or --address.",
            address=address,
            port=port,
            reason=reason,
        ) from error
