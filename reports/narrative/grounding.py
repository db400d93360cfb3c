"""Checks a narrative's quotations, times, numbers and node names against the case."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from core.base.phrasing import listing, shorten
from core.base.translation import _
from core.base.word_lists import any_of
from core.base.words import fold
from core.glmp.explanation import NodeResult
from core.review.assess import Assessment
from core.text.sentences import sentence_spans
from reports.narrative.known_facts import NUMBER, TIME, KnownFacts, seconds_of
from reports.narrative.verdict_claims import verdict_claims

_QUOTATION = re.compile(
    r"""“([^”\n]+)”|"([^"\n]+)"|«([^»\n]+)»|„([^“”\n]+)[“”]|「([^」\n]+)」|(?<!\w)['‘]((?:[^'’\n]|(?<=\w)['’](?=\w)){12,}?)['’](?!\w)"""
)
_SCALE = re.compile(
    rf"{any_of('range_from')} 0 {any_of('range_to')} 1(?:00)?\b|\b0\s?[-–]\s?1\b|"
    rf"(?:{any_of('out_of')} |/\s?)1(?:00?|\.00?)?\b|\b[A-Za-z]+-\d+",
    re.MULTILINE,
)
_SECOND_MARK = re.compile(
    rf"\b{any_of('at_second')} (?:the )?(\d{{1,4}})[ -]{any_of('seconds')}\b", re.IGNORECASE
)
_NAMED = re.compile(
    r"\b(?P<a>[A-Z][a-z]+(?:[ -][A-Za-z]+){0,2}?)\** (?:node|branch|measure|indicator|index)\b"
    r"|\b[Tt]he (?P<b>[a-z]+(?:[ -][a-z]+){0,2}?) (?:node|branch|indicator|index)\b"
    r"|\b(?P<c>[A-Z][a-z]+(?: [A-Za-z]+){0,2})\** \((?=[01][.,]\d)"
    r"|\b(?P<d>[a-z]+(?:_[a-z]+)+)\b"
)
_NO_NAMES = re.compile(
    r"(?:(?:the|this|that|each|every|one|another|no|a|an|any|its|same|other|root|top|main|"
    r"next|first|second|third|last|only|overall|\w+est|score|high|low|moderate|very) ?)+"
)
_LEVEL_WORD = re.compile(
    r"\** (?:node |branch |level |score )?(?:is|was|scores?|scored|are|were|rated|rates) "
    r"(?:rated )?(?:very |also )?(high|low|strong|weak|absent)\b"
)
_LIST_MARK = re.compile(r"(?:^|(?<=[.:] )) *\d{1,2}[.)](?= )", re.MULTILINE)
_ABOUT_DOUBT = re.compile(any_of("about_doubt"), re.IGNORECASE)
_SIDE_OF_EVIDENCE = re.compile(
    rf" {any_of('of_the_evidence')},? (?:\w+ ){{0,2}}?{any_of('evidence_verbs')}| {any_of('chance_words')}",
    re.IGNORECASE,
)
_ADDRESS = re.compile(
    r"(?:https?://|www\.)[^\s<>\"“”]*[\w/]|\b[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
    r"|\b(?:[a-z\d-]+\.)+(?:com|org|net|gov|edu|int|info|news|io|ly|br|uk|pt|mx|ar)\b(?:/[^\s<>\"“”]*[\w/])?"
)
_ABOUT_SCORE = re.compile(any_of("about_score"), re.IGNORECASE)


@dataclass(frozen=True)
class Assertion:
    """A span of the narrative that can be checked."""

    start: int
    end: int
    problem: str | None = None
    node: str | None = None
    """Where in the tree it is borne out."""


def check(text: str, assessment: Assessment) -> list[Assertion]:
    """In reading order, and never overlapping."""
    facts = KnownFacts(assessment)
    quotes = [(found, found[found.lastindex or 0]) for found in _QUOTATION.finditer(text)]
    claims = [_quotation(found, words, facts) for found, words in quotes]
    addresses = list(_ADDRESS.finditer(text))
    claims += [
        Assertion(*found.span(), _("The address {found} is not in the case.", found=shorten(found[0], 80)))
        for found in addresses
        if not facts.has_address(found[0])
    ]
    own_words = _blanked(
        text,
        [found.span() for found in (*(f for f, _other in quotes), *addresses, *_LIST_MARK.finditer(text))],
    )
    for start, end in sentence_spans(own_words):
        quoted = [words for found, words in quotes if start <= found.start() < end]
        for claim in _sentence_claims(own_words[start:end], quoted, facts):
            claims.append(Assertion(start + claim.start, start + claim.end, claim.problem, claim.node))
    kept: list[Assertion] = []
    for claim in sorted(claims, key=lambda claim: claim.problem is None):
        if all(claim.end <= other.start or other.end <= claim.start for other in kept):
            kept.append(claim)
    return sorted(kept, key=lambda claim: claim.start)


