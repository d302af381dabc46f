"""The gettext catalogues: one folder for each language but English, one file for each layer."""

from functools import cache
from importlib.resources import files


@cache
def translations(code: str) -> dict[str, str]:
    """Each key's wording. They are read from the .po files themselves, so nothing is compiled at install."""
    folder = files("omega_site.i18n") / "locale" / code
    if not folder.is_dir():
        return {}
    from babel.messages.pofile import read_po

    found: dict[str, str] = {}
    for catalogue in folder.iterdir():
        if catalogue.name.endswith(".po"):
            with catalogue.open("rb") as stream:
                found |= {str(entry.id): str(entry.string) for entry in read_po(stream) if entry.id and entry.string}
    return found
