"""The credit of several barriers on one path (ΩP 5, Ω20 5)."""
