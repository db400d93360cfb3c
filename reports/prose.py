"""An assessment in sentences. The pages, the narratives and the PDF all use these."""

from datetime import datetime

from core.base.phrasing import calendar_day, clock, count, listing, number, shorten, uncapital
from core.case import Case
from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import Evidence, NodeResult
from core.intake.kinds import KINDS
from core.measures.catalogue import CUES
from core.models.precedents import band_shares
from core.review.assess import Assessment
from core.review.spread import Spread
from core.text.cue_book import LANGUAGES
from core.text.language import language_name

CAVEAT = "The score ranks what to check first. It does not say what is true: only a person gives a verdict."
KIND_NAMES = {
    "measure": "Measure",
    "weights": "Weighted mean",
    "rules": "Rules (Mamdani)",
    "choquet": "Interacting inputs (Choquet integral)",
}

_UNKNOWNS = {"record": "whether it was checked before", "circulation": "who is spreading it"}
_TOLD_IN_CONTEXT = {
    "broken_signature",
    "declared_ai",
    "same_video",
    "same_claim",
    "spreader_share",
    "spread_speed",
}
_QUOTED_MEASURES = {measure.id for measure in CUES} | {"sensational_text", "capitals"}


def subject(case: Case) -> str:
    return KINDS[case.kind].noun


def day(timestamp: str) -> str:
    moment = datetime.fromisoformat(timestamp)
    return f"{moment.day} {moment:%B %Y}"


def moment(timestamp: str) -> str:
    return f"{day(timestamp)}, {datetime.fromisoformat(timestamp):%H:%M}"


def value_text(result: NodeResult) -> str:
    return (
        "not measured"
        if result.value is None
        else f"{number(result.value)} {result.unit}".strip().replace(" %", "%")
    )


def quoted(result: NodeResult, evidence: Evidence, length: int = 220) -> str:
    """Words from the case go in quotation marks; our own descriptions of a moment do not."""
    words = shorten(evidence.text, length)
    return f"“{words}”" if result.node.measure in _QUOTED_MEASURES else words


def confidence(assessment: Assessment) -> str:
    """What the score does not know."""
    found = assessment.explanation
    if found.score is None:
        return found.root.missing or ""
    if found.coverage > 0.995:
        return "All the evidence that the model asks for was measured."
    absent = [
        _UNKNOWNS.get(name, uncapital(found.nodes[name].node.title))
        for name in found.root.node.inputs
        if found.nodes[name].level is None and assessment.applies(name)
    ]
    unknown = f"Still unknown: {listing(absent)}. " if absent else ""
    return f"{unknown}The score rests on {found.coverage:.0%} of the evidence that the model asks for."


def precedent(assessment: Assessment) -> str:
    """What this band has meant on the public transcripts."""
    shares = band_shares(assessment.version, assessment.explanation.band)
    if not shares:
        return ""
    reach = (
        "this low"
        if assessment.explanation.band == assessment.explanation.root.node.terms_by_level[0]
        else "this high"
    )
    return (
        f"In public sets of English transcripts, {_odds(shares['news'])} news videos and "
        f"{_odds(shares['conspiracy'])} conspiracy videos score {reach} by their words."
    )


def _odds(share: float) -> str:
    if share < 0.01:
        return "fewer than 1 in 100"
    among = min((10, 20, 30, 50, 100), key=lambda size: abs(1 / size - share))
    return f"about {min(max(round(share * among), 1), among - 1)} in {among}"


def worst_stretch(assessment: Assessment) -> str:
    stretch = assessment.worst_stretch()
    if not stretch or not assessment.reasons():
        return ""
    if stretch[0].start_s is None or stretch[-1].end_s is None:
        return f"The cues are densest in the stretch that begins “{shorten(stretch[0].text, 80)}”"
    return f"The cues are densest from {clock(stretch[0].start_s)} to {clock(stretch[-1].end_s)}."


def no_reason(assessment: Assessment) -> str:
    if (assessment.explanation.score or 0) < 0.5:
        return "Nothing stands out in what was measured."
    return "No single passage stands out: the score comes from several weak signs."


def summary(assessment: Assessment) -> str:
    found, what = assessment.explanation, subject(assessment.case)
    if found.score is None:
        return f"There is too little evidence to score this {what}. {confidence(assessment)}"
    opening = f"This {what} scores {found.score:.2f} on a scale from 0 to 1, which is {found.band} suspicion."
    return f"{opening} {confidence(assessment)}"


def reasons(assessment: Assessment) -> str:
    if assessment.explanation.score is None:
        return ""
    against = list(map(with_example, assessment.reasons(4))) or [no_reason(assessment)]
    favour = list(map(with_example, assessment.reassurances()[:2]))
    if favour:
        favour[0] = f"In its favour, {uncapital(favour[0])}"
    return " ".join([*against, *favour])


