"""The typed, frozen records, which know the line and the reason of each value."""
