"""What changed between two versions of a project, and who approved what."""
