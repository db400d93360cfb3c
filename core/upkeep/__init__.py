"""Slow comparisons of the cases with the library and the chats, whose results are stored."""
