"""Registers in and out: spreadsheets, Open-PHA and the PDF dossier."""
