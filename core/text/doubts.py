"""Whether a message repeats a claim only to question or correct it."""

import functools

from core.text.cue_book import LANGUAGES, cue_book
from core.text.cues import finder_for
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.sentences import sentences


@functools.lru_cache(maxsize=20_000)
def corrects(text: str) -> bool:
    language, finder = language_of(text), finder_for(cue_book())
    parts = sentences(text, language)
    is_listed = any("refuting" in finder.read(part, language).listed.phrases for part in parts)
    if language in (*LANGUAGES, None) and not is_listed:
        return False  # most messages end here, and the sentence model can rest
    return any(each.is_refuted for each in finder.find(parts, embed(parts), [language] * len(parts)))


def doubts(text: str) -> bool:
    return ("?" in text and all(part.endswith("?") for part in sentences(text))) or corrects(text)
