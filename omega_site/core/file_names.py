"""File names as Windows sees them: those that it refuses, and those that it takes for one another."""

import re
import unicodedata

from omega_site.core.messages import Message, say

# From "Naming Files, Paths, and Namespaces", in Microsoft's documentation.
_RESERVED_CHARACTER = re.compile(r'[<>:"/\\|?*\x00-\x1f]')
_DEVICE_MARK = "\uf000"
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)", re.IGNORECASE)


def windows_refusal(name: str) -> Message | None:
    """Why Windows cannot give this name to a file or a folder, if it cannot."""
    if character := _RESERVED_CHARACTER.search(name):
        shown = character[0] if character[0].isprintable() else f"U+{ord(character[0]):04X}"
        return say("Windows allows no “{character}” in a name.", character=shown)
    if device := _DEVICE.match(name):
        return say("Windows keeps the name “{name}” for a device.", name=device[1])
    if name.endswith((".", " ")) and name not in (".", ".."):
        return say("Windows drops a dot or a space at the end of a name.")
    return None


def is_device_name(name: str) -> bool:
    return _DEVICE.match(name) is not None


def windows_spelling(path: str) -> str:
    """A relative path that Windows can hold, for a scratch copy of files that were named on another system.

    What it refuses moves to Unicode's private area, as in Cygwin. A device's name gets a mark before it, which
    `without_device_mark` takes off, since a record's id comes from its name.
    """

    def spelled(name: str) -> str:
        name = re.sub(f"{_RESERVED_CHARACTER.pattern}|[. ]$", lambda refused: chr(0xF000 + ord(refused[0])), name)
        return _DEVICE_MARK * is_device_name(name) + name

    return "/".join(map(spelled, path.split("/")))


def without_device_mark(name: str) -> str:
    return name.removeprefix(_DEVICE_MARK)


def folded(name: str) -> str:
    """The form that is shared by names which differ only in case, or in how their accents are stored."""
    return unicodedata.normalize("NFC", name).casefold()
