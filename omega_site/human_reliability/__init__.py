"""The twelve human reliability methods, one module each."""
