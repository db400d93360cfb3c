"""An assessment in sentences. The pages, the narratives and the PDF all use these."""

from datetime import datetime

from core.base.phrasing import calendar_day, clock, count, listing, number, shorten, uncapital
from core.case import Case
from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import Evidence, NodeResult
from core.intake.kinds import KINDS
from core.measures.catalogue import CUES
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

_TOLD_IN_CONTEXT = {"same_video", "same_claim", "spreader_share", "spread_speed"}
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
    found = assessment.explanation
    low, high = found.score_range
    if found.score is None:
        return found.root.missing or ""
    if found.coverage > 0.995:
        return "All the evidence that the model asks for was measured."
    return (
        f"This rests on {found.coverage:.0%} of the evidence that the model asks for; "
        f"with the rest it could lie anywhere from {low:.2f} to {high:.2f}."
    )


def summary(assessment: Assessment) -> str:
    found, what = assessment.explanation, subject(assessment.case)
    if found.score is None:
        return f"There is too little evidence to score this {what}. {confidence(assessment)}"
    opening = f"This {what} scores {found.score:.2f} on a scale from 0 to 1, which is {found.band} suspicion."
    return f"{opening} {confidence(assessment)}"


def reasons(assessment: Assessment) -> str:
    found = assessment.explanation
    if found.score is None:
        return ""
    branches = [found.nodes[name] for name in found.root.node.inputs if found.nodes[name].level is not None]
    leading = sorted(branches, key=lambda branch: -branch.contribution)[:2]
    overview = [branch.sentence for branch in leading if branch is leading[0] or branch.contribution > 0.05]
    used: set[str] = set()
    against = [_with_example(result, used) for result in assessment.reasons(4)]
    favour = [_with_example(result, used) for result in assessment.reassurances()[:2]]
    if favour:
        favour[0] = f"In its favour, {uncapital(favour[0])}"
    return " ".join([*overview, *against, *favour])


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
        "Picture": facts.video_codec and f"{facts.video_codec.upper()}, {facts.width} × {facts.height}",
        "Frames a second": facts.frame_rate and number(facts.frame_rate),
        "Sound": facts.audio_codec and facts.audio_codec.upper().replace("_", " "),
        "Language": case.language and language_name(case.language),
        "Transcript": transcript
        + (", corrected by the analyst" if transcript and case.content.corrected else ""),
        "Date in its metadata": facts.recorded and facts.recorded[:19].replace("T", " "),
        "File last changed": facts.modified and moment(facts.modified),
        "Added": moment(case.created),
    }
    return {name: str(value) for name, value in listed.items() if value}


def _with_example(result: NodeResult, used: set[str]) -> str:
    evidence = next((each for each in result.evidence if each.text not in used), None)
    if result.node.measure in _TOLD_IN_CONTEXT:
        return result.sentence
    if evidence is None or result.node.reverse != ((result.level or 0) < 0.35) or not evidence.is_clear:
        return result.sentence
    used.add(evidence.text)
    when = f" at {clock(evidence.start_s)}" if evidence.start_s is not None else ""
    example = quoted(result, evidence, 160)
    return f"{result.sentence.rstrip('.')}: {example.rstrip('.')}{when}."
