"""Judging a model against labels, before it becomes the default."""
