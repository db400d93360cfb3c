"""The signs found in each sentence, and how they add up over a text."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

REASSURING = ("hedging", "named_sources")
"""Cues of careful speech. A refutation does not cancel them."""
CLEAR = 0.3
"""From this strength, a sign is marked in the transcript."""
SURE_SENTENCE = 0.9
"""The value that one sentence of full strength gives its cue in a short text."""
SHORT_WORDS, _DILUTION = 800, 0.75
"""In a longer text a sentence counts for less: it is divided by how many times longer the text is, to this power."""
STRETCH_WORDS = 200
_HALF_SURE_WORDS = 10
"""A text of this length gets half of its resemblance to hoaxes, since a few words can resemble anything."""


@dataclass(frozen=True)
class Sign:
    """One cue in one sentence."""

    strength: float
    """From 0, barely there, to 1, beyond doubt."""
    phrase: str | None = None
    """The listed words that matched, if any did."""
    is_listed: bool = False
    """It counts because of the cue book alone, whatever the learned model makes of the sentence."""


@dataclass(frozen=True)
class Finding:
    """What one sentence shows."""

    words: int
    signs: Mapping[str, Sign] = field(default_factory=dict)
    hoax_odds: float | None = None
    """Log odds: above 0 it is worded more like the hoaxes that the model learned from than like the other texts."""
    is_refuted: bool = False
    """It is quoted in order to refute it, so it holds no warning sign and resembles nothing."""

    @property
    def hoax_chance(self) -> float:
        return 0.0 if self.hoax_odds is None else _chance(self.hoax_odds)

    @property
    def clear_cues(self) -> list[str]:
        return [cue for cue, sign in self.signs.items() if sign.strength >= CLEAR]

    @property
    def alarm(self) -> float:
        return sum(sign.strength for cue, sign in self.signs.items() if cue not in REASSURING)


@dataclass(frozen=True)
class Total:
    """A text's value from 0 to 1, and the sentences that make it."""

    value: float
    shares: dict[int, float]
    """By the sentence's row, the largest first. They add up to 1."""


Findings = Mapping[int, Finding]
"""The sentences that count, by their rows."""


def cue_total(findings: Findings, cues: Sequence[str]) -> Total:
    """Each sign closes part of the gap that is left to 1, so several always give more than one, and never overflow."""
    dilution = max(sum(each.words for each in findings.values()) / SHORT_WORDS, 1) ** _DILUTION
    parts = {
        row: -sum(math.log1p(-SURE_SENTENCE * each.signs[cue].strength) for cue in cues if cue in each.signs)
        for row, each in findings.items()
    }
    return Total(1 - math.exp(-sum(parts.values()) / dilution), _shares(parts))


def resemblance(findings: Findings) -> Total:
    """From the mean of the sentences' odds, by their lengths. Each one's share is how far it pulls that mean up."""
    odds = {
        row: each.hoax_odds for row, each in findings.items() if each.hoax_odds is not None and each.words
    }
    if not odds:
        return Total(0.0, {})
    judged_words = sum(findings[row].words for row in odds)
    mean = sum(findings[row].words * odds[row] for row in odds) / judged_words
    value = _chance(mean) * judged_words / (sum(each.words for each in findings.values()) + _HALF_SURE_WORDS)
    # Where the text as a whole is unlike a hoax, its least unlike sentences are what little there is.
    neutral = min(mean - 1e-6, 0)
    return Total(value, _shares({row: findings[row].words * (odds[row] - neutral) for row in odds}))


def worst_stretch(findings: Findings) -> list[int]:
    """The rows of about STRETCH_WORDS that hold the most warning signs. None in a short or calm text."""
    spoken = np.cumsum([0, *(each.words for each in findings.values())])
    found = np.cumsum([0, *(each.alarm for each in findings.values())])
    if spoken[-1] < 1.5 * STRETCH_WORDS or not found[-1]:
        return []
    ends = np.searchsorted(spoken, spoken + STRETCH_WORDS)
    ends = ends[ends < len(spoken)]
    start = int((found[ends] - found[: len(ends)]).argmax())
    return list(findings)[start : ends[start]]


def _chance(odds: float) -> float:
    return (1 + math.tanh(odds / 2)) / 2


def _shares(parts: Mapping[int, float]) -> dict[int, float]:
    largest_first = sorted((item for item in parts.items() if item[1] > 0), key=lambda item: -item[1])
    whole = sum(part for _, part in largest_first)
    return {row: part / whole for row, part in largest_first}
