"""Something becomes a case, a chat or a fact-check."""
