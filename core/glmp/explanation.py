"""One case's evaluation in numbers and words, node by node."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from core.base.messages import Message, Words
from core.base.phrasing import number
from core.base.translation import N_, _, pgettext
from core.glmp.bounds import score_range
from core.glmp.contributions import contributions
from core.glmp.evaluation import MIN_COVERAGE, Evaluation, degrees, evaluate
from core.glmp.model import Model, Node
from core.glmp.terms import corners

NO_SCORE = N_("not enough evidence")
_NOTHING = 0.005
"""Shown as 0.00."""


@dataclass(frozen=True)
class Evidence:
    """Words or a moment behind a measure. Text without a place in the video has no times."""

    start_s: float | None
    end_s: float | None
    text: Words
    """The case's own words, or our description of what was found."""
    note: Words = ""
    strength: float = 1.0
    """How plainly it shows the measure, from 0 to 1."""
    doubtful: bool = False
    """The words may have been misheard."""
    share: float | None = None
    """Its part of the measure's value, from 0 to 1. None where the value is not made of parts."""
    is_guess: bool = False
    """Nobody has confirmed it."""
    passage: str = ""
    """The case's own words, where `text` only describes what was found about them."""


@dataclass(frozen=True)
class Measurement:
    """A value, or the reason why there is none."""

    value: float | None = None
    missing: Words | None = None
    evidence: tuple[Evidence, ...] = ()
    unit: str = ""


@dataclass(frozen=True)
class NodeResult:
    node: Node
    value: float | None
    level: float | None
    terms: dict[str, float]
    term: str | None
    coverage: float
    contribution: float
    sentence: str
    missing: Words | None
    evidence: tuple[Evidence, ...]
    unit: str
    adds_nothing: bool
    """It was measured, but the score owes it nothing, so that it should not look alarming."""


@dataclass(frozen=True)
class Explanation:
    model: Model
    score: float | None
    coverage: float
    baseline: float
    nodes: dict[str, NodeResult]
    evaluation: Evaluation = field(compare=False, repr=False)

    @cached_property
    def score_range(self) -> tuple[float, float]:
        return score_range(self.evaluation)

    @property
    def root(self) -> NodeResult:
        return self.nodes[self.model.root]

    @property
    def band(self) -> str:
        """The root's label with the highest degree."""
        return self.root.term or NO_SCORE

    def input_values(self, node: Node) -> dict[str, np.ndarray]:
        return {name: np.array([self.nodes[name].value], dtype=float) for name in node.inputs}

    def measure_values(self) -> dict[str, float]:
        taken = (result for result in self.nodes.values() if result.node.kind == "measure")
        return {result.node.measure: np.nan if result.value is None else result.value for result in taken}


def explain(model: Model, measurements: Mapping[str, Measurement]) -> Explanation:
    taken = {name: found.value for name, found in measurements.items() if found.value is not None}
    evaluation = evaluate(model, taken)
    scored = not np.isnan(evaluation.score[0])
    baseline, added = contributions(evaluation) if scored else (0.0, {})
    values = evaluation.values()
    results: dict[str, NodeResult] = {}
    for node in model.nodes.values():
        source = measurements.get(node.measure, Measurement())
        value = None if np.isnan(values[node.id][0]) else float(values[node.id][0])
        missing = None if value is not None else source.missing or _why_missing(node, evaluation, results)
        term = None if value is None else str(best_terms(node, values[node.id], node.id == model.root)[0])
        results[node.id] = NodeResult(
            node=node,
            value=value,
            level=None if value is None else float(evaluation.nodes[node.id].level[0]),
            terms={}
            if value is None
            else {k: float(v[0]) for k, v in degrees(node, values[node.id]).items()},
            term=term,
            coverage=float(evaluation.nodes[node.id].coverage[0]),
            contribution=added.get(node.id, 0.0),
            sentence=(
                _("{title} was not measured: {reason:uncapital}", title=node.title, reason=missing)
                if value is None
                else _sentence(node, str(term), value, source.unit)
            ),
            missing=missing,
            evidence=source.evidence,
            unit=source.unit,
            adds_nothing=scored and value is not None and abs(added[node.id]) < _NOTHING,
        )
    score = results[model.root].level
    return Explanation(model, score, float(evaluation.coverage[0]), baseline, results, evaluation)


