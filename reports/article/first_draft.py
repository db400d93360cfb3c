"""The lead and the body that follow from the verdicts and quotations, in Markdown."""

from collections import Counter

from core.base.phrasing import capital, clock, listing, shorten
from core.base.translation import _
from core.base.words import words
from core.case import Case
from core.review.assess import Assessment
from core.text.common_words import COMMON
from core.text.markup import bare_words, without_links, without_marks
from core.web.guard import is_address
from reports import citing, prose, story
from reports.markdown.tree import escaped, parse
from reports.story import Ruling

_EXCERPT = 240


def lead_and_body(assessment: Assessment, headline: str) -> tuple[str, str]:
    """The correction comes first. A claim is only ever repeated under its rating."""
    rulings = story.rulings(assessment)
    if not rulings:
        return "", ""
    if (first := story.headlined(rulings)) is None:
        sections = [_section(assessment, each) for each in rulings]
        return _tally(assessment, rulings), _joined(*sections, _earlier(assessment))
    lead, rest = _opening(first.given.note)
    return lead or _finding(assessment, first), _joined(
        rest,
        _titled(_("What the sources say"), _quotations(assessment, first)),
        _what_was_said(assessment, first, headline),
        *(_section(assessment, each) for each in rulings[1:]),
        _earlier(assessment),
    )


def _opening(explanation: str) -> tuple[str, str]:
    """Its first paragraph, if it opens with one, and the rest."""
    first, _gap, rest = explanation.strip().partition("\n\n")
    return (first, rest) if [each.kind for each in parse(first)] == ["p"] else ("", explanation)


def _finding(assessment: Assessment, ruling: Ruling) -> str:
    values = {"this": prose.this(assessment.case), "rating": ruling.given.word}
    return escaped(_("We checked {this}, and our rating is “{rating}”.", **values))


def _tally(assessment: Assessment, rulings: list[Ruling]) -> str:
    ratings = listing(f"{word} ({times})" for word, times in Counter(r.given.word for r in rulings).items())
    values = {"this": prose.this(assessment.case), "ratings": ratings}
    return escaped(_("We rated each claim in {this} by itself: {ratings}.", **values))


def _what_was_said(assessment: Assessment, ruling: Ruling, headline: str) -> str:
    case = assessment.case
    said = " ".join(without_links(without_marks(_own_words(case, ruling))).replace("*", "").split())
    is_all_there = (
        len(bare_words(case.text)) <= len(headline) and bare_words(said).lower()[:-1] in headline.lower()
    )
    excerpt = "" if is_all_there or not said else f"> {_rated(ruling, said, _EXCERPT)}"
    title = _("What was said") if ruling.speaker else _("What was shared")
    return _titled(
        title, _joined(_who_said_it(ruling), excerpt, escaped(story.sighting(assessment.connections.spread)))
    )


def _own_words(case: Case, ruling: Ruling) -> str:
    """For a claim in the desk's wording, the sentence that has the most of it. Empty where it is only implied."""
    if not ruling.is_reworded:
        return ruling.claim
    wanted = {word[:6] for word in words(ruling.claim) if word not in COMMON}
    held = {
        each.text: len(wanted & {word[:6] for word in words(each.text)}) for each in case.content.passages
    }
    best = max(held, key=held.__getitem__, default="")
    return best if best and held[best] >= len(wanted) / 3 else ""


def _section(assessment: Assessment, ruling: Ruling) -> str:
    given = ruling.given
    meaning = given.definition and f"*{escaped(f'{given.word}: {given.definition}')}*"
    title = f"## {escaped(given.word)}: {escaped(ruling.shown(1000))}"
    return _joined(title, _who_said_it(ruling), given.note, _quotations(assessment, ruling), meaning)


def _rated(ruling: Ruling, said: str, length: int) -> str:
    return f"**{escaped(ruling.given.word.upper())}:** {escaped(story.in_quotes(said, length))}"


def _who_said_it(ruling: Ruling) -> str:
    moment = (
        ""
        if ruling.start_s is None
        else _("It comes at {time} in the recording.", time=clock(ruling.start_s))
    )
    return escaped(f"{ruling.attribution} {moment}")


def _quotations(assessment: Assessment, ruling: Ruling) -> str:
    credits = {each.number: each.credit for each in assessment.editorial.sources}
    return _joined(
        *(
            f"> “{escaped(each.text)}”\n>\n> {escaped(f'{each.stance} — {shorten(credits[each.number], 160)}')} "
            f"[{each.number}]"
            for each in citing.quotations(assessment, ruling)
        )
    )


def _earlier(assessment: Assessment) -> str:
    """Only the matches that a person confirmed, and none of the desk's own drafts."""
    confirmed = {
        each.key: each.factcheck
        for claim in assessment.claims
        for each in claim.matches
        if each.is_confirmed and each.key not in assessment.editorial.draft_matches
    }
    rows = []
    for found in confirmed.values():
        publisher = escaped(capital(found.credit))
        if is_address(found.url):
            publisher = f"[{publisher}](<{found.url.strip().replace('<', '%3C').replace('>', '%3E')}>)"
        rating = f"**{escaped(found.shown_rating)}:** " if found.shown_rating else ""
        rows.append(f"- {publisher} — {rating}{escaped(story.in_quotes(found.claim, 200))}")
    return _titled(_("Earlier fact-checks"), "\n".join(rows))


def _titled(title: str, text: str) -> str:
    return text and f"## {escaped(title)}\n\n{text}"


def _joined(*blocks: str) -> str:
    return "\n\n".join(filter(None, map(str.strip, blocks)))
