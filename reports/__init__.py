"""Narratives, drawings and exports."""
