"""A whole study, or a whole project, evaluated: every result, trace and finding in one place."""
