"""Finds where a text flatly calls something fake or true."""

import re
from collections.abc import Iterator

from core.base.word_lists import any_of, parts

_VERDICTS = "|".join(f"(?P<{name}>{any_of(f'verdicts.{name}')})" for name in parts("verdicts"))
_STATEMENT = re.compile(
    rf"(?:\b{any_of('verdict_verbs')}|{any_of('verdict_leads')}"
    rf"|^\W*{any_of('verdict_articles')}\s+{any_of('verdict_nouns')})"
    rf"\s+\**(?:{any_of('verdict_adverbs')}\s+){{0,3}}(?:{_VERDICTS})\b",
    re.IGNORECASE,
)
_DOUBT = re.compile(rf"\b{any_of('verdict_doubts')}\b", re.IGNORECASE)
_ASSURANCE = re.compile(rf"\b{any_of('verdict_assurances')}", re.IGNORECASE)
_CLAUSE_END = re.compile(rf"[;:—]|\b{any_of('clause_openers')}\b")


def verdict_claims(sentence: str) -> Iterator[tuple[int, int, str]]:
    """The span and the verdict of each statement that is not hedged, denied or attributed to someone."""
    for found in _STATEMENT.finditer(sentence):
        clause = _CLAUSE_END.split(sentence[: found.start()])[-1]
        lead = _ASSURANCE.sub("", clause + sentence[found.start() : found.start(found.lastgroup or 0)])
        # “No” is “in the” in Portuguese, and “se” is “if” only there.
        is_portuguese = re.match(r"(?i)é|são|trata-se", found[0])
        lead = re.sub(r"(?i)\bno\b" if is_portuguese else r"(?i)\bse\b", "", lead)
        if not _DOUBT.search(lead) and not sentence.rstrip().endswith("?"):
            yield *found.span(), found.lastgroup or ""
