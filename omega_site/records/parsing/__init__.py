"""Parse a file's bytes into the values of a record."""
