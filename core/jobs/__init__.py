"""Background work, and the sample."""
