"""The certificates whose Content Credentials the desk trusts."""

import re
import ssl

from core.base.errors import FactloomError
from core.workspace import Workspace, settings

_CERTIFICATE = re.compile(r"-----BEGIN CERTIFICATE-----[\w+/=\s]+-----END CERTIFICATE-----")


def trust_list(workspace: Workspace) -> str:
    return settings.get(workspace, "trust_list", "")


def save_trust_list(workspace: Workspace, text: str, name: str) -> int:
    """Replaces the list, and says how many certificates it holds. No text removes it."""
    found = _CERTIFICATE.findall(text)
    try:
        if text:
            ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(cadata="\n".join(found) or "none")
    except (ssl.SSLError, ValueError, TypeError):
        raise FactloomError(
            "{name} holds no readable certificate; use a trust list in PEM format.", name=name
        ) from None
    settings.put(workspace, "trust_list", "\n".join(found))
    return len(found)
