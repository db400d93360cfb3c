"""Where a case came from, in plain words."""

import re

from core.base.phrasing import clock, listing
from core.case import Case
from core.measures.record import VideoMatch
from reports.prose import moment

NO_DEEPFAKES = (
    "Factloom does not detect deepfakes. It reports only what a file declares, and platforms strip that."
)
EASY_TO_FORGE = "These come from the file's own tags, which are easy to forge."


def findings(case: Case) -> list[str]:
    origin = case.reading.origin
    if origin is None:
        return []
    found = (
        [f"The file says that a generator made it, in {origin.declared_by}."] if origin.declared_by else []
    )
    if origin.signature == "none":
        return [
            *found,
            origin.unread or "It has no Content Credentials. Most files have none, so that means nothing.",
        ]
    signer = origin.signer or "an unnamed signer"
    if origin.signature == "broken":
        found.append(
            f"It carries Content Credentials from {signer}, but the file was changed after it was signed."
        )
    else:
        found.append(
            f"It carries Content Credentials from {signer}, and the file has not changed since it was signed."
        )
    if origin.expired:
        found.append("The signer's certificate has expired, which is not a sign of tampering.")
    elif origin.signature == "intact":
        found.append(
            "The signer is on the desk's trust list."
            if origin.trusted
            else "The signer is not on the desk's trust list, so that name is unconfirmed."
        )
    return found + [f"The steps that they record: {listing(origin.edits)}."] * bool(origin.edits)


def post_facts(case: Case) -> dict[str, str]:
    if not (source := case.content.source):
        return {}
    listed = {
        "Address": source.url,
        "Title": source.title,
        "Posted by": source.uploader,
        "Posted": source.published and source.published[:16].replace("T", " "),
        "Fetched": moment(source.fetched),
        "SHA-256": case.reading.facts.sha256,
    }
    return {name: value for name, value in listed.items() if value}


def tag_facts(case: Case, with_place: bool) -> dict[str, str]:
    if not (origin := case.reading.origin):
        return {}
    listed = {
        "Made": origin.created and re.sub(r"(?<=\d)T(\d\d:\d\d).*", r" \1", origin.created),
        "Device": origin.device,
        "Software": origin.tool,
        "Place": origin.place if with_place else None,
    }
    return {name: value for name, value in listed.items() if value}


def copy_sentence(match: VideoMatch) -> str:
    found = match.overlap
    what = {"sound": "the same speech", "still": "the same frame"}.get(found.how, "the same footage")
    stretch = f" from {clock(found.start_s)} to {clock(found.end_s)}" * (found.end_s > found.start_s)
    judged = f", judged {match.verdict}," if match.verdict else ""
    order = "That one came first" if match.is_earlier else "This one came first"
    words = f" This one adds: “{match.new_words}”" if match.new_words else ""
    mirrored = ", mirrored" * found.mirrored
    return (
        f"{match.file}{judged} has {what}{stretch}{mirrored}. {order}, by the dates of posting or "
        f"else of adding.{words}"
    )
