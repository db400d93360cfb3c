"""The differences between two models, in words."""

from collections.abc import Iterator

import numpy as np

from core.base.phrasing import listing, number
from core.base.translation import N_
from core.glmp import choquet
from core.glmp.curves import Curve
from core.glmp.model import Model, Node
from core.glmp.rule_words import rule_in_words
from core.glmp.structure import importances
from core.glmp.terms import Term

_KINDS = {
    "measure": "a measure",
    "weights": N_("weights"),
    "rules": N_("rules"),
    "choquet": "a Choquet integral",
}
_VISIBLE = 0.005


def differences(old: Model, new: Model) -> list[str]:
    """A sentence for each node that changed."""
    found = [f"{node.title} was removed." for name, node in old.nodes.items() if name not in new.nodes]
    found += [f"{node.title} was added." for name, node in new.nodes.items() if name not in old.nodes]
    if old.root != new.root:
        found.append(f"The score now comes from {new.nodes[new.root].title}.")
    for name in reversed(new.nodes):
        if name in old.nodes:
            before, after = old.nodes[name], new.nodes[name]
            changes = [
                *_wording(before, after),
                *_terms(before, after),
                *_combination(before, after, old, new),
            ]
            found += [f"{after.title}: {'; '.join(changes)}."] if changes else []
    return found


def _wording(old: Node, new: Node) -> Iterator[str]:
    if old.title != new.title:
        yield f"renamed from {old.title}"
    if old.description != new.description:
        yield "its description was reworded"
    sentences = [list(s.values()) if isinstance(s, dict) else s for s in (old.sentence, new.sentence)]
    if sentences[0] != sentences[1]:
        yield "its sentence was reworded"
    if old.measure and new.measure and old.measure != new.measure:
        yield "it reads another measure"
    if old.reverse != new.reverse:
        yield f"a {'low' if new.reverse else 'high'} value now raises suspicion"
    if old.warns_from != new.warns_from:
        yield (
            "it may now lower the node above it"
            if new.warns_from is None
            else f"from a level of {number(new.warns_from)} it never lowers the node above it"
        )


def _points(term: Term) -> str:
    shape, numbers = (f"{term.shape} ", term.numbers) if isinstance(term, Curve) else ("", term)
    return f"{shape}({', '.join(map(number, numbers))})"


def _terms(old: Node, new: Node) -> Iterator[str]:
    if old.range != new.range:
        yield f"its range went from {_points(old.range)} to {_points(new.range)}"
    gone = {name: points for name, points in old.terms.items() if name not in new.terms}
    for name, points in new.terms.items():
        if name in old.terms:
            if old.terms[name] != points:
                yield f"“{name}” moved from {_points(old.terms[name])} to {_points(points)}"
        elif former := next((term for term, same in gone.items() if same == points), None):
            del gone[former]
            yield f"“{former}” is now called “{name}”"
        else:
            yield f"the label “{name}” was added"
    yield from (f"the label “{name}” was removed" for name in gone)


def _combination(old: Node, new: Node, old_model: Model, model: Model) -> Iterator[str]:
    if old.kind != new.kind:
        yield f"it now uses {_KINDS[new.kind]} instead of {_KINDS[old.kind]}"
    if gained := [model.nodes[name].title for name in new.inputs if name not in old.inputs]:
        yield f"it now takes {listing(gained)}"
    if lost := [old_model.nodes[name].title for name in old.inputs if name not in new.inputs]:
        yield f"it no longer takes {listing(lost)}"
    if old.kind == new.kind == "rules":
        for name, chosen in new.operators.by_name.items() - old.operators.by_name.items():
            yield f"its operator for “{name}” is now {chosen}"
        yield from (
            f"dropped the rule “{rule_in_words(old_model, r)}”" for r in old.rules if r not in new.rules
        )
        yield from (f"added the rule “{rule_in_words(model, r)}”" for r in new.rules if r not in old.rules)
    elif old.kind == new.kind != "measure":
        changes = list(_shares(old, new, model))
        moved = old.inputs == new.inputs and (old.weights, old.choquet) != (new.weights, new.choquet)
        yield from changes or ["its weights changed slightly"] * moved


def _shares(old: Node, new: Node, model: Model) -> Iterator[str]:
    before, after = (dict(zip(node.inputs, importances(node), strict=True)) for node in (old, new))
    for name, share in after.items():
        if abs(share - before.get(name, share)) >= _VISIBLE:
            yield f"the importance of {model.nodes[name].title} went from {before[name]:z.0%} to {share:z.0%}"
    if new.kind == "choquet":
        earlier, later = (
            {
                frozenset((n.inputs[i], n.inputs[j])): v
                for (i, j), v in choquet.interactions(np.array(n.choquet)).items()
            }
            for n in (old, new)
        )
        for pair, value in later.items():
            if abs(value - earlier.get(pair, value)) >= 2 * _VISIBLE:
                names = listing(model.nodes[name].title for name in new.inputs if name in pair)
                yield f"the interaction of {names} went from {earlier[pair]:+z.2f} to {value:+z.2f}"
