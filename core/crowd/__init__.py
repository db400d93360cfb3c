"""Verdicts on items from the reputations of those who share them. One method a file."""
