"""A case is connected, assessed, judged and bundled."""
