"""The `task` record: a human task's breakdown, and what each reliability method is told about it."""
