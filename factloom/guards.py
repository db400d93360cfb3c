"""Checks on every request, ahead of Streamlit's own."""

import contextlib
import json
from collections.abc import Collection
from urllib.parse import urlsplit

from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from core.desk.access import SignIn

_PRIVATE_PATHS = ("/media/", "/recordings/", "/_stcore/upload_file")


class Guard:
    """Streamlit checks the host of its WebSocket only, and serves videos and takes uploads without sign-in."""

    def __init__(self, app: ASGIApp, hosts: Collection[str], sign_in: SignIn | None) -> None:
        self._app, self._hosts, self._sign_in = app, hosts, sign_in

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = None if scope["type"] == "lifespan" else self._refusal(HTTPConnection(scope))
        if refusal is None:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            await PlainTextResponse(refusal, 403)(scope, receive, send)

    def _refusal(self, request: HTTPConnection) -> str | None:
        if _host_name(request.headers.get("host", "")) not in self._hosts:
            return "Factloom does not answer to this host name."
        path = request.scope["path"]
        is_private = any(part in path for part in _PRIVATE_PATHS) and not path.startswith("/static/")
        if self._sign_in and is_private and not self._sign_in.admits(_claims(request)):
            return "Sign in first."
        return None


def _host_name(header: str) -> str | None:
    with contextlib.suppress(ValueError):
        return urlsplit(f"//{header}").hostname
    return None


def _claims(request: HTTPConnection) -> dict[str, object]:
    # Streamlit has no public way to read its cookie outside a page, which is one reason why its version is pinned.
    from streamlit.web.server.starlette import starlette_websocket as streamlit_server

    signed = streamlit_server._get_signed_cookie_with_chunks(
        request.cookies, streamlit_server.USER_COOKIE_NAME
    )
    return json.loads(signed) if signed else {}
