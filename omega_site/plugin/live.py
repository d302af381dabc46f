"""Under `serve`, a bad edit leaves the last good site up, with the errors on top of every page."""

import json
import logging
from collections.abc import Callable
from pathlib import Path

from omega_site.language import Language
from omega_site.plugin.theme import SCRIPT
from omega_site.records.messages import say

log = logging.getLogger("mkdocs.plugins.omega")
_START = "\n// The last build failed.\n"
_BANNER = (
    'document.body.prepend(Object.assign(document.createElement("div"), '
    '{{className: "om-stale", role: "alert", textContent: {text}}}));\n'
)


def surviving(builder: Callable[[], None], site: Path, language: Language) -> Callable[[], None]:
    """MkDocs itself would leave every request hanging until a build succeeds."""

    def build() -> None:
        try:
            builder()
        except Exception as failure:
            warning = language.text(
                say("The last change could not be built. These pages show the results from before it.")
            )
            log.error(warning)
            script = site / SCRIPT
            banner = _BANNER.format(text=json.dumps(f"{warning}\n\n{failure.__context__ or failure}"))
            script.write_text(script.read_text("utf-8").partition(_START)[0] + _START + banner, "utf-8")

    return build
