"""The differences between two models, in words."""

from collections.abc import Iterator

import numpy as np

from core.base.phrasing import listing, number
from core.base.translation import N_, _
from core.glmp import choquet
from core.glmp.curves import Curve
from core.glmp.model import Model, Node
from core.glmp.operators import TITLES
from core.glmp.rule_words import keyword, rule_in_words
from core.glmp.rules import KEYWORDS
from core.glmp.structure import importances
from core.glmp.terms import Term

_KINDS = {
    "measure": N_("a measure"),
    "weights": N_("weights"),
    "rules": N_("rules"),
    "choquet": N_("a Choquet integral"),
}
_VISIBLE = 0.005


def differences(old: Model, new: Model) -> list[str]:
    """A sentence for each node that changed."""
    found = [
        _("{title} was removed.", title=node.title)
        for name, node in old.nodes.items()
        if name not in new.nodes
    ]
    found += [
        _("{title} was added.", title=node.title) for name, node in new.nodes.items() if name not in old.nodes
    ]
    if old.root != new.root:
        found.append(_("The score now comes from {title}.", title=new.nodes[new.root].title))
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
        yield _("renamed from {title}", title=old.title)
    if old.description != new.description:
        yield _("its description was reworded")
    sentences = [list(s.values()) if isinstance(s, dict) else s for s in (old.sentence, new.sentence)]
    if sentences[0] != sentences[1]:
        yield _("its sentence was reworded")
    if old.measure and new.measure and old.measure != new.measure:
        yield _("it reads another measure")
    if old.reverse != new.reverse:
        yield _("a low value now raises suspicion") if new.reverse else _("a high value now raises suspicion")
    if old.warns_from != new.warns_from:
        yield (
            _("it may now lower the node above it")
            if new.warns_from is None
            else _(
                "from a level of {warns_from} it never lowers the node above it",
                warns_from=number(new.warns_from),
            )
        )


def _points(term: Term) -> str:
    shape, numbers = (f"{term.shape} ", term.numbers) if isinstance(term, Curve) else ("", term)
    return f"{shape}({', '.join(map(number, numbers))})"


def _terms(old: Node, new: Node) -> Iterator[str]:
    if old.range != new.range:
        yield _(
            "its range went from {range} to {other_range}",
            range=_points(old.range),
            other_range=_points(new.range),
        )
    gone = {name: points for name, points in old.terms.items() if name not in new.terms}
    for name, points in new.terms.items():
        if name in old.terms:
            if old.terms[name] != points:
                yield _(
                    "“{name}” moved from {terms} to {points}",
                    name=name,
                    terms=_points(old.terms[name]),
                    points=_points(points),
                )
        elif former := next((term for term, same in gone.items() if same == points), None):
            del gone[former]
            yield _("“{former}” is now called “{name}”", former=former, name=name)
        else:
            yield _("the label “{name}” was added", name=name)
    yield from (_("the label “{name}” was removed", name=name) for name in gone)


def _combination(old: Node, new: Node, old_model: Model, model: Model) -> Iterator[str]:
    if old.kind != new.kind:
        yield _(
            "it now uses {kinds} instead of {other_kinds}",
            kinds=_(_KINDS[new.kind]),
            other_kinds=_(_KINDS[old.kind]),
        )
    if gained := [model.nodes[name].title for name in new.inputs if name not in old.inputs]:
        yield _("it now takes {names}", names=listing(gained))
    if lost := [old_model.nodes[name].title for name in old.inputs if name not in new.inputs]:
        yield _("it no longer takes {names}", names=listing(lost))
    if old.kind == new.kind == "rules":
        for name, chosen in new.operators.by_name.items() - old.operators.by_name.items():
            yield _(
                "its operator for “{name}” is now {chosen}",
                name=keyword(name) if name in KEYWORDS else _(name),
                chosen=_(TITLES[chosen]),
            )
        yield from (
            _("dropped the rule “{rule}”", rule=rule_in_words(old_model, r))
            for r in old.rules
            if r not in new.rules
        )
        yield from (
            _("added the rule “{rule}”", rule=rule_in_words(model, r))
            for r in new.rules
            if r not in old.rules
        )
    elif old.kind == new.kind != "measure":
        changes = list(_shares(old, new, model))
        moved = old.inputs == new.inputs and (old.weights, old.choquet) != (new.weights, new.choquet)
        yield from changes or ([_("its weights changed slightly")] if moved else [])


def _shares(old: Node, new: Node, model: Model) -> Iterator[str]:
    before, after = (dict(zip(node.inputs, importances(node), strict=True)) for node in (old, new))
    for name, share in after.items():
        if abs(share - before.get(name, share)) >= _VISIBLE:
            yield _(
                "the importance of {title} went from {before:z.0%} to {share:z.0%}",
                title=model.nodes[name].title,
                before=before[name],
                share=share,
            )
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
                yield _(
                    "the interaction of {names} went from {earlier:+z.2f} to {value:+z.2f}",
                    names=names,
                    earlier=earlier[pair],
                    value=value,
                )
