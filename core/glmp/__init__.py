"""The fuzzy tree (granular linguistic model of a phenomenon): pure, and vectorised over cases."""
