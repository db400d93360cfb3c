"""What a case claims, what was decided, who checked it before and how it spread, in sentences."""

from dataclasses import dataclass, replace
from pathlib import Path

from core.base.phrasing import calendar_day, clock, shorten
from core.base.translation import _, ngettext
from core.case import Case
from core.factchecks.matching import ClaimMatch
from core.review.assess import Assessment
from core.review.claims import Claim, one_a_wording
from core.scoring.spread import Spread
from core.text.markup import bare_words
from core.workspace.verdicts import Verdict
from reports import prose
from reports.markdown.tree import parse, plain

_CLAIMS_TOLD = 2


@dataclass(frozen=True)
class Ruling:
    """A verdict that stands, with the words that it is about."""

    claim: str
    """Empty where the case has no words."""
    given: Verdict
    of: Claim

    @property
    def is_main(self) -> bool:
        return self.of.is_main

    @property
    def start_s(self) -> float | None:
        return self.of.statement.start_s

    @property
    def speaker(self) -> str:
        return self.of.speaker

    @property
    def is_reworded(self) -> bool:
        return bare_words(self.of.statement.said) not in self.claim or self.of.statement.row is None

    def shown(self, length: int) -> str:
        """The desk's own wording is nobody's quotation."""
        return shorten(self.claim, length).rstrip(".") if self.is_reworded else in_quotes(self.claim, length)

    @property
    def attribution(self) -> str:
        return attribution(self.of)


def attribution(claim: Claim) -> str:
    """Who said it, where and when, as far as the desk knows."""
    kept = claim.statement.kept
    where, when = (kept.where, kept.when and prose.day(kept.when)) if kept else ("", "")
    occasion = ", ".join(filter(None, [where, when]))
    if claim.speaker and occasion:
        return _("The claim is by {speaker} ({occasion}).", speaker=claim.speaker, occasion=occasion)
    if claim.speaker:
        return _("The claim is by {speaker}.", speaker=claim.speaker)
    return occasion and _("Where and when it appeared: {occasion}.", occasion=occasion)


def rulings(assessment: Assessment) -> list[Ruling]:
    """The main claim's comes first. An older case may have two verdicts on the same words, which stand as one."""
    case, found = assessment.case, []
    for claim in one_a_wording(assessment.claims):
        first, *others = (
            each.verdict for each in [claim, *assessment.claims] if each.verdict and each.text == claim.text
        )
        alike = [first, *(each for each in others if each.verdict == first.verdict)]
        given = replace(
            first,
            note="\n\n".join(dict.fromkeys(filter(None, (each.note for each in alike)))),
            sources=tuple(dict.fromkeys(source for each in alike for source in each.sources)),
        )
        is_wordless = not case.text and claim.text in (case.file, case.content.title)
        found.append(Ruling("" if is_wordless else claim.text, given, claim))
    return found


def headlined(listed: list[Ruling]) -> Ruling | None:
    """The one that the article is about. None where it is about several alike."""
    return listed[0] if len(listed) == 1 or (listed and listed[0].is_main) else None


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


def verdicts(assessment: Assessment) -> str:
    parts = []
    for each in rulings(assessment):
        values = {
            "this": prose.this(assessment.case),
            "claim": in_quotes(each.claim),
            "verdict": each.given.name,
        }
        if not each.is_main:
            parts.append(_("The desk's verdict on the claim {claim} is: {verdict}.", **values))
        else:
            parts.append(_("The desk's verdict on {this} is: {verdict}.", **values))
            parts += [_("Its main claim is {claim}.", **values)] if each.claim else []
        if note := " ".join(plain(parse(each.given.note)).split()):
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
