"""The `task` record: a human task's breakdown, and the inputs of each human reliability method."""
