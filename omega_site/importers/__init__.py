"""Spreadsheets and Open-PHA studies, read into records."""
