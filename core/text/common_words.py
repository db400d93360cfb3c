"""The words of English, Portuguese and Spanish that say nothing of a text's subject. Negations are not among them."""

import functools

_PORTUGUESE_AND_SPANISH = """a o as os um uma uns umas de do da dos das em na nos nas por pelo pela para pra com e ou
    mas que se ao aos foi ser sao esta estao tem ele ela eles eu voce isso isto esse essa este seu sua mais como ja
    el la los las un una unos del al en con y pero es son fue ha han lo le les su sus mi tu yo esto eso ese muy"""
_ENGLISH = """a an the this that these those of in on at by to for from with as into about and or but so if then than
    is are was were be been being has have had do does did will would can could it its he she they we you i his her
    their our your my him them us me who which there here now just also very really some all says said say"""
COMMON = frozenset(f"{_PORTUGUESE_AND_SPANISH} {_ENGLISH}".split())
"""A short list, which keeps words such as "before", "against" and "more" that can turn a claim round."""


@functools.cache
def stop_words() -> frozenset[str]:
    """A longer one, for comparing subjects."""
    from sklearn.feature_extraction.text import ENGLISH_STOP_WORDS

    return frozenset((ENGLISH_STOP_WORDS | set(_PORTUGUESE_AND_SPANISH.split())) - {"no", "not", "never"})
