"""A trace as HTML. A large site has hundreds of thousands of steps, which is why this is no template."""

from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup, escape

from omega_site.core.messages import say
from omega_site.core.trace import Input, NumberedStep, TraceStep
from omega_site.i18n import Language
from omega_site.site.prose import why_html
from omega_site.site.scope import Scope, escaped
from omega_site.views.input_labels import input_label

_OTHERS, _DETAIL = say("The other two treatments"), say("Detail")


def trace_html(steps: Sequence[NumberedStep], scope: Scope, anchors: bool = True, folded: bool = False) -> Markup:
    """A trace, with the arithmetic of the treatments that do not decide folded. Only one on a page has `anchors`.

    A `folded` one shows its main steps. Each unfolds to its paths or its parts, and each of those to all the rest.
    """
    deciding, html = scope.study.record.method, scope.raw_html
    others_label, detail_label = html(_OTHERS), html(_DETAIL)
    losses_written = 0

    def listed(steps: Sequence[NumberedStep], depth: int) -> str:
        shown, others = [], []
        for step in steps:
            if step.reason.treatment in (None, deciding):
                shown.append(step_html(step, depth))
            else:
                others.append(step)
        written = f'<ol class="om-trace">{"".join(shown)}</ol>'
        if not others:
            return written
        rest = f'<ol class="om-trace">{"".join([step_html(step, depth) for step in others])}</ol>'
        return f'{written}<details class="om-others"><summary>{others_label}</summary>{rest}</details>'

    def step_html(step: NumberedStep, depth: int) -> str:
        nonlocal losses_written
        reason, attributes = step.reason, ' class="om-loss"' if step.reason.loss else ""
        if anchors:
            anchor = escaped(step.anchor)
            attributes = f' id="{anchor}"{attributes}'
            number = f'<a class="om-number" href="#{anchor}">{step.number}</a>'
        else:
            number = f'<span class="om-number">{step.number}</span>'
        losses_written += reason.loss
        losses_above = losses_written
        inputs = inputs_html(reason) if reason.inputs else ""
        below = inputs + listed(step.because, depth + 1) if step.because else inputs
        if folded and ((depth == 0 and below) or (depth == 1 and step.because)):
            below = fold_html(below, losses_written - losses_above)
        return f"<li{attributes}><p>{number} {html(reason.message)} {scope.rule(reason.rule)}</p>{below}</li>\n"

    def fold_html(below: str, losses: int) -> str:
        count = f' <strong class="om-loss">{html(say("losses: {count}", count=losses))}</strong>' if losses else ""
        return f'<details class="om-fold"><summary>{detail_label}{count}</summary>{below}</details>'

    def inputs_html(step: TraceStep) -> str:
        return f'<ul class="om-inputs">{"".join([input_html(step.rule.key, given) for given in step.inputs])}</ul>'

    def input_html(rule: str, given: Input) -> str:
        label = _label_html(scope.language, rule, given.key)
        why = f' <span class="om-why">{why_html(given.origin.why, scope)}</span>' if given.origin.why else ""
        return f"<li>{label} {html(given.shown)} {scope.raw_place(given.origin.place)}{why}</li>"

    return Markup(listed(steps, 0))


@lru_cache(maxsize=4096)
def _label_html(language: Language, rule: str, key: str) -> str:
    return str(escape(language.heading(say("{label}:", label=input_label(rule, key)))))
