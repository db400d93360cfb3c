"""Sentences, embeddings and rhetorical cues."""
