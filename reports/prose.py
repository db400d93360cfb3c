"""An assessment in sentences. The pages, the narratives and the PDF all use these."""

from dataclasses import replace
from datetime import datetime

from core.base.messages import Message, Words
from core.base.phrasing import capital, clock, figure, listing, number, shorten
from core.base.translation import N_, _, date_in_words, ngettext, uncapital
from core.case import Case
from core.glmp.explanation import NO_SCORE, Evidence, Explanation, NodeResult, label_in_words
from core.intake.kinds import KINDS
from core.measures import record
from core.measures.catalogue import of_words_alone
from core.measures.delivery import NO_EXPRESSION_WEIGHTS
from core.review.assess import Assessment
from core.scoring.reasons import Reason
from core.text.cue_book import LANGUAGES
from core.text.language import language_name
from reports.unread import unread

CAVEAT = N_(
    "The score ranks what to check first. It does not say what is true: only a person gives a verdict."
)
KIND_NAMES = {
    "measure": N_("Measure"),
    "weights": N_("Weighted mean"),
    "rules": N_("Rules (Mamdani)"),
    "choquet": N_("Interacting inputs (Choquet integral)"),
    "sugeno": N_("Rules (Sugeno)"),
    "ask": N_("A question, which an LLM answers by pointing at sentences"),
}
"""By `Node.way`."""
_THIS = {
    "video": N_("this video"),
    "image": N_("this picture"),
    "audio": N_("this recording"),
    "text": N_("this text"),
}
_UNKNOWNS = {"record": N_("whether it was checked before"), "circulation": N_("who is spreading it")}
_FOR_READERS: dict[Words, str] = {
    NO_EXPRESSION_WEIGHTS: N_("Facial expressions were not analysed."),
    record.FEW_VERDICTS: N_("The desk has too few verdicts to learn from, or there is no text to read."),
    record.QUOTED_TO_REFUTE: N_("It seems to quote a checked claim in order to refute it."),
    record.ONLY_UNRATED: N_("The fact-checks that it matches are unrated."),
}
"""These reasons tell the analyst what to do in Factloom, which is nothing to the reader of a report."""
_TOLD_IN_CONTEXT = {
    "broken_signature",
    "declared_ai",
    "same_video",
    "same_claim",
    "spreader_share",
    "spread_speed",
    "crowd_signal",
}
_QUOTED_MEASURES = {*of_words_alone(), "sensational_text", "capitals"}


def subject(case: Case) -> str:
    return _(KINDS[case.kind].noun)


def this(case: Case) -> str:
    """Whole, because the pronoun has a gender in other languages."""
    return _(_THIS[case.kind]) if case.kind in _THIS else f"this {subject(case)}"


def day(timestamp: str) -> str:
    return date_in_words(datetime.fromisoformat(timestamp))


def moment(timestamp: str) -> str:
    return date_in_words(datetime.fromisoformat(timestamp), with_time=True)


def value_text(result: NodeResult) -> str:
    if result.value is None:
        return _("not measured")
    return f"{number(result.value)} {result.unit}".strip().replace(" %", "%")


def quoted(result: NodeResult, evidence: Evidence, length: int = 220) -> str:
    """Words from the case go in quotation marks; our own descriptions of a moment do not."""
    words = shorten(str(evidence.text), length)
    return f"“{words}”" if result.node.measure in _QUOTED_MEASURES or result.node.question else words


def why_missing(result: NodeResult) -> str:
    reason = result.missing or ""
    return _(_FOR_READERS[reason]) if reason in _FOR_READERS else str(reason)


def band(found: Explanation) -> str:
    if found.score is None:
        return capital(_(NO_SCORE))
    return capital(_("{band} suspicion", band=label_in_words(found.band)))


def confidence(assessment: Assessment) -> str:
    """What the score does not know."""
    found = assessment.explanation
    if found.score is None:
        return why_missing(found.root)
    if found.coverage > 0.995:
        return _("All the evidence that the model asks for was measured.")
    absent = [
        _(_UNKNOWNS[name]) if name in _UNKNOWNS else uncapital(found.nodes[name].node.title)
        for name in found.root.node.inputs
        if found.nodes[name].level is None and assessment.applies(name)
    ]
    rests = _(
        "The score rests on {share} of the evidence that the model asks for.",
        share=figure(found.coverage, ".0%"),
    )
    return " ".join([_("Still unknown: {things}.", things=listing(absent)), rests]) if absent else rests


def worst_stretch(assessment: Assessment) -> str:
    stretch = assessment.worst_stretch()
    if not stretch or not stands_out(assessment):
        return ""
    if stretch[0].start_s is None or stretch[-1].end_s is None:
        return _(
            "The warning signs are densest in the stretch that begins “{words}”",
            words=shorten(stretch[0].text, 80),
        )
    return _(
        "The warning signs are densest from {start} to {end}.",
        start=clock(stretch[0].start_s),
        end=clock(stretch[-1].end_s),
    )


