"""Which language a text is in."""

import functools
import re
from pathlib import Path
from typing import Any

import numpy as np

from core.base import translation
from core.base.errors import FactloomError
from core.base.word_lists import by_language
from core.base.words import fold, word_count
from core.pretrained.download import ensure_model
from core.text.markup import without_links

NAMES = {
    "en": "English", "pt": "Portuguese", "es": "Spanish", "fr": "French", "de": "German", "it": "Italian",
    "nl": "Dutch", "pl": "Polish", "tr": "Turkish", "id": "Indonesian", "sw": "Swahili", "tl": "Tagalog",
    "vi": "Vietnamese", "ru": "Russian", "uk": "Ukrainian", "el": "Greek", "ar": "Arabic", "fa": "Persian",
    "ur": "Urdu", "he": "Hebrew", "hi": "Hindi", "bn": "Bengali", "ta": "Tamil", "te": "Telugu",
    "th": "Thai", "zh": "Chinese", "ja": "Japanese", "ko": "Korean", "ro": "Romanian", "sv": "Swedish",
}  # fmt: skip
_TABLES = ("nb_ptc", "nb_pc", "nb_classes", "tk_nextmove", "tk_output", "tk_row")


def language_of(text: str) -> str | None:
    """An ISO 639-1 code, or None where the text is too short or too mixed to tell."""
    text = without_links(text[:2000]).lower()
    if word_count(text) < 4:
        return None
    language, confidence = load_identifier().classify(text)
    return language if confidence > 0.8 else None


def language_code(written: str) -> str:
    """From a code such as pt or pt-BR, or a name such as Portuguese or português."""
    from babel import Locale

    codes = {
        fold(name): code
        for speaker in reversed(by_language("cues"))
        for code, name in Locale(speaker).languages.items()
        if len(code) == 2 or code in ("haw", "yue")
    }
    plain = fold(written.strip())
    short = re.split("[-_]", plain)[0]
    if code := short if short in codes.values() else codes.get(plain):
        return code
    raise FactloomError(
        "“{written}” is not a language's code or name; write it like pt or Portuguese.", written=written
    )


def language_name(code: str | None) -> str:
    if code and translation.language() != translation.ENGLISH:
        from babel import Locale

        return Locale(translation.language()).languages.get(code, code)
    return NAMES.get(code, f"the language “{code}”") if code else "an unknown language"


@functools.cache
def load_identifier() -> Any:
    """From tables that are unpacked once, since the library's own file takes half a second to open."""
    import py3langid
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    def unpack(folder: Path) -> None:
        packed = LanguageIdentifier.from_model_file(MODEL_FILE)
        packed.set_languages(list(NAMES))
        for name in _TABLES:
            np.save(folder / name, np.asarray(getattr(packed, name)))

    folder = ensure_model(f"py3langid-{py3langid.__version__}-{len(NAMES)}", unpack)
    odds, priors, codes, moves, output, rows = (
        np.load(folder / f"{name}.npy", mmap_mode="r") for name in _TABLES
    )
    return LanguageIdentifier(
        np.array(odds),
        np.array(priors),
        codes.tolist(),
        memoryview(moves),
        output.tolist(),
        True,
        tk_row=rows.tolist(),
    )


def likeliest(text: str) -> str:
    """For a caller that needs a guess, however short the text."""
    return load_identifier().classify(text[:2000].lower())[0]
