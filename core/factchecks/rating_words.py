"""Publishers' ratings in our four verdicts.

Numbers are never used: some scales run upwards and some downwards, and many are left at a default.
"""

import re

from core.base.word_lists import listed, parts
from core.base.words import fold, words

_RATINGS = {
    " ".join(words(each)): rating for rating in parts("ratings") for each in listed(f"ratings.{rating}")
}


def rating_key(written: str) -> str:
    return " ".join(words(written)) or fold(written)


def mapped_rating(written: str) -> str | None:
    """A known phrase, alone or as a label before an explanation: “False. He never said it.”

    A label of true is taken only alone, since “True: he never said it” may be about the correction.
    """
    if rating := _RATINGS.get(rating_key(written)):
        return rating
    label = _RATINGS.get(rating_key(re.split(r"[.:!;–—]| - ", written)[0]))
    return None if label == "true" else label
