"""The rules of Ω10, Ω20, bow-tie aggregation and acceptability: pure functions from records to results and traces."""
