"""The cues of each sentence, and how they add up over a text."""

from dataclasses import dataclass

import numpy as np

from core.base.strength import CLEAR

REASSURING = ("hedging", "named_sources")
"""Cues of careful speech. A refutation does not cancel them."""
PRIOR_WORDS = 30
"""Added to every text's length, so that one cue in three words is no extreme rate."""
STRETCH_WORDS = 200
FAINT_RATE = 0.1
"""The most that faint signs can give, however many there are."""
_TRACE_SHARE, _FAINT_SCALE = 0.6, 0.4

Rows = np.ndarray | slice


@dataclass(frozen=True)
class Findings:
    """A row a sentence, a column a cue."""

    cues: tuple[str, ...]
    strengths: np.ndarray
    plainness: np.ndarray
    """How well the sentence shows the cue to someone who reads nothing else."""
    traces: np.ndarray
    """Mere resemblance to the examples, a phrase or a hoax's manner, which is never more than a faint sign."""
    phrases: dict[tuple[int, str], str]
    """The words that matched, by row and cue, where a phrase did."""
    refuted: np.ndarray
    lengths: np.ndarray

    def rates(self, rows: Rows = slice(None)) -> dict[str, float]:
        """Clear cues per 100 words: halfway between the whole text and its worst stretch. Faint signs break ties."""
        whole, stretch = self._rates(rows), self.worst_stretch(rows)
        worst = np.maximum(whole, self._rates(stretch)) if len(stretch) else whole
        clear = np.where(np.isin(self.cues, REASSURING), whole, (whole + worst) / 2)
        signs = self.lengths[rows] @ (self.strengths[rows] + _TRACE_SHARE * self.traces[rows])
        faint = FAINT_RATE * np.tanh(signs / max(self.lengths[rows].sum(), 1) / _FAINT_SCALE)
        return dict(zip(self.cues, (clear + faint).tolist(), strict=True))

    def shows(self, cue: str) -> bool:
        return bool((self.strengths[:, self.cues.index(cue)] >= CLEAR).any())

    def worst_stretch(self, rows: Rows = slice(None)) -> np.ndarray:
        """The rows of about STRETCH_WORDS that hold the most alarming cues. None in a short or calm text."""
        among = np.arange(len(self.lengths))[rows]
        alarm = self._clear(among)[:, ~np.isin(self.cues, REASSURING)].sum(axis=1)
        spoken, found = (np.append(0, np.cumsum(each)) for each in (self.lengths[among], alarm))
        if spoken[-1] < 1.5 * STRETCH_WORDS or not found[-1]:
            return among[:0]
        ends = np.searchsorted(spoken, spoken + STRETCH_WORDS)
        ends = ends[ends < len(spoken)]
        start = int((found[ends] - found[: len(ends)]).argmax())
        return among[start : ends[start]]

    def _clear(self, rows: Rows) -> np.ndarray:
        return self.strengths[rows] * (self.strengths[rows] >= CLEAR)

    def _rates(self, rows: Rows) -> np.ndarray:
        return 100 * self._clear(rows).sum(axis=0) / (self.lengths[rows].sum() + PRIOR_WORDS)
