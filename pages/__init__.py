"""One file a page. Each stands alone, since a deep link skips app.py."""
