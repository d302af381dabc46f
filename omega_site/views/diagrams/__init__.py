"""Results to SVG, laid out at build time so that they need no script and open in any program."""
