"""Markdown: read once into a tree, from which each export is written."""
