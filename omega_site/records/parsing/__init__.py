"""From a file's bytes to the values of a record."""
