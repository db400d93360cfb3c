"""Which language a text is in."""

import functools
from typing import Any

from core.base.words import word_count
from core.text.sentences import without_links

NAMES = {
    "en": "English", "pt": "Portuguese", "es": "Spanish", "fr": "French", "de": "German", "it": "Italian",
    "nl": "Dutch", "pl": "Polish", "tr": "Turkish", "id": "Indonesian", "sw": "Swahili", "tl": "Tagalog",
    "vi": "Vietnamese", "ru": "Russian", "uk": "Ukrainian", "el": "Greek", "ar": "Arabic", "fa": "Persian",
    "ur": "Urdu", "he": "Hebrew", "hi": "Hindi", "bn": "Bengali", "ta": "Tamil", "te": "Telugu",
    "th": "Thai", "zh": "Chinese", "ja": "Japanese", "ko": "Korean", "ro": "Romanian", "sv": "Swedish",
}  # fmt: skip


def language_of(text: str) -> str | None:
    """An ISO 639-1 code, or None where the text is too short or too mixed to tell."""
    text = without_links(text[:2000]).lower()
    if word_count(text) < 4:
        return None
    language, confidence = _identifier().classify(text)
    return language if confidence > 0.8 else None


def language_name(code: str | None) -> str:
    return NAMES.get(code, f"the language “{code}”") if code else "an unknown language"


@functools.cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    identifier = LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)
    identifier.set_languages(list(NAMES))
    return identifier


def likeliest(text: str) -> str:
    """For a caller that needs a guess, however short the text."""
    return _identifier().classify(text[:2000].lower())[0]
