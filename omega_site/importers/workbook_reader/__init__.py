"""The reader of workbooks, which runs as a program of its own.

Calamine lays a sheet out as a full rectangle, and aborts the process if that fails: one stray cell in a far corner is
enough. It gives values alone, so `xlsx`, `ods` and `xls` read how a sheet is shown, and `appearance` compares the two.
These modules import nothing else of Omega Site, and each other by relative names, so that the program starts quickly.
"""
