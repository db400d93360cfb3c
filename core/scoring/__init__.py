"""What is measured of each stored case, and the scores of them all. This only reads."""
