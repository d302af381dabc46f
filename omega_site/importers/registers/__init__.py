"""Registers: sheets that have one barrier, component or other record on each row."""
