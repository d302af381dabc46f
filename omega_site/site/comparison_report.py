"""A comparison as one HTML file that needs no other."""

import jinja2
from markupsafe import Markup

from omega_site.core.messages import say
from omega_site.i18n import Language
from omega_site.records.models.study import LETTERS
from omega_site.review.changes import Comparison
from omega_site.views import comparison_outline as outline
from omega_site.views.comparison_diagrams import bow_ties, moves


def as_html(comparison: Comparison, language: Language) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("omega_site.site"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value if isinstance(value, Markup) else language.text(value),
    )
    environment.globals.update(say=say, outline=outline, moves=moves, bow_ties=bow_ties, LETTERS=LETTERS)
    return environment.get_template("comparison.html").render(comparison=comparison, language=language) + "\n"
