"""The languages, under the name by which scripts written for release 0.1.0 import them for `results_json`."""

from omega_site.i18n import ENGLISH, LANGUAGES, Language, language

__all__ = ["ENGLISH", "LANGUAGES", "Language", "language"]
