"""How well yes-or-no answers and scores agree with labels. True is the class being detected."""

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Confusion:
    hits: int
    misses: int
    false_alarms: int
    correct_passes: int

    @classmethod
    def of(cls, actual: np.ndarray, flagged: np.ndarray) -> "Confusion":
        actual, flagged = np.asarray(actual, bool), np.asarray(flagged, bool)
        cells = (actual & flagged, actual & ~flagged, ~actual & flagged, ~actual & ~flagged)
        return cls(*(int(cell.sum()) for cell in cells))

    @property
    def accuracy(self) -> float:
        return (self.hits + self.correct_passes) / max(sum(vars(self).values()), 1)

    @property
    def precision(self) -> float:
        return self.hits / max(self.hits + self.false_alarms, 1)

    @property
    def recall(self) -> float:
        return self.hits / max(self.hits + self.misses, 1)

    @property
    def f1(self) -> float:
        return 2 * self.hits / max(2 * self.hits + self.misses + self.false_alarms, 1)


def auc(actual: np.ndarray, scores: np.ndarray) -> float:
    from sklearn.metrics import roc_auc_score

    return float(roc_auc_score(actual, scores))
