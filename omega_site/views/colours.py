"""The colours that diagrams, workbooks and Word documents have in common."""

INK, MUTED, PAPER = "#1b2430", "#4b5563", "#ffffff"
NAVY, BLUE, RED = "#23364d", "#1f5fa8", "#b4231a"
SHADE, YELLOW, CELL_BORDER = "#eef1f5", "#fdf5c4", "#d5d9e0"
