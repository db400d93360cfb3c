"""How plainly evidence shows something."""

CLEAR = 0.35
"""From this strength, evidence is marked and quoted; below it, it is a faint resemblance."""
