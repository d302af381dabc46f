"""A bow-tie in one canonical form, in which a record and a sheet can be compared."""
