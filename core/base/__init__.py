"""Words and types that every room shares."""
