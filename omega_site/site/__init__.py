"""Results to pages. Nothing here knows MkDocs, and nothing here computes a result."""
