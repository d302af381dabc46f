"""The command line, as `python -m omega_site`."""

from omega_site.cli import main

main(prog_name="omega-site")
