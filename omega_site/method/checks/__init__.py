"""The warnings and notes of an evaluated study. They change no result and stop no build."""
