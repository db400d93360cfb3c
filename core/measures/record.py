"""Measures of what is already known: judged copies, checked claims, and the desk's own text model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.base.messages import Message
from core.base.phrasing import shorten
from core.base.ratings import AS_LABEL, FALSITY
from core.copies.prints import Overlap
from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured
from core.measures.declaration import Taken
from core.text.classifier import MIN_OF_EACH, text_opinion

UNCONFIRMED = 0.6
"""The share of its distance from the middle that a match keeps until the analyst confirms it."""

NOTHING_ON_RECORD = Message("Nothing in the library matches it.")
_NO_COPY = Message("No copy of it has a verdict.")
_NOT_RETOLD = Message("No earlier case shows this footage with other words.")
_NO_CLAIM = Message("No fact-check matches it.")
FEW_VERDICTS = Message(
    "The desk's text model needs {min_of_each} fake and {min_of_each} true cases, and text to read.",
    min_of_each=MIN_OF_EACH,
)
QUOTED_TO_REFUTE = Message("It seems to quote a checked claim in order to refute it; decide on the match.")
ONLY_UNRATED = Message("The fact-checks that it matches are unrated; map their ratings.")
CLEARS_ONLY_ITSELF = Message(
    "A claim that was found true lowers the score only once it is confirmed as the main claim."
)
_NOT_LEARNED = Measurement(missing=FEW_VERDICTS)
_GAIN_OVER_GUESSING = 0.05
_DOUBT = 0.05


@dataclass(frozen=True)
class VideoMatch:
    case_id: str
    file: str
    overlap: Overlap
    new_words: str
    """Something that this case says and the copy does not."""
    dates: tuple[str, str]
    """When this case and the copy were posted, or else added."""
    verdict: str | None

    @property
    def is_earlier(self) -> bool:
        return self.dates[1] < self.dates[0]


@dataclass(frozen=True)
class Known:
    """What the workspace has on record about a case."""

    videos: Sequence[VideoMatch] = ()
    claims: Sequence[ClaimMatch] = ()
    learned: Measurement = _NOT_LEARNED
    lead_claim: str = ""
    """The id of the claim with which the case stands or falls."""


def record(known: Known) -> Taken:
    found = {
        "same_video": _same_video(known.videos),
        "recycled": _recycled(known.videos),
        "same_claim": _same_claim(known.claims, known.lead_claim),
        "learned_text": known.learned,
    }
    # Where nothing at all is known, one reason reads better than three.
    is_blank = all(
        each.missing in (_NO_COPY, _NOT_RETOLD, _NO_CLAIM, FEW_VERDICTS) for each in found.values()
    )
    return Measurement(missing=NOTHING_ON_RECORD) if is_blank else found


def _same_video(matches: Sequence[VideoMatch]) -> Measurement:
    """A verdict that clears the footage's old story says nothing of a new one."""
    judged = [each for each in matches if each.verdict and (AS_LABEL.get(each.verdict) or not each.new_words)]
    judged.sort(key=lambda each: -FALSITY[each.verdict or ""])
    if not judged:
        is_retold = any(each.verdict for each in matches)
        return Measurement(missing=Message("Its judged copy tells another story.") if is_retold else _NO_COPY)
    texts = [
        Message("A copy of {file}, judged {verdict}", file=each.file, verdict=Message(str(each.verdict)))
        for each in judged
    ]
    return measured(FALSITY[judged[0].verdict or ""], (Evidence(None, None, text) for text in texts))


def _recycled(matches: Sequence[VideoMatch]) -> Measurement:
    retold = [each for each in matches if each.is_earlier and each.new_words and each.overlap.how != "sound"]
    if not retold:
        return Measurement(missing=_NOT_RETOLD)
    return measured(
        1,
        (
            Evidence(
                None,
                None,
                Message(
                    "The earlier {file} does not say “{words}”",
                    file=each.file,
                    words=shorten(each.new_words, 140),
                ),
            )
            for each in retold
        ),
    )


