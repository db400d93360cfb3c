"""How plainly evidence shows something."""

CLEAR = 0.35
"""From this strength, evidence is marked and quoted; below it, it is a faint resemblance."""


QUOTABLE = 0.6
"""From this strength, it can stand alone as a main reason."""
