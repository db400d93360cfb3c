"""What was not heard, read or fetched, and why."""

from core.base.phrasing import clock, listing
from core.base.translation import _
from core.case import Case


def unread(case: Case) -> list[str]:
    reading = case.reading
    found = list(map(str, [*case.content.unread, *reading.unread]))
    if spans := [f"{clock(start)}–{clock(end)}" for start, end in case.unheard]:
        found.append(_("Speech was not understood at {times}.", times=listing(spans)))
    if reading.picture and reading.picture.unread_text_s:
        found.append(
            _("Some text on screen was not read, as it is unclear or in a script that the reader lacks.")
        )
    if "audio" in reading.facts.undecodable:
        found.append(_("The sound could not be read, as its codec cannot be decoded."))
    if "video" in reading.facts.undecodable:
        found.append(_("The picture could not be read, as its codec cannot be decoded."))
    return found
