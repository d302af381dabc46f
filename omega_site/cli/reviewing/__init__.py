"""The commands that review and archive."""
