import click


@click.command()
def build() -> None: ...
@click.command()
def serve() -> None: ...
