"""Sugeno rules: each concludes a number, or a linear function of the inputs, and the node is their weighted mean."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

Span = tuple[float, float]


@dataclass(frozen=True)
class Output:
    constant: float
    times: tuple[tuple[str, float], ...] = ()
    """Each input that counts, with its factor."""

    def value(self, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
        """NaN where an input that counts is missing."""
        start = np.full(len(next(iter(inputs.values()))), self.constant)
        return sum((factor * inputs[name] for name, factor in self.times), start)

    def written(self) -> Any:
        """As a model file has it."""
        return {"constant": self.constant, "times": dict(self.times)} if self.times else self.constant

    def renamed(self, names: Mapping[str, str | None]) -> "Output":
        """An input that is renamed to None no longer counts."""
        changed = ((names.get(name, name), factor) for name, factor in self.times)
        return Output(self.constant, tuple((name, factor) for name, factor in changed if name))

    def stretched(self, name: str, old: Span, new: Span) -> "Output":
        """Gives the same results once that input's range is stretched."""
        scale, factor = (old[1] - old[0]) / (new[1] - new[0]), dict(self.times).get(name, 0)
        return Output(
            round(self.constant + factor * (old[0] - new[0] * scale), 12),
            tuple((each, round(own * scale, 12) if each == name else own) for each, own in self.times),
        )


def written_outputs(outputs: Mapping[str, Output]) -> dict[str, Any]:
    return {name: each.written() for name, each in outputs.items()}


def weighted(fired: np.ndarray, concluded: np.ndarray, is_sum: bool) -> np.ndarray:
    """Both have a row a rule and a column a case. NaN where no rule that fires has a number."""
    weights = np.where(np.isnan(concluded), 0, fired)
    total, whole = (weights * np.nan_to_num(concluded)).sum(axis=0), weights.sum(axis=0)
    return total / np.where(whole > 0, 1 if is_sum else whole, np.nan)
