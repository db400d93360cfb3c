"""The shipped models' words, which are translated. Whatever an expert wrote instead is kept as written."""

import functools
from collections.abc import Iterator
from dataclasses import replace

from core.base.translation import ENGLISH, language, pgettext
from core.glmp.model import Model, Node
from core.measures.catalogue import MEASURES
from core.models.choosing import SHIPPED, resolve

_EARLIER = {
    "urgency": ["It insists that there is no time to lose."],
    "distrust": [
        "It casts some doubt on institutions.",
        "It accuses institutions of lying or plotting.",
        "It accuses those in power of lying or plotting.",
    ],
    "rhetoric": [
        "How the words try to persuade. The signs overlap, so two or three strong ones are enough.",
        "The words show few of the devices common in hoaxes.",
        "The words use some of the devices common in hoaxes.",
        "The words lean heavily on devices common in hoaxes.",
    ],
    "hedging": [
        "It admits little or no uncertainty.",
        "It admits some uncertainty.",
        "It is open about what is uncertain.",
    ],
    "sourcing": [
        "It points to sources that can be checked.",
        "Its sourcing is thin.",
        "It rests on hearsay and names no source.",
    ],
    "named_sources": ["It names few or no sources.", "It names some sources.", "It names its sources."],
}
"""Sentences of earlier shipped versions, by node. Workspaces still hold those versions and edits of them."""


def in_language(model: Model) -> Model:
    if language() == ENGLISH:
        return model
    return replace(model, nodes={name: _translated(node) for name, node in model.nodes.items()})


@functools.cache
def shipped_words() -> dict[str, set[str]]:
    """By the id of a node or a measure."""
    found = {measure.id: {measure.title} for measure in MEASURES.values()}
    nodes = [node for name in SHIPPED for node in resolve(None, name).model.nodes.values()]
    for name, words in [*((node.id, _words(node)) for node in nodes), *_EARLIER.items()]:
        found.setdefault(name, set()).update(filter(None, words))
    return found


def _words(node: Node) -> Iterator[str]:
    yield from (node.title, node.description)
    yield from node.sentence.values() if isinstance(node.sentence, dict) else [node.sentence]


def _translated(node: Node) -> Node:
    ours = shipped_words().get(node.id, set()) | shipped_words().get(node.measure, set())

    def own(text: str) -> str:
        return pgettext("model", text) if text in ours else text

    given = node.sentence
    sentence = {term: own(text) for term, text in given.items()} if isinstance(given, dict) else own(given)
    return replace(node, title=own(node.title), description=own(node.description), sentence=sentence)
