"""Earlier fact-checks: reading them, and finding the ones that a text repeats."""
