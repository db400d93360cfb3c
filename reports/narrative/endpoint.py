"""Where the LLM is. A key is kept with the one address that it was given for, and is never stored."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from core.base.errors import FactloomError
from core.base.translation import _
from core.desk.access import is_loopback
from core.workspace import Workspace, settings

OPENAI_ADDRESS = "https://api.openai.com/v1"
DEFAULT_TIMEOUT_S = 60.0
DEFAULT_CONTEXT = 4096
"""Tokens. Ollama's default, past which it cuts a prompt without saying so."""


@dataclass(frozen=True)
class Endpoint:
    address: str
    llm: str = ""
    key: str = field(default="", repr=False)
    timeout_s: float = DEFAULT_TIMEOUT_S
    context: int = DEFAULT_CONTEXT

    @property
    def host(self) -> str:
        return urlsplit(self.address).netloc

    @property
    def is_local(self) -> bool:
        return is_loopback(urlsplit(self.address).hostname)

    @property
    def destination(self) -> str:
        where = _("on this machine") if self.is_local else _("outside this machine")
        return _(
            "The text goes to {llm} at {host}, {where}.",
            llm=self.llm or _("the LLM"),
            host=self.host,
            where=where,
        )


def checked_address(address: str) -> str:
    address = address.strip().rstrip("/")
    try:
        parts = urlsplit(address)
        valid = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        valid = False
    if not valid or not address.isprintable() or " " in address:
        raise FactloomError(
            "The LLM's address is not a web address; write it like http://localhost:11434/v1."
        )
    if parts.username or parts.password or parts.query:
        raise FactloomError(
            "The LLM's address holds a login or a query, which would be stored; give the key separately."
        )
    return address


def environment_address() -> str:
    """A key alone does not count: many machines have one set for other programs."""
    implied = os.environ.get("OPENAI_API_KEY") and os.environ.get("FACTLOOM_LLM_MODEL")
    return os.environ.get("OPENAI_BASE_URL") or (OPENAI_ADDRESS if implied else "")


def configured_endpoint(
    workspace: Workspace | None, typed_keys: Mapping[str, str] | None = None
) -> Endpoint | None:
    """The environment's endpoint, else the one in Settings. `typed_keys` holds keys by their address."""
    stored = settings.get(workspace, "llm", {}) if workspace else {}
    if not (address := environment_address() or stored.get("address")):
        return None
    address = checked_address(address)
    keys_address = (os.environ.get("OPENAI_BASE_URL") or OPENAI_ADDRESS).strip().rstrip("/")
    key = (typed_keys or {}).get(address) or (
        os.environ.get("OPENAI_API_KEY", "") if address == keys_address else ""
    )
    llm = os.environ.get("FACTLOOM_LLM_MODEL") or (
        stored.get("llm", "") if stored.get("address") == address else ""
    )
    try:
        timeout_s = float(
            os.environ.get("FACTLOOM_LLM_TIMEOUT") or stored.get("timeout_s", DEFAULT_TIMEOUT_S)
        )
    except ValueError:
        raise FactloomError("FACTLOOM_LLM_TIMEOUT is not a number; give it in seconds.") from None
    context = str(os.environ.get("FACTLOOM_LLM_CONTEXT") or stored.get("context", DEFAULT_CONTEXT)).strip()
    if not context.isdecimal() or not int(context):
        raise FactloomError("FACTLOOM_LLM_CONTEXT is not a whole number; give the context size in tokens.")
    return Endpoint(address, llm, key.strip(), timeout_s, int(context))


def save_endpoint(
    workspace: Workspace,
    address: str,
    llm: str = "",
    timeout_s: float = DEFAULT_TIMEOUT_S,
    context: int = DEFAULT_CONTEXT,
) -> None:
    """An empty address disconnects."""
    stored = (
        {"address": checked_address(address), "llm": llm, "timeout_s": timeout_s, "context": context}
        if address.strip()
        else {}
    )
    settings.put(workspace, "llm", stored)
