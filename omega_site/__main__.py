from omega_site.cli import main

main(prog_name="omega-site")
