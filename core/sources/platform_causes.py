"""The true cause behind an error of yt-dlp's, and what each platform needs of this installation."""

import importlib.metadata
import importlib.util
import re
import shutil
import sysconfig
from collections.abc import Iterator

from packaging.requirements import Requirement

from core.base.errors import DISK_FULL, FactloomError, plain_message
from core.base.messages import Message, Words
from core.web import causes, guard

_BY_WORDS = (
    (r"no space left|disk quota", lambda host: FactloomError(DISK_FULL)),
    (r"your (country|location|region)|geo.?(restrict|block)|IP address is blocked", causes.blocked_here),
    (r"HTTP Error 429|too many requests|rate.?limit", causes.rate_limit),
    (
        r"log ?-?in|sign ?-?in|cookies|private (video|post|account)|members|authenticat|HTTP Error 401",
        causes.login,
    ),
    (r"HTTP Error 403", causes.forbidden),
    (
        r"HTTP Error 4(04|10)|(?<!service )(?<!temporarily )unavailable|removed|deleted|does not exist",
        causes.gone,
    ),
    (r"redirect", causes.endless_redirects),
    (r"certificate", causes.bad_certificate),
    (r"timed out|temporar|connection|resolve|HTTP Error 5|bytes read|tunnel", causes.broken),
)
REINSTALL = 'pip install -U "yt-dlp[default,curl-cffi,deno]"'
"""The extra "default" brings the release of yt-dlp-ejs that fits."""


class UnreadError(FactloomError):
    """The site answered, and yt-dlp made nothing of it."""


def explained(error: BaseException, address: str) -> FactloomError:
    host, words = guard.host_of(address), str(error).replace(address, "")
    for cause in _chain(error):
        if isinstance(cause, FactloomError | OSError) and (message := plain_message(cause)):
            return FactloomError(message)
        if type(cause).__name__ == "GeoRestrictedError":
            return causes.blocked_here(host)
        if causes.leads_to_login(getattr(getattr(cause, "response", None), "url", None) or ""):
            return causes.login(host)
    if re.search("live event|is live|premiere", words, re.IGNORECASE):
        return FactloomError(
            "{address} is a live stream; wait until it has ended, or add a recording of it.", address=address
        )
    if "No video found" in words:  # Facebook's extractor goes on to advise cookies, whatever the cause
        return FactloomError(
            "The post at {host} has no video, and its words and pictures are not shown to programs; "
            "add a screenshot of it, or paste its text.",
            host=host,
        )
    for pattern, sentence in _BY_WORDS:
        if re.search(pattern, words, re.IGNORECASE):
            return sentence(host)
    for platform, lack in lacks().items():
        if lack and platform.lower() in host:
            return UnreadError(
                "{platform} needs {lack}, which is not installed; run: {reinstall}",
                platform=platform,
                lack=lack,
                reinstall=REINSTALL,
            )
    return UnreadError(
        "yt-dlp could not read the post at {host}, and may be outdated; "
        "save the post yourself, or run: {reinstall}",
        reinstall=REINSTALL,
        host=host,
    )


def lacks() -> dict[str, Words]:
    """By platform: what this installation lacks for it, or nothing."""
    has_deno = shutil.which("deno") or shutil.which("deno", path=sysconfig.get_path("scripts"))
    browser = "" if importlib.util.find_spec("curl_cffi") else Message("curl_cffi, to pass for a browser")
    scripts = (
        _unfit_scripts()
        if has_deno and importlib.util.find_spec("yt_dlp_ejs")
        else Message("a JavaScript runtime (deno) and yt-dlp-ejs")
    )
    return {"YouTube": scripts, "Instagram": browser, "TikTok": browser, "Facebook": browser}


def _unfit_scripts() -> Words:
    """Each release of yt-dlp works with one of yt-dlp-ejs."""
    installed = importlib.metadata.version("yt-dlp-ejs")
    for wanted in map(Requirement, importlib.metadata.requires("yt-dlp") or ()):
        if wanted.name == "yt-dlp-ejs" and installed not in wanted.specifier:
            return f"{wanted.name}{wanted.specifier}"
    return ""


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    """yt-dlp wraps each cause in its own error, and in several ways."""
    for _ in range(8):
        if not isinstance(error, BaseException):
            return
        yield error
        wrapped = getattr(error, "exc_info", None) or (None, None)
        error = (
            getattr(error, "cause", None)
            or (wrapped[1] if wrapped[1] is not error else None)
            or error.__cause__
        )
