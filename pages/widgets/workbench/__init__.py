"""The recording, its transcript and its claims, as one component."""
