"""Reads what is on the web: posts, pages and their passages."""
