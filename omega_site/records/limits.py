"""Bounds on what is read, set well above real use. `docs/limits.md` states them."""

RECORD_BYTES = 2_000_000
NESTING = 100
VALUES_IN_RECORD = 100_000
NUMBER_LENGTH = 60
EXPONENT = 99
ID_LENGTH = 120
CAUSES_IN_SCENARIO = 1_000
BARRIERS_IN_STEP = 100
