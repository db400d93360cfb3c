"""Whether a sentence, read alone, would convince a reader that it shows a cue. The learned model also hears mere
talk of plots, which is enough to rank a video and not enough to quote.
"""

from collections.abc import Mapping, Sequence

_DEEDS = {"distrust": "deceiving", "secrecy": "concealing"}
_WHOLE_STATEMENT = 3
_PLAIN, _PLAIN_UNLISTED = 0.7, 0.9
_WITH_ITS_WORDS = 0.4


def is_quotable(cue: str, sentence: str, chance: float, phrases: Mapping[str, Sequence[str]] | None) -> bool:
    """`chance` is the model's, without context. `phrases` are the sentence's, or None in a language with no lists."""
    if sentence.rstrip('"”’ ').endswith("?"):
        return False
    if phrases is None:
        return chance >= _PLAIN_UNLISTED
    if "distancing" in phrases:
        return False
    if cue not in _DEEDS:
        return chance >= _PLAIN
    deeds = phrases.get(_DEEDS[cue], ())
    is_stated = any("accused" in phrases or len(deed.split()) >= _WHOLE_STATEMENT for deed in deeds)
    return is_stated and chance >= _WITH_ITS_WORDS
