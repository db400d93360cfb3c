"""Whether a message repeats a claim only to question or correct it."""

import functools

from core.base.words import words
from core.text.cue_book import LANGUAGES, cue_book
from core.text.cue_model import LEARNED
from core.text.cues import finder_for
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.sentences import sentences


@functools.lru_cache(maxsize=20_000)
def corrects(text: str) -> bool:
    parts, language = sentences(text), language_of(text)
    finder, languages = finder_for(cue_book()), [language] * len(parts)
    listed = finder.matched(list(map(words, parts)), languages)[:, LEARNED.index("refuting")]
    if language in (*LANGUAGES, None) and not listed.any():
        return False  # most messages end here, and the sentence model can rest
    return bool(finder.find(parts, embed(parts), languages).refuted.any())


def doubts(text: str) -> bool:
    return ("?" in text and all(part.endswith("?") for part in sentences(text))) or corrects(text)
