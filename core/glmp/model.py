"""A valid model, ready to evaluate. `parsing.parse_model` builds one from a document."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from core.base.translation import _, uncapital
from core.glmp.operators import USUAL, Operators
from core.glmp.rules import Rule
from core.glmp.sugeno import Output
from core.glmp.terms import Term, corners, term_centroids

FORMAT = 4
"""2 adds curved labels and operators; 3, `warns_from` and counterexamples; 4, Sugeno rules, `inputs` and questions."""
KINDS = ("measure", "weights", "rules", "choquet", "ask")
"""As a file has them. A question is read as a measure, whose name is the question after this prefix."""
QUESTION_PREFIX = "ask:"
RULE_FIELDS = ("operators", "inputs", "outputs", "weighted_sum")

Kind = Literal["measure", "weights", "rules", "choquet"]
Document = dict[str, Any]
"""A model as plain data, in the shape of its YAML file."""


@dataclass(frozen=True, eq=False)
class Node:
    """A perception mapping: first-order if it reads a measure, second-order if it combines nodes."""

    id: str
    kind: Kind
    title: str
    description: str
    sentence: str | dict[str, str]
    """A template, or one for each label."""
    range: tuple[float, float]
    terms: dict[str, Term]
    reverse: bool
    warns_from: float | None = None
    """From this level up the node is a warning, which may raise its parent but never lowers it."""
    inputs: tuple[str, ...] = ()
    measure: str = ""
    weights: tuple[float, ...] = ()
    rules: tuple[Rule, ...] = ()
    operators: Operators = USUAL
    outputs: dict[str, Output] = field(default_factory=dict)
    """What Sugeno rules conclude. Mamdani rules conclude the node's labels."""
    weighted_sum: bool = False
    choquet: tuple[float, ...] = ()
    """The fuzzy measure, indexed as in `core.glmp.choquet`."""

    @property
    def question(self) -> str:
        return self.measure.removeprefix(QUESTION_PREFIX) if self.measure.startswith(QUESTION_PREFIX) else ""

    @property
    def way(self) -> str:
        """Its kind, with Sugeno rules and questions told apart."""
        return "sugeno" if self.outputs else "ask" if self.question else self.kind

    @property
    def results(self) -> list[str]:
        """What its rules can conclude."""
        return list(self.outputs or self.terms)

    @property
    def level_title(self) -> str:
        """What a high level means, which for a reversed node is the opposite of its title."""
        if self.question:
            return _("LLM: {title}", title=self.title)
        return _("Lack of {title}", title=uncapital(self.title)) if self.reverse else self.title

    @cached_property
    def terms_by_level(self) -> list[str]:
        """The labels, from the least suspicious to the most."""
        return sorted(self.terms, key=lambda name: sum(corners(self.terms[name])[1:3]), reverse=self.reverse)

    @cached_property
    def level_span(self) -> tuple[float, float]:
        """The values at level 0 and 1. A centroid never reaches the ends of its range."""
        if self.way == "rules":
            centres = term_centroids(list(self.terms.values()), self.range)
            if centres.max() > centres.min():
                return float(centres.min()), float(centres.max())
        return self.range

    def level_of(self, values: np.ndarray) -> np.ndarray:
        low, high = self.level_span
        place = np.clip((values - low) / (high - low), 0, 1)
        return 1 - place if self.reverse else place

    def value_at(self, levels: np.ndarray) -> np.ndarray:
        low, high = self.level_span
        return low + (1 - levels if self.reverse else levels) * (high - low)


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    root: str
    nodes: dict[str, Node]
    """Every node comes after its inputs."""
    description: str
    experimental: bool
    document: Document

    @cached_property
    def measures(self) -> list[str]:
        return list(dict.fromkeys(node.measure for node in self.nodes.values() if node.kind == "measure"))

    @property
    def columns(self) -> dict[str, list[str]]:
        """Each measure, with what else a table may call it: a question's column is named after its node."""
        leaves = [node for node in self.nodes.values() if node.measure]
        return {name: [n.id for n in leaves if n.question and n.measure == name] for name in self.measures}

    @property
    def questions(self) -> list[str]:
        return list(dict.fromkeys(node.question for node, _depth in self.outline() if node.question))

    def parents(self, node_id: str) -> list[str]:
        return [node.id for node in self.nodes.values() if node_id in node.inputs]

    def outline(self, top: str | None = None) -> list[tuple[Node, int]]:
        """The nodes from `top` down in reading order, each once, with its depth."""
        if (top := top or self.root) not in self._outlines:
            self._outlines[top] = self._walk(top)
        return list(self._outlines[top])

    @cached_property
    def _outlines(self) -> dict[str, list[tuple[Node, int]]]:
        return {}

    def _walk(self, top: str) -> list[tuple[Node, int]]:
        seen: dict[str, tuple[Node, int]] = {}
        waiting = [(top, 0)]
        while waiting:
            node_id, depth = waiting.pop()
            if node_id not in seen:
                seen[node_id] = (self.nodes[node_id], depth)
                waiting += [(child, depth + 1) for child in reversed(self.nodes[node_id].inputs)]
        return list(seen.values())
