"""What Factloom measures, and how each number comes from what was read."""
