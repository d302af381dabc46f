"""The records to fill in that `omega-site new` writes."""
