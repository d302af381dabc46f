"""The commands that bring records in and take them out."""
