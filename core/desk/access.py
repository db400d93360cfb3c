"""Who may open the dashboard. On loopback, whoever is at the machine; beyond it, those who sign in."""

import ipaddress
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from core.base.errors import FactloomError
from core.base.phrasing import listing

LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "::1")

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

    def admits(self, claims: Mapping[str, Any]) -> bool:
        email = str(claims.get("email") or "").lower()
        # Some providers let anyone type any address, and say so in this claim.
        unverified = str(claims.get("email_verified", True)).lower() == "false"
        return (
            "@" in email and not unverified and bool({email, f"*@{email.rpartition('@')[2]}"} & self.allowed)
        )


def sign_in_for(address: str | None, auth: Mapping[str, Any] | None) -> SignIn | None:
    """Takes where the server listens and the [auth] section of secrets.toml. Refuses what would be open to all."""
    if not auth:
        if is_loopback(address):
            return None
        raise FactloomError(
            f"Listening on {address or 'every address'} would let anyone on the network in; set up sign-in in "
            "the [auth] section of .streamlit/secrets.toml, or listen on 127.0.0.1."
        )
    if absent := [name for name in _NEEDED if not auth.get(name)]:
        raise FactloomError(f"The [auth] section of secrets.toml lacks {listing(absent)}; fill that in.")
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
    return SignIn(host[1].lower(), frozenset(str(e).strip().lower() for e in listed))


def is_loopback(address: str | None) -> bool:
    try:
        return address == "localhost" or ipaddress.ip_address(address or "").is_loopback
    except ValueError:
        return False
