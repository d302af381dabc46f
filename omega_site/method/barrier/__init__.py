"""The level of one barrier (Ω10, Ω20)."""
