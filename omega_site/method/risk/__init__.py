"""The probability, gravity and acceptability of a phenomenon."""