def best_terms(node: Node, values: np.ndarray, is_score: bool = False) -> np.ndarray:
    """Each value's strongest label; in a gap between labels, the nearest; in a tie, the more suspicious.

    A score is shown with two decimals, and a shown score has one band.
    """
    if is_score:
        levels = node.level_of(values)
        shown = np.array([round(level, 2) for level in levels.tolist()])
        values = values + node.value_at(shown) - node.value_at(levels)
    names, inside, found = node.terms_by_level[::-1], np.clip(values, *node.range), degrees(node, values)
    feet = (corners(node.terms[name]) for name in names)
    distance = [np.fmax(np.fmax(p[0] - inside, inside - p[-1]), 0) for p in feet]
    held = np.array([found[name] for name in names])
    fit = np.where(held > 0, held, -np.array(distance))
    return np.array(names)[fit.round(9).argmax(axis=0)]


def bands(evaluation: Evaluation) -> np.ndarray:
    root = evaluation.model.nodes[evaluation.model.root]
    values = evaluation.values()[root.id]
    return np.where(np.isnan(values), NO_SCORE, best_terms(root, values, is_score=True))


def high_from(model: Model) -> float:
    """The lowest score that counts as high: in the root's label "high", or else in the upper half of its labels."""
    root = model.nodes[model.root]
    order = root.terms_by_level
    first = (
        order.index("high") if "high" in order and not root.reverse else len(order) - max(len(order) // 2, 1)
    )
    shown = np.linspace(0, 1, 101)
    is_high = np.isin(best_terms(root, root.value_at(shown), is_score=True), order[first:])
    return float(shown[is_high.argmax()] - 0.005) if is_high.any() else np.inf


def label_in_words(term: str) -> str:
    return _(NO_SCORE) if term == NO_SCORE else pgettext("label", term.replace("_", " "))


def _why_missing(node: Node, evaluation: Evaluation, results: Mapping[str, NodeResult]) -> Words | None:
    if node.kind == "measure":
        return Message("No value was given for it.")
    perception = evaluation.nodes[node.id]
    if not np.isnan(perception.value[0]):
        return Message(
            "Only {share:.0%} of the evidence exists, and a score needs {needed:.0%}.",
            share=perception.coverage[0],
            needed=MIN_COVERAGE,
        )
    reasons = {results[name].missing for name in node.inputs}
    if None not in reasons:
        return reasons.pop() if len(reasons) == 1 else Message("None of its inputs could be measured.")
    if node.kind == "rules":
        return Message("No rule fires for these inputs.")
    return Message("Its measured inputs have no weight.")


def _sentence(node: Node, term: str, value: float, unit: str) -> str:
    template = node.sentence.get(term, "") if isinstance(node.sentence, dict) else node.sentence
    default = (
        _("{title} is {label} ({value} {unit}).") if node.kind == "measure" else _("{title} is {label}.")
    )
    if node.question:  # whatever the expert's wording, it is named as an LLM's reading
        answer = _("yes") if value >= 0.5 else _("no")
        plain = _("the answer to “{question}” is {answer}.", question=node.question, answer=answer)
        template = _("By an LLM's reading, {finding:uncapital}", finding=template or plain)
    fields = {"title": node.title, "label": label_in_words(term), "value": number(value), "unit": unit}
    # Not str.format: a model file must not reach into Python's objects.
    text = re.sub(r"\{(\w+)\}", lambda found: fields.get(found[1], found[0]), template or default)
    return text.replace(" )", ")").replace(" %", "%")
