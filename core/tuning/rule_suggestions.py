"""Learned rules, each with what an expert needs to accept it or not."""

from dataclasses import dataclass, replace

import numpy as np

from core.base.errors import FactloomError
from core.base.phrasing import count, shorten
from core.base.progress import Progress, silent
from core.base.translation import _
from core.glmp import editing
from core.glmp.evaluation import evaluate, rule_strengths
from core.glmp.fitting import Suggestion, cross_validated
from core.glmp.model import Document, Model
from core.glmp.rule_learning import check_learnable, learn_rules, results_by_level
from core.glmp.rules import Rule
from core.tuning.learning import Labelled

_COVERS_FROM = 0.5


@dataclass(frozen=True)
class RuleChange:
    rule: Rule
    is_new: bool
    """False for a rule of the expert's that does harm."""
    covers: int
    """The labelled cases in which its condition holds to at least a half."""
    right: int
    example: str

    @property
    def record(self) -> str:
        if not self.covers:
            return _("It holds by half or more in no labelled case.")
        said = _(
            "It covers {cases}, and is right in {share:.0%} of them.",
            cases=count(self.covers, "case"),
            share=self.right / self.covers,
        )
        return said + (
            _(" An example: “{example}”", example=shorten(self.example, 160)) if self.example else ""
        )

    def is_made_in(self, model: Model, node_id: str) -> bool:
        return (self.rule in editing.node_of(model, node_id).rules) == self.is_new

    def made_in(self, model: Model, node_id: str) -> Document:
        """A new “otherwise” replaces the old one."""
        rules = [each for each in editing.node_of(model, node_id).rules if each != self.rule]
        if self.is_new:
            rules = [each for each in rules if each.condition or self.rule.condition] + [self.rule]
        rules.sort(key=lambda rule: rule.condition is None)
        return editing.set_rules(model, node_id, rules, keep_inputs=True)


def suggest_rules(
    model: Model, node_id: str, labelled: Labelled, progress: Progress = silent
) -> tuple[Suggestion, list[RuleChange]]:
    check_learnable(model, node_id)
    node = model.nodes[node_id]
    # Where no rule fires yet there may be no score, and those are the cases to learn from.
    filled = replace(node, rules=(*node.rules, Rule(None, results_by_level(model, node)[0])))
    found = evaluate(replace(model, nodes=model.nodes | {node_id: filled}), labelled.table)
    if np.isnan(found.nodes[node_id].value).all() and len(labelled.targets):
        raise FactloomError(
            "No input of {title} is measured in these labelled cases; choose other labels.", title=node.title
        )
    suggestion = cross_validated(
        model,
        labelled.table,
        np.where(np.isnan(found.score), np.nan, labelled.targets),
        lambda table, targets: learn_rules(model, node_id, table, targets),
        progress,
    )
    learned = suggestion.model.nodes[node_id].rules
    changes = [
        *(
            _change(suggestion.model, node_id, each, True, labelled)
            for each in learned
            if each not in node.rules
        ),
        *(_change(model, node_id, each, False, labelled) for each in node.rules if each not in learned),
    ]
    return suggestion, changes


def _change(model: Model, node_id: str, rule: Rule, is_new: bool, labelled: Labelled) -> RuleChange:
    node, values = model.nodes[node_id], evaluate(model, labelled.table).values()
    strength = rule_strengths(model, node, values)[node.rules.index(rule)] / (rule.weight or 1)
    results = results_by_level(model, node)
    says_fake = results.index(rule.output) >= len(results) // 2
    covered = (strength >= _COVERS_FROM) & ~np.isnan(labelled.targets)
    right = covered & ((labelled.targets >= 0.5) == says_fake)
    example = labelled.name_of(int((strength * right).argmax())) if right.any() else ""
    return RuleChange(rule, is_new, int(covered.sum()), int(right.sum()), example)
