"""Where a case came from, in plain words."""

import contextlib
import re
from collections.abc import Mapping
from datetime import datetime

from core.base.phrasing import clock, figure, listing, number, shorten
from core.base.translation import N_, _, date_in_words
from core.case import Case, OtherPost
from core.measures.record import VideoMatch
from core.review.assess import Assessment
from core.text.language import language_name
from reports.prose import moment

NO_DEEPFAKES = N_(
    "Factloom does not detect deepfakes. It reports only what a file declares, and platforms strip that."
)
EASY_TO_FORGE = N_("These come from the file's own tags, which are easy to forge.")
_MUXER = re.compile(r"Lav[fc][\d.]*( .*)?")
"""FFmpeg's library, which wrote the last copy of nearly every video, and so tells nothing."""
_STEPS = (
    *(N_("created"), N_("opened"), N_("edited"), N_("cropped"), N_("resized"), N_("filtered"), N_("placed")),
    *(N_("drawing"), N_("color adjustments"), N_("converted"), N_("transcoded"), N_("published")),
)
"""The commonest actions in Content Credentials. Any other is shown as the file names it."""


def findings(case: Case) -> list[str]:
    origin = case.reading.origin
    if origin is None:
        return []
    found = []
    if origin.declared_by:
        found.append(_("The file says that a generator made it, in {place}.", place=_(origin.declared_by)))
    if origin.signature == "none":
        usual = N_("It has no Content Credentials. Most files have none, so that means nothing.")
        return [*found, _(origin.unread or usual)]
    if origin.signature == "broken":
        signed = N_(
            "It carries Content Credentials from {signer}, but the file was changed after it was signed."
        )
    else:
        signed = N_(
            "It carries Content Credentials from {signer}, and the file has not changed since it was signed."
        )
    found.append(_(signed, signer=origin.signer or _("an unnamed signer")))
    if origin.expired:
        found.append(_("The signer's certificate has expired, which is not a sign of tampering."))
    elif origin.signature == "intact":
        found.append(
            _("The signer is on the desk's trust list.")
            if origin.trusted
            else _("The signer is not on the desk's trust list, so that name is unconfirmed.")
        )
    if steps := [_(step) if step in _STEPS else step for step in origin.edits]:
        found.append(_("The steps that they record: {steps}.", steps=listing(steps)))
    return found


def declares(case: Case) -> bool:
    return bool((found := case.reading.origin) and (found.signature != "none" or found.declared_by))


def in_brief(assessment: Assessment) -> str:
    """Only what is known: most files say nothing of themselves."""
    case, parts = assessment.case, []
    if source := case.content.source:
        parts.append(
            _("It was fetched from {address} on {date}.", address=source.url, date=moment(source.fetched))
        )
    earlier = [each for each in assessment.connections.videos if each.is_earlier and each.new_words]
    return " ".join([*parts, *findings(case)[: 2 * declares(case)], *map(copy_sentence, earlier[:1])])


def post_facts(case: Case) -> dict[str, str]:
    others = {_("Also posted"): "; ".join(map(_other_post, case.content.other_posts))}
    if not (source := case.content.source):
        return _filled({_("Address"): case.content.link} | others)
    return _filled(
        {
            _("Address"): source.url,
            _("Title"): source.title,
            _("Posted by"): source.uploader,
            _("Posted"): _dated(source.published),
            _("Fetched"): moment(source.fetched),
            "SHA-256": case.reading.facts.sha256,
        }
        | others
    )


def _other_post(post: OtherPost) -> str:
    source = post.source
    place = [source.url, source.uploader, _dated(source.published or source.fetched)] if source else []
    return f"“{shorten(post.words, 300) or '…'}”" + (f" ({', '.join(filter(None, place))})" if place else "")


def tag_facts(case: Case, with_place: bool) -> dict[str, str]:
    if not (origin := case.reading.origin):
        return {}
    return _filled(
        {
            _("Made"): _dated(origin.created),
            _("Device"): origin.device,
            _("Software"): None if _MUXER.fullmatch(origin.tool or "") else origin.tool,
            _("Place"): origin.place if with_place else None,
        }
    )


def file_facts(case: Case) -> dict[str, str]:
    facts, speech = case.reading.facts, case.reading.speech
    megabytes = facts.size_bytes / 1024**2
    transcript = (
        f"Whisper {speech.model}" if speech.model else _("Supplied by the analyst") if speech.words else ""
    )
    if not speech.model and (case.reading.document or case.content.source):
        transcript = _("Read from the document or the page") if speech.words else ""
    if transcript and case.content.corrected:
        transcript = _("{source}, corrected by the analyst", source=transcript)
    return _filled(
        {
            _("File"): case.file,
            "SHA-256": facts.sha256,
            _("Size"): f"{number(megabytes)} MB"
            if megabytes >= 0.1
            else _("{size_bytes} bytes", size_bytes=figure(facts.size_bytes, ",")),
            _("Length"): facts.duration_s and clock(round(facts.duration_s)),
            _("Picture"): facts.width
            and f"{(facts.video_codec or facts.container or '').upper()}, {facts.width} × {facts.height}",
            _("Frames a second"): facts.frame_rate and number(facts.frame_rate),
            _("Sound"): facts.audio_codec and facts.audio_codec.upper().replace("_", " "),
            _("Language"): listing(map(language_name, case.languages)),
            _("Transcript"): transcript,
            _("File last changed"): facts.modified and moment(facts.modified),
            _("Added"): moment(case.created),
        }
    )


def copy_sentence(match: VideoMatch) -> str:
    found, name = match.overlap, match.file
    what = {"sound": _("the same speech"), "still": _("the same frame")}.get(found.how, _("the same footage"))
    if found.end_s > found.start_s:
        what = _(
            "{what} from {start} to {end}", what=what, start=clock(found.start_s), end=clock(found.end_s)
        )
    if found.mirrored:
        what = _("{what}, mirrored", what=what)
    if match.verdict:
        name = _("{file}, judged {verdict},", file=name, verdict=_(match.verdict))
    parts = [
        _("{file} has {what}.", file=name, what=what),
        _("That one came first, by the dates of posting or else of adding.")
        if match.is_earlier
        else _("This one came first, by the dates of posting or else of adding."),
    ]
    return " ".join(
        parts + ([_("This one adds: “{words}”", words=match.new_words)] if match.new_words else [])
    )


def _dated(written: str | None) -> str | None:
    """A tag may hold anything."""
    with contextlib.suppress(ValueError):
        return written and date_in_words(datetime.fromisoformat(written), with_time=len(written) > 10)
    return written


def _filled(facts: Mapping[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in facts.items() if value}
