"""Whether two fingerprints hold the same footage or sound, and the keys by which candidates are found."""
