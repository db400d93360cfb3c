"""The parts of the Containment page."""
