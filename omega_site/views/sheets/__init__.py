"""The sheet of each type of record. Each is described once, for the site and the PDF."""
