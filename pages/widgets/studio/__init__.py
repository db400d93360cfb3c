"""The parts of the Model studio page."""
