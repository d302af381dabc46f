"""Frequencies along a bow-tie (ΩP 4)."""
