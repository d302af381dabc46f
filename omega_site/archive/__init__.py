"""Snapshots of a project, and their history."""

SNAPSHOTS = "snapshots"
