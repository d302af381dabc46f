"""Read files into typed, frozen records that know their file and line."""