def stands_out(assessment: Assessment) -> bool:
    return not all(reason.is_weak for reason in assessment.reasons())


def nothing_stands_out(assessment: Assessment) -> str:
    """Goes before the reasons where all of them are weak."""
    found = assessment.explanation
    if found.score is None or stands_out(assessment) or found.band != found.root.node.terms_by_level[0]:
        return ""
    return _("Nothing stands out in what was measured.")


def summary(assessment: Assessment) -> str:
    found, what = assessment.explanation, this(assessment.case)
    if found.score is None:
        opening = _("There is too little evidence to score {this}.", this=what)
    else:
        values = {"this": what, "score": figure(found.score), "band": label_in_words(found.band)}
        opening = capital(
            _("{this} scores {score} on a scale from 0 to 1, which is {band} suspicion.", **values)
        )
    before = (
        [_("The score only ranks what to check first, and the verdict replaces it.")]
        if assessment.verdict
        else []
    )
    return " ".join([opening, *(before or [confidence(assessment)])])


def reasons(assessment: Assessment) -> str:
    """Warning signs are not held against what the desk found true."""
    if assessment.explanation.score is None or (assessment.verdict and assessment.verdict.verdict == "true"):
        return ""
    against = list(
        filter(None, [nothing_stands_out(assessment), *map(reason_in_words, assessment.reasons())])
    )
    favour = [_with_example(each.sentence, each) for each in assessment.reassurances()[:2]]
    if favour:
        favour[0] = _("In its favour, {reason}", reason=uncapital(favour[0]))
    return " ".join([*against, *favour])


def gaps_by_reason(assessment: Assessment) -> dict[str, Message]:
    """Each reason, with the titles of what it covers."""
    found: dict[str, list[str]] = {}
    for result in assessment.gaps():
        found.setdefault(why_missing(result), []).append(result.node.title)
    return {reason: listing([titles[0], *map(uncapital, titles[1:])]) for reason, titles in found.items()}


def gaps(assessment: Assessment) -> str:
    return " ".join(
        _(
            "{things} could not be measured, because {reason}.",
            things=things,
            reason=uncapital(reason).rstrip("."),
        )
        for reason, things in gaps_by_reason(assessment).items()
    )


def cautions(assessment: Assessment) -> list[str]:
    """What the reader should know before trusting the reasons."""
    notes = []
    case, text = assessment.case, assessment.text
    if assessment.version.model.experimental:
        notes.append(
            _("The {name} model is experimental and unvalidated.", name=assessment.version.model.name)
        )
    if others := {passage.language for passage in text.passages} - {*LANGUAGES, None}:
        notes.append(
            _(
                "There are no phrase lists for {languages}, so warning signs were found by meaning alone.",
                languages=listing(sorted(map(language_name, others)), "or"),
            )
        )
    if any(each.words not in case.content.caption for each in case.content.other_posts):
        notes.append(_("The very same file was also posted with other words, which a verdict may not fit."))
    if any(each.is_refuted for each in text.findings):
        notes.append(_("Some sentences seem to be quoted in order to refute them, and were not counted."))
    if marks := len(case.content.objections):
        notes.append(
            ngettext(
                "The desk marked {n} quotation as showing no warning sign, and it was not counted.",
                "The desk marked {n} quotations as showing no warning sign, and they were not counted.",
                marks,
            )
        )
    notes += unread(case)
    if case.reading.speech.is_draft:
        notes.append(
            _(
                "The transcript is a draft by a quick speech model, which mishears many words in this language."
            )
        )
    heard = [word.confidence for word in case.content.words if word.confidence is not None]
    if heard and case.content.corrected is None and sum(heard) / len(heard) < 0.7:
        notes.append(_("The speech was hard to make out, so the transcript may have mistakes."))
    return notes


def reason_in_words(reason: Reason) -> str:
    return reason.sentence if reason.is_faint else _with_example(reason.sentence, reason.result)


def share_in_words(evidence: Evidence) -> str:
    """How much of its measure one sentence makes, and whether it can be trusted."""
    parts = [_("may have been misheard")] if evidence.doubtful else []
    if evidence.share is not None:
        share = figure(evidence.share, ".0%") if evidence.share >= 0.005 else "<1%"
        parts.insert(0, _("{share} of this measure", share=share))
    return "; ".join(parts)


def _with_example(sentence: str, result: NodeResult) -> str:
    if result.node.measure in _TOLD_IN_CONTEXT or not result.evidence:
        return sentence
    evidence = result.evidence[0]
    example = (
        f"{sentence.rstrip('.')}: {quoted(result, replace(evidence, text=str(evidence.text).rstrip('.')))}"
    )
    if evidence.doubtful:
        example += " (" + _("may have been misheard") + ")"
    if evidence.start_s is None:
        return f"{example}."
    return _("{example} at {time}.", example=example, time=clock(evidence.start_s))
