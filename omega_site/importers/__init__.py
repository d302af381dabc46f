"""Spreadsheets and Open-PHA studies, read into records.

`file_formats` opens a file, and `sheet_kinds` decides what each sheet holds. `registers`, `hazard_study`,
`own_workbook`, `log_sheets` and `open_pha` read it into `drafts`. `changes` compares those with the study.
"""
