"""Requests to addresses that the analyst gives: feeds, look-ups and links."""