def _same_claim(matches: Sequence[ClaimMatch], lead_claim: str) -> Measurement:
    """A claim counts through the analyst's decisions on it, or else through its closest match."""
    rated = [each for each in matches if each.factcheck.rating and each.counts]
    decided = [each for each in rated if each.decision]
    settled = {each.claim_id for each in decided}
    # What a case debunks, it also quotes elsewhere. Its other claims still count.
    debunking = {each.claim_id for each in decided if each.decision == "debunks"}
    debunked = {each.key for each in matches if each.claim_id in debunking}
    closest = {
        each.claim_id: each
        for each in reversed(rated)
        if not (each.key in debunked or each.excerpt.refuted or each.claim_id in settled)
    }
    counted = [*decided, *closest.values()]
    if not counted:
        return Measurement(missing=_why_no_claim(matches))
    # A guess never lowers a score, and a true claim clears only itself, unless it is the main one.
    counted = [
        each
        for each in counted
        if _falsity(each) >= 0.5
        or each.decision == "debunks"
        or (each.decision and each.claim_id == lead_claim)
    ]
    if not counted:
        return Measurement(missing=CLEARS_ONLY_ITSELF)
    counted.sort(key=lambda each: (-_falsity(each), -(each.excerpt.chance or 0)))
    return measured(_falsity(counted[0]), dict.fromkeys(map(_claim_evidence, counted)))


def learned_text(vectors: np.ndarray, labels: np.ndarray) -> list[Measurement]:
    """For each case, from the other cases' verdicts. A model no better than guessing is no measure."""
    has_text = vectors.any(axis=1)
    labels = np.where(has_text, labels, np.nan)
    known = ~np.isnan(labels)
    true, fake = ((labels == kind).sum() - (labels == kind) for kind in (0, 1))
    usable = has_text & (np.minimum(true, fake) >= MIN_OF_EACH)
    if not usable.any():
        return [_NOT_LEARNED] * len(labels)
    opinion = text_opinion(vectors, labels)
    right = known & ((opinion > 0) == labels)
    others = np.maximum(true + fake, 1)
    accuracy, guessing = (right.sum() - right) / others, np.maximum(true, fake) / others

    def measurement(row: int) -> Measurement:
        if not usable[row]:
            return _NOT_LEARNED
        standing = Message(
            "Learned from {verdicts:,} verdicts, with a cross-validated accuracy of {right:.0%} "
            "against {guess:.0%} for guessing",
            verdicts=others[row],
            right=accuracy[row],
            guess=guessing[row],
        )
        if accuracy[row] < guessing[row] + min(_GAIN_OVER_GUESSING, (1 - guessing[row]) / 2):
            return Measurement(
                missing=Message("The desk's text model is too weak to use. {standing}.", standing=standing)
            )
        return measured(np.clip((opinion[row] + 1) / 2, _DOUBT, 1 - _DOUBT), [Evidence(None, None, standing)])

    return [measurement(row) for row in range(len(labels))]


def _falsity(match: ClaimMatch) -> float:
    rated = FALSITY[match.factcheck.rating or ""]
    if match.decision == "debunks":
        return 1 - rated
    return rated if match.decision else 0.5 + UNCONFIRMED * (rated - 0.5)


def _claim_evidence(match: ClaimMatch) -> Evidence:
    found = match.factcheck
    values = {"publisher": found.credit, "claim": shorten(found.claim, 140)}
    if match.decision:
        text = Message(
            "Rated {rating} by {publisher}: “{claim}”", rating=Message(str(found.rating)), **values
        )
    else:
        text = Message("Possibly checked by {publisher}, whose claim reads “{claim}”", **values)
    note = {"confirmed": Message("confirmed"), "debunks": Message("this case debunks it")}.get(
        match.decision or "", Message("unconfirmed")
    )
    place = match.excerpt
    return Evidence(
        place.start_s, place.end_s, text, note, is_guess=not match.decision, passage=place.passage
    )


def _why_no_claim(matches: Sequence[ClaimMatch]) -> Message:
    standing = [each for each in matches if each.decision != "rejected"]
    if any(each.factcheck.rating for each in standing if each.counts or each.excerpt.refuted):
        return QUOTED_TO_REFUTE
    return ONLY_UNRATED if any(each.counts for each in standing) else _NO_CLAIM
