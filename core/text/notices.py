"""Pages that stand in an article's place: walls, errors and checks for robots."""

import functools

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.translation import N_
from core.base.word_lists import listed
from core.base.words import word_count
from core.text.embeddings import embed
from core.text.sentences import sentences

_LONGEST_WORDS = 400
_LIKE, _LEAST_SHARE = 0.5, 0.6
_REFUSALS = {
    "cookies": N_("{name} shows a notice about cookies in place of its text; {remedy}."),
    "sign_in": N_("{name} asks to sign in or subscribe in place of its text; {remedy}."),
    "robots": N_("{name} shows a check for robots or a refusal in place of its text; {remedy}."),
    "error": N_("{name} shows an error in place of its text; check the address, or {remedy}."),
}
_REMEDY = Message("open it in your browser, print it to a PDF and add that")


def notice_in(text: str) -> str | None:
    """The kind of notice that a page's main text is, where most of its words are like our examples of them."""
    if not 0 < word_count(text) <= _LONGEST_WORDS or not (said := sentences(text)):
        return None
    vectors, lengths = embed(said), np.array([word_count(each) for each in said])
    likeness = np.array([(vectors @ _examples(kind).T).max(axis=1) for kind in _REFUSALS])
    if lengths @ (likeness.max(axis=0) >= _LIKE) < _LEAST_SHARE * lengths.sum():
        return None
    return list(_REFUSALS)[int((likeness @ lengths).argmax())]


def refuse_notice(text: str, name: str) -> None:
    if kind := notice_in(text):
        raise FactloomError(_REFUSALS[kind], name=name, remedy=_REMEDY)


@functools.cache
def _examples(kind: str) -> np.ndarray:
    return embed(listed(f"notices.{kind}"))
