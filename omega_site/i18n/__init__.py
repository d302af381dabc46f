"""Messages, numbers and dates in French or English."""

from omega_site.i18n.wording import ENGLISH, LANGUAGES, Language, language

__all__ = ["ENGLISH", "LANGUAGES", "Language", "language"]
