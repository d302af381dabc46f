"""Pieces of HTML that the analyses' templates share. Most stand on every sheet, so they are written without Jinja."""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction

from markupsafe import Markup

from omega_site.analysis.change_trace import UNSOLVED
from omega_site.analysis.loss import Loss
from omega_site.core.messages import StepLink, formula, say
from omega_site.core.trace import TraceStep, numbered
from omega_site.core.units import FrequencyClass, Percent
from omega_site.method.frequency.treatments import shown_frequency
from omega_site.method.risk.risk_position import RiskPosition
from omega_site.site import badges
from omega_site.site.scope import Scope
from omega_site.site.trace_html import trace_html

__all__ = ["UNSOLVED", "StepLink", "bar", "percent", "ranks", "shown_frequency", "standing", "trace"]


def standing(found: RiskPosition, scope: Scope) -> Markup:
    """Its letter, its class and its acceptability."""
    return scope.once((RiskPosition, found.x, found.acceptability), lambda: _standing(found, scope))


def _standing(found: RiskPosition, scope: Scope) -> Markup:
    if found.x is None:
        return badges.badge(badges.NOT_REACHED.value, badges.NOT_REACHED.label, scope)
    cell = badges.badge(found.acceptability.value, found.acceptability, scope) if found.acceptability else ""
    its_class = scope.language.text(FrequencyClass(found.x))
    return Markup(f'<span class="om-narrow"><strong>{found.probability}</strong> ({its_class}) {cell}</span>')


def percent(share: Fraction) -> object:
    """To the nearest point, but never rounded to none or to all."""
    whole = math.floor(share * 100 + Fraction(1, 2))
    if whole == 0 and share:
        return formula("<\xa0{share}", share=Percent(Fraction(1, 100)))
    if whole == 100 and share < 1:
        return formula(">\xa0{share}", share=Percent(Fraction(99, 100)))
    return Percent(Fraction(whole, 100))


def bar(share: Fraction, scope: Scope) -> Markup:
    filled = f'<span style="width: {float(share):.1%}"></span>'
    return Markup(f'<span class="om-bar">{scope.html(percent(share))} <span>{filled}</span></span>')


def ranks(losses: Iterable[Loss]) -> Iterator[tuple[int, Loss]]:
    """Losses that do the same harm share a rank."""
    first: dict[object, int] = {}
    for position, loss in enumerate(losses, start=1):
        yield first.setdefault(loss.harm, position), loss


def trace(reasons: Iterable[TraceStep], scope: Scope) -> Markup:
    """Folded, and without the anchors of a trace that has its own page."""
    summary = scope.html(say("Justification trace"))
    steps = trace_html(numbered(reasons), scope, anchors=False)
    return Markup(f'<details class="om-others om-workings"><summary>{summary}</summary>{steps}</details>')
