"""What a case claims, what was decided, who checked it before and how it spread, in sentences."""

from dataclasses import dataclass
from pathlib import Path

from core.base.phrasing import calendar_day, capital, clock, shorten
from core.base.translation import _, ngettext
from core.case import Case
from core.factchecks.matching import ClaimMatch
from core.review.assess import Assessment
from core.review.claims import Claim, whole_claim
from core.scoring.spread import Spread
from core.workspace.verdicts import Verdict
from reports import prose

_CLAIMS_TOLD = 2


@dataclass(frozen=True)
class Ruling:
    """A verdict that stands, with the words that it is about."""

    claim: str
    """Empty where the case has no words, or only a claim that was judged otherwise."""
    start_s: float | None
    given: Verdict

    @property
    def word(self) -> str:
        return capital(_(str(self.given.verdict)))

    @property
    def signature(self) -> str:
        date = prose.day(self.given.time)
        if not self.given.author:
            return _("Judged by the desk on {date}", date=date)
        return _("Judged by {name} on {date}", name=self.given.author, date=date)


def rulings(assessment: Assessment) -> list[Ruling]:
    """The whole case's comes first."""
    case = assessment.case
    found = [Ruling(c.text, c.statement.start_s, c.verdict) for c in assessment.claims if c.verdict]
    found.sort(key=lambda each: each.start_s or 0)
    if whole := assessment.verdict:
        claim = whole_claim(case, assessment.claims, whole)
        disputed = [each.claim for each in found if each.given.verdict != whole.verdict]
        found.insert(0, Ruling("" if claim in (case.file, case.title, *disputed) else claim, None, whole))
    return found


def open_claims(assessment: Assessment) -> list[Claim]:
    """Those without a verdict, the leading ones first."""
    judged = {each.claim for each in rulings(assessment)}
    return [claim for claim in assessment.claims if claim.text not in judged]


def telling_frame(case: Case, ruling: Ruling) -> Path | None:
    """The key frame nearest to the claim's moment, or the middle one."""
    frames = case.key_frames
    if not frames or ruling.start_s is None:
        return frames[len(frames) // 2][1] if frames else None
    return min(frames, key=lambda frame: abs(frame[0] - (ruling.start_s or 0)))[1]


def in_quotes(words: str, length: int = 220) -> str:
    return f"“{shorten(words, length).rstrip('.')}”"


def verdicts(assessment: Assessment, briefly: bool = False) -> str:
    """`briefly` is for a reader who has just seen each claim and its explanation."""
    parts = []
    for each in rulings(assessment)[: 1 if briefly and assessment.verdict else None]:
        verdict = _(str(each.given.verdict))
        if each.given.claim_id:
            parts.append(
                _(
                    "The desk's verdict on the claim {claim} is: {verdict}.",
                    claim=in_quotes(each.claim),
                    verdict=verdict,
                )
            )
        else:
            parts.append(
                _(
                    "The desk's verdict on {this} is: {verdict}.",
                    this=prose.this(assessment.case),
                    verdict=verdict,
                )
            )
            if each.claim and not briefly:
                parts.append(_("Its main claim is {claim}.", claim=in_quotes(each.claim)))
        if not briefly and (note := each.given.note):
            parts.append(note + ("." if note[-1].isalnum() else ""))
    return " ".join(parts) or _("No person has given a verdict yet.")


def claims(assessment: Assessment) -> str:
    listed = open_claims(assessment)
    if not listed:
        return "" if assessment.verdicts else _("No checkable claim was found in it.")
    told = "; ".join(
        in_quotes(each.text)
        + ("" if each.statement.start_s is None else f" ({clock(each.statement.start_s)})")
        for each in ([claim for claim in listed if claim.is_leading] or listed[:1])[:_CLAIMS_TOLD]
    )
    if assessment.verdicts:
        return _("Other claims in it have no verdict of their own, such as {claims}.", claims=told)
    return _("To check first: {claims}.", claims=told)


def context(assessment: Assessment) -> str:
    """What was seen before, and how it spread. Nobody is named."""
    around = assessment.connections
    copies = [
        _("It is a copy of {file}, which was judged {verdict}.", file=each.file, verdict=_(each.verdict))
        for each in around.videos
        if each.verdict
    ]
    return " ".join(
        [*copies[:1], *map(claim_match, around.counted_claims[:2]), sighting(around.spread)]
    ).strip()


def claim_match(match: ClaimMatch) -> str:
    found = match.factcheck
    values = {"claim": in_quotes(found.claim, 160), "publisher": found.credit}
    if not match.decision:
        return _(
            "{ours} was possibly checked by {publisher}, whose claim reads {claim}; nobody has confirmed the match.",
            ours=in_quotes(match.excerpt.passage, 160),
            **values,
        )
    if found.rating:
        claim = _("the claim {claim}, which {publisher} rated {rating}", **values, rating=_(found.rating))
    else:
        claim = _("the claim {claim}, which {publisher} checked", **values)
    if match.decision == "confirmed":
        return _("It repeats {the_claim}.", the_claim=claim)
    return _("It debunks {the_claim}.", the_claim=claim)


def sighting(spread: Spread) -> str:
    if not spread.shares:
        return ""
    return _(
        "It was first seen in the monitored chats on {date}, and was sent {times} by {people} in {groups}.",
        date=calendar_day(spread.shares[0].time),
        times=ngettext("{n} time", "{n} times", len(spread.shares)),
        people=ngettext("{n} person", "{n} people", len(spread.sharers)),
        groups=ngettext("{n} group", "{n} groups", len({each.group for each in spread.shares})),
    )
