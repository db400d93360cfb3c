"""The fact-check as readers get it."""
