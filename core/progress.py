"""How long work tells its caller where it is."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with the stage in words and the share of it that is done, from 0 to 1."""


def silent(stage: str, done: float) -> None:
    """For callers who show no progress."""
