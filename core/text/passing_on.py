"""Whether a message passes a content on, or only mentions it.

No list of correcting phrases can be complete, so the burden is the other way round: a message passes a content on
only if each word that it adds is known to be a greeting, an alarm or a call to share.
"""

import itertools
import re

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from core.base.word_lists import folded
from core.base.words import words
from core.text.common_words import NEGATION
from core.text.markup import runs, without_links

_FORWARDING = folded("forwarding_words") | folded("chat_openers")
_DOUBTING_SIGNS = "?¿؟？❓❔⁉😂🤣😆😅😹🤡🤔🙄🤨🧐🤥🤦❌🚫👎"
_RATINGS = folded("ratings.fake") | folded("ratings.misleading")
_ADDRESS = re.compile(r"(?<!\S)[\w.-]+\.[a-z]{2,}/\S*")
_MOST_OWN_WORDS = 0.75
_MISSPELLED = 85
_SHORT_CUT = 4


def passes_on(message: str, content: str) -> bool:
    """The content, or a stretch of it, with nothing added but formatting, emoji, a greeting, an alarm or a call."""
    message, content = _ADDRESS.sub(" ", without_links(message)), _ADDRESS.sub(" ", without_links(content))
    if any(sign in message and sign not in content for sign in _DOUBTING_SIGNS):
        return False
    is_end_changed = message.rstrip().endswith("?") and f"{message.rstrip('? ')[-12:]}?" not in content
    is_struck = _has_struck_words(message) and not _has_struck_words(content)
    added, is_denial_cut = _changes(words(message), words(content))
    return not (added or is_denial_cut or is_end_changed or is_struck)


def comments_on(message: str, content: str) -> bool:
    """Whether it adds a rating to the content, or is mostly words of its own."""
    said = words(without_links(message))
    added = _changes(said, words(without_links(content)))[0]
    return not _RATINGS.isdisjoint(added) or len(added) > _MOST_OWN_WORDS * len(said)


def _changes(said: list[str], given: list[str]) -> tuple[list[str], bool]:
    """The words that the message adds, and whether it cuts a negation out of a sentence."""
    added, is_denial_cut = [], False
    for is_equal, run in itertools.groupby(Indel.opcodes(given, said), lambda each: each.tag == "equal"):
        if not is_equal:
            steps = list(run)
            cut, new = (
                given[steps[0].src_start : steps[-1].src_end],
                said[steps[0].dest_start : steps[-1].dest_end],
            )
            own = [
                each
                for each in new
                if each not in _FORWARDING and not any(_is_misspelled(each, old) for old in cut)
            ]
            added += own
            is_denial_cut |= len(cut) <= _SHORT_CUT and any(
                NEGATION.fullmatch(each) for each in cut if each != "no"
            )
    return added, is_denial_cut


def _is_misspelled(word: str, original: str) -> bool:
    """One that begins otherwise may be the opposite, as "illegal" is."""
    return word.isalpha() and word[:2] == original[:2] and fuzz.ratio(word, original) >= _MISSPELLED


def _has_struck_words(text: str) -> bool:
    return "~" in text and any("struck" in each.styles for each in runs(text))
