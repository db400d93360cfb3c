"""Where the language changes in a recording. Told the wrong one, Whisper translates or invents."""

import itertools
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from core.media.sound import SAMPLE_RATE

_STEP = SAMPLE_RATE // 10
_SHORTEST, _LONGEST = 15, 50
"""Steps in a piece."""
_SUSPECT, _CONFIRMED = 0.6, 0.7
_LEAST_S = 2.0


class Stretch(NamedTuple):
    start_s: float
    end_s: float
    language: str
    chance: float = 1.0


def pieces(sound: np.ndarray) -> list[tuple[float, float]]:
    """A few seconds each, cut at the quietest moments, where speakers take turns."""
    energy = np.square(sound[: len(sound) // _STEP * _STEP]).reshape(-1, _STEP).sum(axis=1)
    energy = np.convolve(np.append(energy, 0), np.ones(3), "same")

    def cuts(start: int, end: int) -> list[int]:
        if end - start <= _LONGEST:
            return []
        at = start + _SHORTEST + int(energy[start + _SHORTEST : end - _SHORTEST].argmin())
        return [*cuts(start, at), at, *cuts(at, end)]

    inner = [at * _STEP / SAMPLE_RATE for at in cuts(0, len(sound) // _STEP)]
    return list(itertools.pairwise([0, *inner, len(sound) / SAMPLE_RATE]))


def stretches(
    guesses: list[Stretch], usual: str, listen: Callable[[float, float], tuple[str, float]]
) -> list[Stretch]:
    """Runs of one language, from a quick guess at each piece. `listen` is slow and sure, and confirms the others."""
    suspects = {at for at, each in enumerate(guesses) if each.language != usual and each.chance >= _SUSPECT}
    if not suspects:
        return [Stretch(0, guesses[-1].end_s, usual)]
    # A doubtful piece beside another language may be a third one, which would blur the run that it joined.
    guesses = [
        Stretch(each.start_s, each.end_s, *listen(each.start_s, each.end_s))
        if each.chance < _SUSPECT and each.end_s - each.start_s >= _LEAST_S and suspects & {at - 1, at + 1}
        else each
        for at, each in enumerate(guesses)
    ]
    heard = []
    for run in _joined(_settled(guesses)):
        if run.language != usual:
            language, chance = (
                listen(run.start_s, run.end_s) if run.end_s - run.start_s >= _LEAST_S else (usual, 0)
            )
            run = run._replace(
                language=language, chance=float(chance >= _CONFIRMED and language == run.language)
            )
        heard.append(run)
    return (
        _joined(_settled(heard))
        if any(run.chance for run in heard)
        else [Stretch(0, guesses[-1].end_s, usual)]
    )


def _settled(runs: list[Stretch]) -> list[Stretch]:
    """A doubtful piece goes with the nearest sure one, or of two as near, with the earlier."""
    sure = [place for place, run in enumerate(runs) if run.chance >= _SUSPECT]
    nearest = (runs[min(sure, key=lambda other: abs(other - place))] for place in range(len(runs)))
    return [
        run._replace(language=other.language, chance=1.0) for run, other in zip(runs, nearest, strict=True)
    ]


def _joined(runs: list[Stretch]) -> list[Stretch]:
    groups = (list(group) for _, group in itertools.groupby(runs, key=lambda run: run.language))
    return [group[0]._replace(end_s=group[-1].end_s) for group in groups]
