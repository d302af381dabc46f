"""The trace of a scenario, told from the values that its evaluation kept. Nothing here decides a result."""
