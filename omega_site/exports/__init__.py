"""Files for other programs: workbook, CSV, PDF, Open-PSA, JSON Schema, reports and CI annotations."""