def context(assessment: Assessment) -> str:
    """What was seen before, and how it spread. Nobody is named."""
    return f"{on_record(assessment)} {sighting(assessment.connections.spread)}".strip()


def on_record(assessment: Assessment) -> str:
    return " ".join(
        [judged_copy(assessment), *map(claim_match, assessment.connections.counted_claims[:2])]
    ).strip()


def judged_copy(assessment: Assessment) -> str:
    judged = (each for each in assessment.connections.videos if each.verdict)
    return next((f"It is a copy of {each.file}, which was judged {each.verdict}." for each in judged), "")


def claim_match(match: ClaimMatch) -> str:
    found = match.factcheck
    relation = {"confirmed": "It repeats", "debunks": "It debunks"}.get(
        match.decision or "", "It may concern"
    )
    rated = f"rated {found.rating}" if found.rating else "checked"
    return (
        f"{relation} the claim “{shorten(found.claim, 160).rstrip('.')}”, which {found.publisher or 'a fact-checker'} "
        f"{rated}{'' if match.decision else '; nobody has confirmed the match'}."
    )


def sighting(spread: Spread) -> str:
    if not spread.shares:
        return ""
    groups = len({each.group for each in spread.shares})
    return (
        f"It was first seen in the imported chats on {calendar_day(spread.shares[0].time)}, and was sent "
        f"{count(len(spread.shares), 'time')} by {count(len(spread.sharers), 'person', 'people')} "
        f"in {count(groups, 'group')}."
    )


def gaps(assessment: Assessment) -> str:
    by_reason: dict[str, list[str]] = {}
    for result in assessment.gaps():
        by_reason.setdefault((result.missing or "").split(";")[0].rstrip("."), []).append(result.node.title)
    return " ".join(
        f"{listing([titles[0], *map(uncapital, titles[1:])])} could not be measured, because "
        f"{reason if reason.startswith('DeepFace') else uncapital(reason)}."
        for reason, titles in by_reason.items()
    )


def cautions(assessment: Assessment) -> list[str]:
    """What the reader should know before trusting the reasons."""
    notes = []
    case, text = assessment.case, assessment.text
    if assessment.version.model.experimental:
        notes.append(f"The {assessment.version.model.name} model is experimental and unvalidated.")
    others = {passage.language for passage in text.passages} - {*LANGUAGES, None}
    if others:
        notes.append(
            f"There are no phrase lists for {listing(sorted(map(language_name, others)), 'or')}, "
            "so cues were found from the example sentences alone."
        )
    if text.findings.refuted.any():
        notes.append(
            "Some sentences seem to be quoted in order to refute them, and their cues were not counted."
        )
    if case.reading.picture and case.reading.picture.unread_text_s:
        notes.append(
            "Some text on screen was not read, as it is unclear or in a script that the reader lacks."
        )
    heard = [word.confidence for word in case.content.words if word.confidence is not None]
    if heard and case.content.corrected is None and sum(heard) / len(heard) < 0.7:
        notes.append("The speech was hard to make out, so check the transcript.")
    return notes


def file_facts(case: Case) -> dict[str, str]:
    facts, speech = case.reading.facts, case.reading.speech
    megabytes = facts.size_bytes / 1024**2
    transcript = (
        f"Whisper {speech.model}" if speech.model else "Supplied by the analyst" if speech.words else ""
    )
    listed = {
        "File": case.file,
        "SHA-256": facts.sha256,
        "Size": f"{number(megabytes)} MB" if megabytes >= 0.1 else f"{facts.size_bytes:,} bytes",
        "Length": facts.duration_s and clock(round(facts.duration_s)),
        "Picture": facts.width
        and f"{(facts.video_codec or facts.container or '').upper()}, {facts.width} × {facts.height}",
        "Frames a second": facts.frame_rate and number(facts.frame_rate),
        "Sound": facts.audio_codec and facts.audio_codec.upper().replace("_", " "),
        "Language": listing(map(language_name, case.languages)),
        "Transcript": transcript
        + (", corrected by the analyst" if transcript and case.content.corrected else ""),
        "File last changed": facts.modified and moment(facts.modified),
        "Added": moment(case.created),
    }
    return {name: str(value) for name, value in listed.items() if value}


def with_example(result: NodeResult) -> str:
    if result.node.measure in _TOLD_IN_CONTEXT:
        return result.sentence
    evidence = result.evidence[0]
    when = f" at {clock(evidence.start_s)}" if evidence.start_s is not None else ""
    return f"{result.sentence.rstrip('.')}: {quoted(result, evidence, 220).rstrip('.')}{when}."
