"""How long work tells its caller where it is."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with the stage in words and the share of it that is done, from 0 to 1."""


def silent(stage: str, done: float) -> None:
    """For callers who show no progress."""


def steady(progress: Progress, stage: str, done: float) -> Progress:
    """For a step inside a slice of work: each of its reports repeats the slice's own, and so can give way."""
    return lambda *_: progress(stage, done)
