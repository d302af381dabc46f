"""Measure Omega Site at refinery size, beside its peers: `python -m benchmarks`."""
