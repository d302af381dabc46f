"""The warnings and notes of an evaluated study. They change no result and stop no build."""

from omega_site.records.mistakes import note, warning

__all__ = ["note", "warning"]
