"""Finds where a text flatly calls something fake or true, in English, Portuguese, Spanish or French."""

import re
from collections.abc import Iterator

_ADVERBS = (
    r"(?:(?:\w+ly|\w+mente?|just|all|pure|complete|total|a|an|um|uma|un|una|une|"
    r"outright|proven|confirmed|obvious|clear|blatant|indeed)\s+){0,3}"
)
_VERDICTS = {
    "fake": r"fake|false|hoax|lie|lies|fabricat(?:ed|ion)|untrue|not true|disinformation|misinformation|scam|bogus"
    r"|fals[oa]s?|mentira|boato|farsa|bulo|faux|fausse|canular",
    "misleading": r"misleading|enganos[oa]|engaños[oa]|trompeu(?:r|se)",
    "true": r"true|genuine|authentic|accurate|verdadeir[oa]|verdader[oa]|cierto|vraie?",
}
_STATEMENT = re.compile(
    rf"(?:\b(?:is|are|was|é|são|es|son|est|se trata de|trata-se de)|['’]s|\bverdict:"
    rf"|^\W*(?:an?|this|the|another)(?=\s+\w+ (?:video|clip|post|message|recording|picture|image|story|claim)\b)"
    r"|^\W*(?:uma?|una?|es[st][ea]|[oa]|el|la)\s+(?:v[ií]deo|[aá]udio|post|texto|mensa(?:gem|je)|image[mn]|foto|not[ií]cia))"
    rf"\s+\**{_ADVERBS}"
    + "(?:" + "|".join(f"(?P<{name}>{words})" for name, words in _VERDICTS.items()) + r")\b",
    re.IGNORECASE,
)  # fmt: skip
_DOUBT = re.compile(
    r"\b(?:if|whether|not|no|never|nor|neither|nobody|cannot|\w+n['’]t|may|might|could|likely|probabl\w+|possibl\w+|"
    r"suggests?|says?|said|(?<!the )(?<!its )(?<!these )claims|claiming|insists?|what|rated|found|similar|earlier|"
    r"não|si|se(?! trata)|talvez|provavelmente|quizás?|diz|dice|afirma|pas|peut)\b",
    re.IGNORECASE,
)


def verdict_claims(sentence: str) -> Iterator[tuple[int, int, str]]:
    """The span and the verdict of each statement that is not hedged, denied or attributed to someone."""
    for found in _STATEMENT.finditer(sentence):
        clause = re.split(r"[;:—]|\b(?:but|so|mas|pero)\b", sentence[: found.start()])[-1]
        lead = re.sub(
            r"(?i)\b(?:no doubt|no question|make no mistake)",
            "",
            clause + sentence[found.start() : found.start(found.lastgroup or 0)],
        )
        # “No” is “in the” in Portuguese, and “se” is “if” only there.
        is_portuguese = re.match(r"(?i)é|são|trata-se", found[0])
        lead = re.sub(r"(?i)\bno\b" if is_portuguese else r"(?i)\bse\b", "", lead)
        if not _DOUBT.search(lead) and not sentence.rstrip().endswith("?"):
            yield *found.span(), found.lastgroup or ""
