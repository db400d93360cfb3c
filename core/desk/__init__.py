"""Who works here, and privacy."""
