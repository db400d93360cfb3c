"""Learns a few short rules for one node from labelled cases.

Each step makes the one change that most lowers the error of the score: it adds a rule, drops one, or swaps one.
A rule must earn its length, by the Bayesian information criterion, and must never let more of a sign lower the node.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from core.base.errors import FactloomError
from core.glmp import editing
from core.glmp.advice import gap_in, lowering_inputs
from core.glmp.evaluation import degrees, evaluate
from core.glmp.fitting import Table, unaffected_by
from core.glmp.model import Model, Node
from core.glmp.rules import Clause, Junction, Rule
from core.glmp.structure import concluded_values

MOST_RULES, MOST_CLAUSES = 6, 3
_TRIED, _EXTENDED, _MOST_STEPS = 6, 12, 14

Rules = tuple[Rule, ...]


def learn_rules(model: Model, node_id: str, table: Table, targets: np.ndarray) -> Model:
    """The search starts once from the expert's rules and once from none, and the expert's win a tie."""
    node = model.nodes[node_id]
    search = _Search(model, node, table, targets)
    fallback = (Rule(None, results_by_level(model, node)[0]),)
    has_gaps = gap_in(model, node) is not None
    kept, fresh = search.improved(node.rules + fallback * has_gaps), search.improved(fallback)
    is_better = len(fresh) > 1 and search.cost(fresh) < search.cost(kept) - search.penalty
    rules = sorted(fresh if is_better else kept, key=lambda rule: rule.condition is None)
    if set(rules) <= {*node.rules, *fallback} and set(node.rules) <= set(rules):
        return model
    nodes = model.nodes | {node_id: replace(node, rules=tuple(rules))}
    return replace(model, nodes=nodes, document=editing.set_rules(model, node_id, rules, keep_inputs=True))


def check_learnable(model: Model, node_id: str) -> None:
    node = model.nodes[node_id]
    if not node.rules or node_id not in {each.id for each, _ in model.outline()}:
        raise FactloomError(
            "{title} has no rules that lead to the score; choose a rules node, or make it one.",
            title=node.title,
        )


def results_by_level(model: Model, node: Node) -> list[str]:
    """What a rule can conclude, from the least suspicious to the most."""
    values = concluded_values(model, node)
    return sorted(values, key=values.__getitem__, reverse=node.reverse)


class _Search:
    def __init__(self, model: Model, node: Node, table: Table, targets: np.ndarray) -> None:
        self._model, self._node, self._table, self._targets = model, node, table, targets
        start = evaluate(model, table)
        self._known = unaffected_by(start, node.id)
        self._fits: dict[Rules, tuple[float, np.ndarray, np.ndarray]] = {}
        self._already_lowering = set(lowering_inputs(model, node))
        self._results = results_by_level(model, node)
        self._degrees = {
            clause: (1 - held) * ~np.isnan(values) if clause.negated else held
            for name in node.inputs
            for values in [start.nodes[name].value]
            for clause in (*_rising(model.nodes[name]), *_falling(model.nodes[name]))
            for held in [degrees(model.nodes[name], values)[clause.term]]
        }
        self.penalty = float(np.log(len(targets)))

    def cost(self, rules: Rules) -> float:
        """The expert's own rules cost nothing, so they stay unless they do harm."""
        length = sum(1 + len(rule.clauses) for rule in rules if rule not in self._node.rules)
        return len(self._targets) * float(np.log(self._fit(rules)[0] + 1e-9)) + self.penalty * length

    def improved(self, rules: Rules) -> Rules:
        for _ in range(_MOST_STEPS):
            for moves in (self._additions, self._removals, self._swaps):
                better = (each for each in sorted(moves(rules), key=self.cost) if self._is_gain(rules, each))
                if (best := next(filter(self._is_monotone, better), None)) is not None:
                    rules = best
                    break
            else:
                break
        return rules

    def _is_gain(self, old: Rules, new: Rules) -> bool:
        """To drop a rule of the expert's takes as much evidence as to add one."""
        dropped = sum(each in self._node.rules and each not in new for each in old)
        return self.cost(new) + 2 * self.penalty * dropped < self.cost(old)

    def _additions(self, rules: Rules) -> Iterator[Rules]:
        if sum(each not in self._node.rules and bool(each.condition) for each in rules) < MOST_RULES:
            yield from ((*rules, each) for each in self._promising(rules) if each not in rules)

    def _removals(self, rules: Rules) -> Iterator[Rules]:
        conditional = [each for each in rules if each.condition]
        for gone in conditional if len(conditional) > 1 else ():
            yield tuple(each for each in rules if each != gone)

    def _swaps(self, rules: Rules) -> Iterator[Rules]:
        """A broad rule that was found first can hide the narrower one that is true."""
        for gone in (each for each in rules if each.condition and each not in self._node.rules):
            yield from self._additions(tuple(each for each in rules if each != gone))

    def _promising(self, rules: Rules) -> list[Rule]:
        """Those whose strength best follows what the score still gets wrong. Only these are tried in full."""
        _, errors, levels = self._fit(rules)
        found: dict[Rule, float] = {}
        for clauses_of, sign, result in ((_rising, 1, self._results[-1]), (_falling, -1, self._results[0])):
            room = np.nan_to_num(1 - levels if sign > 0 else levels, nan=1)

            def promise(clauses: Sequence[Clause], room: np.ndarray = room, sign: int = sign) -> float:
                push = np.minimum.reduce([self._degrees[each] for each in clauses]) * room
                return float(sign * (push @ errors) / (np.std(push) + 1e-6))

            singles = [each for name in self._node.inputs for each in clauses_of(self._model.nodes[name])]
            grown: list[tuple[Clause, ...]] = [()]
            for _ in range(MOST_CLAUSES):
                longer = {
                    tuple(sorted((*start, more), key=singles.index))
                    for start, more in itertools.product(grown, singles)
                    if all(each.node != more.node for each in start)
                }
                grown = sorted(sorted(longer, key=str), key=promise, reverse=True)[:_EXTENDED]
                for each in grown:
                    found[Rule(each[0] if len(each) == 1 else Junction("and", each), result)] = promise(each)
        best = sorted((each for each in found if found[each] > 0), key=lambda rule: -found[rule])
        return list(itertools.islice(filter(self._is_telling, best), _TRIED))

    def _is_telling(self, rule: Rule) -> bool:
        """One that holds for most cases of the other kind would move every score, and fill the queue with alarms."""
        others = (self._targets >= 0.5) != (rule.output == self._results[-1])
        return bool(np.minimum.reduce([self._degrees[each] for each in rule.clauses])[others].mean() <= 0.5)

    def _fit(self, rules: Rules) -> tuple[float, np.ndarray, np.ndarray]:
        """The squared error, each case's error, and the node's levels. A case without a score is wholly wrong."""
        if rules not in self._fits:
            found = evaluate(self._with(rules), self._table, self._known)
            scores = np.nan_to_num(found.score, nan=0.5)
            errors = np.where(np.isnan(found.score), 1, self._targets - _calibrated(scores, self._targets))
            self._fits[rules] = (
                float(errors @ errors),
                errors - errors.mean(),
                found.nodes[self._node.id].level,
            )
        return self._fits[rules]

    def _is_monotone(self, rules: Rules) -> bool:
        model = self._with(rules)
        return set(lowering_inputs(model, model.nodes[self._node.id])) <= self._already_lowering

    def _with(self, rules: Rules) -> Model:
        return replace(
            self._model, nodes=self._model.nodes | {self._node.id: replace(self._node, rules=rules)}
        )


def _calibrated(scores: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """For labels, the share of fakes at each score, as a rising line. A rule must sort cases, not lift them all."""
    if not np.isin(targets, (0, 1)).all():
        return scores
    spread = scores - scores.mean()
    return targets.mean() + spread * max(spread @ targets / (spread @ spread + 1e-9), 0)


def _rising(node: Node) -> list[Clause]:
    """The clauses that grow with the input's level."""
    least, most = node.terms_by_level[0], node.terms_by_level[-1]
    return [Clause(node.id, most), Clause(node.id, least, negated=True)][: len(node.terms) - 1]


def _falling(node: Node) -> list[Clause]:
    least, most = node.terms_by_level[0], node.terms_by_level[-1]
    return [Clause(node.id, least), Clause(node.id, most, negated=True)][: len(node.terms) - 1]