def warnings(claims: list[Assertion]) -> list[str]:
    return list(dict.fromkeys(claim.problem for claim in claims if claim.problem))


def quoted_words(text: str) -> list[str]:
    return [found[found.lastindex or 0] for found in _QUOTATION.finditer(text)]


def addresses(text: str) -> list[str]:
    return [found[0] for found in _ADDRESS.finditer(text)]


def _blanked(text: str, spans: list[tuple[int, int]]) -> str:
    """The same length, so that positions still hold."""
    for start, end in spans:
        text = text[:start] + "~" * (end - start) + text[end:]
    return text


def _quotation(found: re.Match[str], words: str, facts: KnownFacts) -> Assertion:
    if facts.has_words(words):
        return Assertion(*found.span(), node=facts.node_quoting(words))
    return Assertion(
        *found.span(), _("The quotation “{words}” is not in the case.", words=shorten(words, 80))
    )


def _sentence_claims(sentence: str, quoted: list[str], facts: KnownFacts) -> Iterator[Assertion]:
    mentions = facts.mentions(sentence)
    yield from _node_claims(sentence, mentions, facts)
    given = sorted({each.verdict or "" for each in facts.assessment.verdicts.values()})
    for start, end, stated in verdict_claims(sentence):
        if stated not in given:
            because = (
                _("the desk's verdict is {verdicts}", verdicts=listing(map(_, given)))
                if given
                else _("no verdict has been given")
            )
            yield Assertion(
                start,
                end,
                _(
                    "“{sentence}” states a verdict, but {because}.",
                    sentence=sentence[start:end],
                    because=because,
                ),
            )
    times = [(found, seconds_of(found[0])) for found in TIME.finditer(sentence)]
    times += [(found, int(found[1])) for found in _SECOND_MARK.finditer(sentence)]
    for found, seconds in times:
        if facts.has_time(found[0], seconds, quoted if len(times) <= len(quoted) else []):
            yield Assertion(*found.span(), node=facts.node_at(seconds))
        else:
            yield Assertion(
                *found.span(), _("The time {found} does not match the evidence in the case.", found=found[0])
            )
    rest = _blanked(
        sentence, [found.span() for found in (*(f for f, _other in times), *_SCALE.finditer(sentence))]
    )
    for found in NUMBER.finditer(facts.without_names(rest)):
        near = [result for start, _other, result in mentions if start < found.end() + 25]
        if _SIDE_OF_EVIDENCE.match(sentence, found.end()):
            yield Assertion(
                *found.span(),
                _("No share of the evidence points either way, so {found} does not.", found=found[0]),
            )
            continue
        supported, node = facts.has_number(
            found[0],
            near,
            bool(_ABOUT_SCORE.search(sentence[: found.start()])),
            bool(_ABOUT_DOUBT.search(sentence)),
        )
        yield Assertion(
            *found.span(),
            None if supported else _("The number {found} is not borne out by the case.", found=found[0]),
            node,
        )


def _node_claims(
    sentence: str, mentions: list[tuple[int, int, NodeResult]], facts: KnownFacts
) -> Iterator[Assertion]:
    for start, end, result in mentions:
        stated = _LEVEL_WORD.match(sentence, end)
        if stated and result.value is None and stated[1] != "absent":
            yield Assertion(
                start,
                stated.end(),
                _(
                    "{title} was not measured, so it is not {stated}.",
                    title=result.node.title,
                    stated=stated[1],
                ),
            )
        elif stated and _contradicts(result, stated[1], fold(sentence[start:end]).startswith("lack of")):
            yield Assertion(
                start,
                stated.end(),
                _(
                    "{title} is {term}, not {stated}.",
                    title=result.node.title,
                    term=result.term,
                    stated=stated[1],
                ),
            )
        else:
            yield Assertion(start, end, node=result.node.id)
    for found in _NAMED.finditer(sentence):
        group = found.lastgroup or "a"
        name = found[group].replace("_", " ")
        if not (facts.mentions(name) or facts.has_words(name) or _NO_NAMES.fullmatch(name.lower())):
            yield Assertion(
                *found.span(group), _("The model has no node called “{found}”.", found=found[group])
            )


def _contradicts(result: NodeResult, word: str, as_lack: bool) -> bool:
    if result.level is None:
        return False
    amount = 1 - result.level if result.node.reverse and not as_lack else result.level
    return amount < 0.4 if word in ("high", "strong") else amount > 0.6
