"""The differences between two models, in words."""

from collections.abc import Iterator, Sequence

from core.base.phrasing import count, listing, number
from core.base.translation import N_, _
from core.glmp import choquet
from core.glmp.curves import Curve
from core.glmp.model import Model, Node
from core.glmp.operators import TITLES
from core.glmp.rule_words import formula_in_words, keyword, rule_in_words
from core.glmp.rules import KEYWORDS
from core.glmp.structure import importances
from core.glmp.terms import Term

_KINDS = {
    "measure": N_("a measure"),
    "weights": N_("weights"),
    "rules": N_("rules"),
    "choquet": N_("a Choquet integral"),
    "sugeno": N_("Sugeno rules"),
    "ask": N_("a question"),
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
        yield (
            _("it now asks “{question}”", question=new.question)
            if new.question
            else _("it reads another measure")
        )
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
    if old.way != new.way:
        yield _(
            "it now uses {kinds} instead of {other_kinds}",
            kinds=_(_KINDS[new.way]),
            other_kinds=_(_KINDS[old.way]),
        )
    if gained := [model.nodes[name].title for name in new.inputs if name not in old.inputs]:
        yield _("it now takes {names}", names=listing(gained))
    if lost := [old_model.nodes[name].title for name in old.inputs if name not in new.inputs]:
        yield _("it no longer takes {names}", names=listing(lost))
    if old.kind == new.kind == "rules":
        yield from (
            _("“{name}” now gives {formula}", name=name, formula=formula_in_words(model, each))
            for name, each in new.outputs.items()
            if each != old.outputs.get(name)
        )
        yield from (
            _("the label “{name}” was removed", name=name)
            for name in old.outputs
            if new.outputs and name not in new.outputs
        )
        if old.weighted_sum != new.weighted_sum:
            yield _("its rules are now summed") if new.weighted_sum else _("its rules are now averaged")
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
    if new.kind == "choquet":
        yield from _worths(old, new, model)
        return
    before, after = (dict(zip(node.inputs, importances(node), strict=True)) for node in (old, new))
    for name, share in after.items():
        if abs(share - before.get(name, share)) >= _VISIBLE:
            yield _(
                "the importance of {title} went from {before:z.0%} to {share:z.0%}",
                title=model.nodes[name].title,
                before=before[name],
                share=share,
            )


def _worths(old: Node, new: Node, model: Model) -> Iterator[str]:
    """Of each input alone and each pair. Larger sets are only counted."""
    earlier, later = (
        {
            tuple(sorted(n.inputs[i] for i in choquet.members(s))): n.choquet[s]
            for s in choquet.subsets(len(n.inputs))
        }
        for n in (old, new)
    )
    moved = [names for names, worth in later.items() if abs(worth - earlier.get(names, worth)) >= _VISIBLE]
    for names in (each for each in moved if len(each) <= 2):
        yield _(
            "{names} went from {before:.2f} to {after:.2f}",
            names=subset_in_words([model.nodes[name].level_title for name in new.inputs if name in names]),
            before=earlier[names],
            after=later[names],
        )
    if larger := sum(len(each) > 2 for each in moved):
        yield _("{sets} moved", sets=count(larger, "larger set"))


def subset_in_words(titles: Sequence[str]) -> str:
    if len(titles) == 1:
        return _("{title} alone", title=titles[0])
    return _("{titles} together", titles=listing(titles))
