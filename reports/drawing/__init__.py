"""SVG drawings, shared by the pages and the PDF."""
