"""Who may open the dashboard. On loopback, whoever is at the machine; beyond it, those who sign in."""

import ipaddress
import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing

LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "::1")

UNVOUCHED = Message(
    "The sign-in provider sends neither email_verified nor xms_edov, so anyone could claim this "
    "address; the administrator can turn one on there, or set trust_provider_emails = true in "
    "secrets.toml."
)
_log = logging.getLogger(__name__)
_NEEDED = (
    "redirect_uri",
    "cookie_secret",
    "client_id",
    "client_secret",
    "server_metadata_url",
    "allowed_emails",
)


@dataclass(frozen=True)
class SignIn:
    host: str
    """The name under which people reach the dashboard."""
    allowed: frozenset[str]
    """Addresses, and domains written as *@example.org."""

    trusts_provider: bool = False
    """The administrator knows that this provider hands out addresses itself."""

    def admits(self, claims: Mapping[str, Any]) -> bool:
        return self.refusal(claims) is None

    def refusal(self, claims: Mapping[str, Any]) -> Message | None:
        email = str(claims.get("email") or "").lower()
        if "@" not in email or not {email, f"*@{email.rpartition('@')[2]}"} & self.allowed:
            return Message(
                "{email} is not on this desk's list; ask to be added.", email=email or Message("This account")
            )
        # Some providers let anyone type any address. Microsoft Entra vouches in a claim of its own.
        given = [
            str(claims[name]).lower()
            for name in ("email_verified", "xms_edov")
            if claims.get(name) is not None
        ]
        if any(answer not in ("true", "1") for answer in given):
            return Message(
                "The sign-in provider has not verified {email}; verify it there, and sign in again.",
                email=email,
            )
        if given or self.trusts_provider:
            return None
        _log.warning(UNVOUCHED)
        return UNVOUCHED


def sign_in_for(address: str | None, auth: Mapping[str, Any] | None) -> SignIn | None:
    """Takes where the server listens and the [auth] section of secrets.toml. Refuses what would be open to all."""
    if not auth:
        if is_loopback(address):
            return None
        raise FactloomError(
            "Listening on {address} would let anyone on the network in; "
            "set up sign-in in the [auth] section of .streamlit/secrets.toml, or listen on 127.0.0.1.",
            address=address or Message("every address"),
        )
    if absent := [name for name in _NEEDED if not auth.get(name)]:
        raise FactloomError(
            "The [auth] section of secrets.toml lacks {names}; fill that in.", names=listing(absent)
        )
    emails = auth["allowed_emails"]
    listed = emails.split(",") if isinstance(emails, str) else emails
    if not isinstance(listed, list | tuple):
        raise FactloomError(
            'allowed_emails in secrets.toml is not a list; write it like ["editor@example.org"].'
        )
    if not (host := re.fullmatch(r"https?://\[?([^/\[\]]+?)\]?(:\d+)?/.*", str(auth["redirect_uri"]))):
        raise FactloomError(
            "redirect_uri in secrets.toml is no address; write it like https://HOST/oauth2callback."
        )
    return SignIn(
        host[1].lower(),
        frozenset(str(e).strip().lower() for e in listed),
        auth.get("trust_provider_emails") is True,
    )


def is_loopback(address: str | None) -> bool:
    try:
        return address == "localhost" or ipaddress.ip_address(address or "").is_loopback
    except ValueError:
        return False
