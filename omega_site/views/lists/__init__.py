"""The lists of a study. Each is described once, for the site, the PDF and the workbook."""
