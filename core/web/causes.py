"""Why a site gave nothing, each in one sentence."""

import re
from urllib.parse import urlsplit

from core.base.errors import FactloomError
from core.web.guard import MAX_REDIRECTS

_LOGIN_PLACE = re.compile(
    r"(?:^|[/._-])(?:log-?in|sign-?in|signon|checkpoint|authwall|entrar|acceso)(?:$|[/._-])", re.I
)


def leads_to_login(address: str) -> bool:
    parts = urlsplit(address)
    return any(_LOGIN_PLACE.search(each) for each in (parts.hostname or "", parts.path[:40]))


def for_status(host: str, status: int) -> FactloomError:
    known = {401: login, 403: forbidden, 404: gone, 410: gone, 429: rate_limit, 451: blocked_here}
    if status in known:
        return known[status](host)
    return FactloomError("{host} answered with error {status}; try again later.", host=host, status=status)


def login(host: str) -> FactloomError:
    return FactloomError(
        "{host} asks for a login; "
        "give Factloom a cookies file, or save the post in your browser and add that.",
        host=host,
    )


def forbidden(host: str) -> FactloomError:
    return FactloomError(
        "{host} refuses Factloom, or asks for a login; save the post in your browser, and add that.",
        host=host,
    )


def gone(host: str) -> FactloomError:
    return FactloomError(
        "{host} has nothing at that address; check it, or look for an archived copy.", host=host
    )


def rate_limit(host: str) -> FactloomError:
    return FactloomError(
        "{host} has had too many requests from this address (a rate limit); wait a while and try again.",
        host=host,
    )


def blocked_here(host: str) -> FactloomError:
    return FactloomError(
        "{host} does not show this in your country or region; ask a colleague elsewhere to save it.",
        host=host,
    )


def broken(host: str) -> FactloomError:
    return FactloomError(
        "{host} could not be reached or broke off; check the connection and try again.", host=host
    )


def bad_certificate(host: str) -> FactloomError:
    return FactloomError(
        "{host} has no valid certificate; check the address and this machine's clock.", host=host
    )


def endless_redirects(host: str) -> FactloomError:
    return FactloomError(
        "{host} redirects more than the limit of {limit} times; give the final address.",
        host=host,
        limit=MAX_REDIRECTS,
    )


def too_large(host: str, limit_bytes: int) -> FactloomError:
    limit = f"{limit_bytes >> 20} MB".replace("1024 MB", "1 GB")
    return FactloomError(
        "The file at {host} is larger than the limit of {limit}; use a smaller one.", host=host, limit=limit
    )
