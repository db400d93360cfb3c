"""What a case asserts: its statements, how much each deserves a check, and how it differs from a checked claim."""
