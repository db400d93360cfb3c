"""How a rules node joins clauses, applies a rule's strength, and unites the results."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from core.base.translation import N_

FUNCTIONS: dict[str, Callable[[np.ndarray, np.ndarray], np.ndarray]] = {
    "min": np.minimum,
    "max": np.maximum,
    "product": np.multiply,
    "probor": lambda a, b: a + b - a * b,
}
TITLES = {
    "min": N_("Minimum"),
    "max": N_("Maximum"),
    "product": N_("Product"),
    "probor": N_("Probabilistic or"),
}
CHOICES = {
    "and": ("min", "product"),
    "or": ("max", "probor"),
    "implication": ("min", "product"),
    "aggregation": ("max", "probor"),
}
"""By their names in a model file. The first of each is the usual one."""


class Operators(NamedTuple):
    and_: str = "min"
    or_: str = "max"
    implication: str = "min"
    aggregation: str = "max"

    @property
    def by_name(self) -> dict[str, str]:
        return dict(zip(CHOICES, self, strict=True))

    @property
    def unusual(self) -> dict[str, str]:
        return {name: chosen for name, chosen in self.by_name.items() if chosen != CHOICES[name][0]}


USUAL = Operators()
