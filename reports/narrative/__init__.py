"""The story of a case: built in, or written by an LLM and checked against the evidence."""
