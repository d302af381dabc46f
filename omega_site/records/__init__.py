"""Files to typed, frozen records that know their file and line."""
