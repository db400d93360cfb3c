"""What Typst sets: the PDF report and the verdict card."""
