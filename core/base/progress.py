"""How long work tells its caller where it is."""

from collections.abc import Callable

from core.base.messages import Message

Progress = Callable[[Message, float], None]
"""Called with the stage and the share of it that is done, from 0 to 1."""


def silent(stage: Message, done: float) -> None:
    """For callers who show no progress."""


def steady(progress: Progress, stage: Message, done: float) -> Progress:
    """For a step inside a batch of work: each of its reports repeats the batch's own, and so can give way."""
    return lambda *_: progress(stage, done)
