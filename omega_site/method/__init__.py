"""Ω10, Ω20, aggregation along a bow-tie and acceptability: pure functions from records to results and traces."""
