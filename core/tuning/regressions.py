"""What would get worse if a model replaced the desk's default."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from core import models
from core.base.phrasing import count, figure, listing
from core.base.ratings import AS_LABEL
from core.base.translation import N_, _
from core.glmp import advice
from core.glmp.evaluation import MIN_COVERAGE, evaluate
from core.glmp.explanation import high_from
from core.glmp.model import QUESTION_PREFIX, Model, Node
from core.measures.catalogue import MEASURES, of_words_alone
from core.models import ModelVersion
from core.models.wording import in_language
from core.scoring.ranking import measure_table
from core.tuning import learning, test_set
from core.workspace import Workspace, verdicts


@dataclass(frozen=True)
class Regression:
    words: str
    loses_scores: bool = False
    case_id: str = ""
    """An example to open. For a fault of the rules it is a node, with values for its inputs."""
    node: str = ""
    inputs: dict[str, float] = field(default_factory=dict)


def regressions(workspace: Workspace, new: ModelVersion) -> list[Regression]:
    old = models.resolve(workspace)
    found = list(_on_cases(workspace, old, new))
    if not any(each.loses_scores for each in found):
        found += _on_new_cases(old.model, new.model)
    found += _on_test_set(workspace, old, new)
    shown = in_language(new.model)
    for node, _depth in shown.outline():
        if node.rules and _logic(shown, node) != _logic(old.model, old.model.nodes.get(node.id)):
            examples = [*advice.reversals_in(shown, node), *filter(None, [advice.gap_in(shown, node)])]
            found += [
                Regression(
                    _("In {node}, {fault}.", node=node.title, fault=each.words),
                    node=node.id,
                    inputs=each.inputs,
                )
                for each in examples
            ]
    return found


def _on_cases(workspace: Workspace, old: ModelVersion, new: ModelVersion) -> Iterator[Regression]:
    with workspace.snapshot():
        rows, table = measure_table(workspace, new.cues)
        before, after = (
            evaluate(old.model, measure_table(workspace, old.cues)[1]).score,
            evaluate(new.model, table),
        )
    if not rows:
        return
    if len(lost := np.flatnonzero(~np.isnan(before) & np.isnan(after.score))):
        coverage = after.coverage[lost[0]]
        why = _(
            "it has {coverage:.0%} of the evidence that the model asks for, and a score needs "
            "{min_coverage:.0%}",
            coverage=coverage,
            min_coverage=MIN_COVERAGE,
        )
        yield Regression(
            _(
                "{n:,} of {cases} would lose their score. One is {title}: {value}.",
                n=len(lost),
                cases=count(len(rows), "case"),
                title=rows[lost[0]].title,
                value=why if coverage else _("nothing that the model reads gives it a result"),
            ),
            loses_scores=True,
            case_id=rows[lost[0]].id,
        )
    judged = {case_id: each.verdict or "" for case_id, each in verdicts.current(workspace).items()}
    labels = np.array([AS_LABEL.get(judged.get(row.id, ""), np.nan) for row in rows])
    for label, side, is_wrong in (
        (1, N_("judged fake or misleading would no longer score high"), np.less),
        (0, N_("judged true would now score high"), np.greater_equal),
    ):
        was, now = is_wrong(before, high_from(old.model)), is_wrong(after.score, high_from(new.model))
        if len(wrong := np.flatnonzero((labels == label) & now & ~was)):
            worst = wrong[np.argmax(np.abs(after.score[wrong] - label))]
            yield Regression(
                _(
                    "{cases} {side}. One is {title}, at {score}.",
                    cases=count(len(wrong), "case"),
                    side=_(side),
                    title=rows[worst].title,
                    score=figure(after.score[worst]),
                ),
                case_id=rows[worst].id,
            )


def _on_new_cases(old: Model, new: Model) -> Iterator[Regression]:
    """A new desk has no cases to lose. Most that it gets will have little but their words."""
    words_alone = dict.fromkeys(of_words_alone(), 0.0)
    before, after = (evaluate(model, words_alone).score[0] for model in (old, new))
    if np.isnan(after) and not np.isnan(before):
        unknown = [
            name for name in new.measures if name not in MEASURES and not name.startswith(QUESTION_PREFIX)
        ]
        why = (
            _(" Factloom does not measure {choices}.", choices=listing(unknown[:5], "or")) if unknown else ""
        )
        yield Regression(
            _("A calm text that is in no chat and no fact-check would get no score.{why}", why=why),
            loses_scores=True,
        )


def _on_test_set(workspace: Workspace, old: ModelVersion, new: ModelVersion) -> Iterator[Regression]:
    measured = [test_set.measured(workspace, version.cues) for version in (old, new)]
    before, after = (
        learning.quality(version, labelled) if labelled else None
        for version, labelled in zip((old, new), measured, strict=True)
    )
    if before and not after:
        is_measured = measured[1] is not None
        yield Regression(
            _("Too few texts of the test set would keep a score to judge by.")
            if is_measured
            else _("The test set has not been measured with these cues yet, so it could not be checked."),
            loses_scores=is_measured,
        )
    if not (before and after):
        return
    if after.left_out > before.left_out:
        yield Regression(
            _(
                "{texts} of the test set would lose their score.",
                texts=count(after.left_out - before.left_out, "text"),
            ),
            True,
        )
    if after.auc <= before.auc - 0.005:
        yield Regression(
            _(
                "The test set's AUC falls from {auc:.3f} to {other_auc:.3f}.",
                auc=before.auc,
                other_auc=after.auc,
            )
        )
    if after.hits <= before.hits - 0.02:
        yield Regression(
            _(
                "Fakes caught in the test set fall from {before:.1%} to {after:.1%}.",
                before=before.hits,
                after=after.hits,
            )
        )
    if after.false_alarms >= before.false_alarms + 0.005:
        yield Regression(
            _(
                "False alarms on the test set rise from {false_alarms:.1%} to {other_false_alarms:.1%}.",
                false_alarms=before.false_alarms,
                other_false_alarms=after.false_alarms,
            )
        )


def _logic(model: Model, node: Node | None) -> object:
    """All that a rules node's result depends on."""
    if node is None:
        return None
    parts = [node, *(model.nodes[name] for name in node.inputs)]
    return (
        node.rules,
        node.operators,
        node.outputs,
        [(each.range, each.terms, each.reverse) for each in parts],
    )
