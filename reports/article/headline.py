"""A headline that corrects, where the desk has written none."""

import re

from core.base.phrasing import capital, shorten
from core.base.translation import N_, _, language, ngettext, uncapital
from core.base.words import fold
from core.case import Case
from core.text.language import language_of
from core.text.markup import bare_words, without_shout
from core.text.names import name_spans
from reports import prose, story
from reports.story import Ruling

_STATED = {
    "fake": N_("It is false that {clause}"),
    "misleading": N_("It is misleading to say that {clause}"),
    "true": N_("It is true that {clause}"),
    "unproven": N_("There is no proof that {clause}"),
}
_QUOTED = {
    "fake": N_("This claim is false: {claim}"),
    "misleading": N_("This claim is misleading: {claim}"),
    "true": N_("This claim is true: {claim}"),
    "unproven": N_("This claim is unproven: {claim}"),
}
_QUOTED_FROM = {
    "fake": N_("{speaker} makes a false claim: {claim}"),
    "misleading": N_("{speaker} makes a misleading claim: {claim}"),
    "true": N_("{speaker} makes a true claim: {claim}"),
    "unproven": N_("{speaker} makes an unproven claim: {claim}"),
}
_LONGEST = 140


def headline(case: Case, rulings: list[Ruling]) -> str:
    if not rulings:
        return case.title
    first = rulings[0]
    if not first.is_main and len(rulings) > 1:
        return _of_several(case, rulings)
    if not first.claim:
        return f"{first.given.word}: {case.title}"
    kind, words = str(first.given.verdict), _calmed(without_shout(bare_words(first.claim)))
    if clause := _as_clause(case, first, words):
        said = _(_STATED[kind], clause=clause)
    elif first.is_reworded:  # nobody said these words, so they take no quotation marks
        return f"{first.given.word}: {shorten(words, _LONGEST).rstrip('.')}"
    else:
        template = _QUOTED_FROM if first.speaker else _QUOTED
        said = _(template[kind], speaker=first.speaker, claim=story.in_quotes(words, _LONGEST))
    is_news = fold(first.given.rating) not in ("", fold(_(kind)))
    if is_news and not clause:  # ours would be a second label
        credit = f" ({first.speaker})" if first.speaker else ""
        return f"{first.given.rating}: {story.in_quotes(words, _LONGEST)}{credit}"
    return f"{first.given.rating}: {uncapital(said)}" if is_news else said


def _of_several(case: Case, rulings: list[Ruling]) -> str:
    first, *others = {each.speaker for each in rulings}
    if first and not others:
        return ngettext(
            "We checked {n} claim by {speaker}",
            "We checked {n} claims by {speaker}",
            len(rulings),
            speaker=first,
        )
    if not case.is_post:
        return ngettext(
            "We checked {n} claim in this recording", "We checked {n} claims in this recording", len(rulings)
        )
    return ngettext(
        "We checked {n} claim in {this}",
        "We checked {n} claims in {this}",
        len(rulings),
        this=prose.this(case),
    )


def _calmed(words: str) -> str:
    """A claim in capitals is set in small letters, but for the names that are known."""
    if sum(map(str.isupper, words)) <= sum(map(str.islower, words)):
        return words
    calm = words.lower()
    for start, end in name_spans(calm):
        calm = calm[:start] + capital(calm[start:end]) + calm[end:]
    return capital(calm)


def _as_clause(case: Case, ruling: Ruling, words: str) -> str:
    """Empty where the words cannot follow "that". A speaker's own words may say "I" or "we"."""
    clause = words.rstrip(".!… ")
    is_spoken = bool(ruling.speaker or ruling.start_s is not None) and not ruling.is_reworded
    is_one_statement = not re.search(r"[?!:(–]|\. |^\W", clause)
    if is_spoken or not is_one_statement or shorten(clause, _LONGEST) != clause:
        return ""
    if (language_of(clause) or case.language) != language():
        return ""
    opens_with_name = any(start == 0 for start, _end in name_spans(clause))
    is_met_in_lower_case = clause.partition(" ")[0].lower() in case.text.split()
    return clause if opens_with_name and not is_met_in_lower_case else uncapital(clause)
