"""What people decide about a case: its claims, evidence, verdicts and approval, and its bundle."""
