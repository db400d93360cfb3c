"""Reading the text files and tables that people really have, and writing them safely."""
