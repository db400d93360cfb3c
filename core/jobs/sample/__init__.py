"""The synthetic sample: two videos, five groups and four fact-checks, all invented."""
