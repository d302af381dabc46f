"""The changes that an import makes to a study: planned from the drafts, tried on a copy, then summed up."""
