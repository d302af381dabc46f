"""The gettext catalogues: one folder for each language but English, one file for each layer."""

from functools import cache
from importlib.resources import files


@cache
def translations(code: str) -> dict[str, str]:
    """A language's translation of each key, read from the .po files so that nothing is compiled at install."""
    folder = files("omega_site.i18n") / "locale" / code
    if not folder.is_dir():
        return {}
    from babel.messages.pofile import read_po

    by_key: dict[str, str] = {}
    for catalogue in folder.iterdir():
        if catalogue.name.endswith(".po"):
            with catalogue.open("rb") as stream:
                by_key |= {str(entry.id): str(entry.string) for entry in read_po(stream) if entry.id and entry.string}
    return by_key
