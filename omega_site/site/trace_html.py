"""A trace as HTML. A large site has hundreds of thousands of steps, which is why this is no template."""

from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from omega_site.core.messages import say
from omega_site.core.trace import Input, NumberedStep, TraceStep
from omega_site.i18n import language
from omega_site.site.prose import why_html
from omega_site.site.scope import Scope, escaped
from omega_site.views.input_labels import input_label

_OTHERS, _DETAIL = say("The other two treatments"), say("Detail")


def trace_html(steps: Sequence[NumberedStep], scope: Scope, anchors: bool = True, folded: bool = False) -> Markup:
    """A trace, with the arithmetic of the treatments that do not decide folded. Only one on a page has `anchors`.

    A `folded` one shows its main steps. Each unfolds to its paths or its parts, and each of those to all the rest.
    """
    return Markup(_TraceWriter(scope, anchors, folded).steps(steps, 0))


class _TraceWriter:
    def __init__(self, scope: Scope, anchors: bool, folded: bool) -> None:
        self.scope, self.anchors, self.folded = scope, anchors, folded
        self.deciding = (None, scope.study.record.method)
        self.losses_written = 0

    def steps(self, steps: Sequence[NumberedStep], depth: int) -> str:
        shown, others = [], []
        for step in steps:
            if step.reason.treatment in self.deciding:
                shown.append(self.step(step, depth))
            else:
                others.append(step)
        html = f'<ol class="om-trace">{"".join(shown)}</ol>'
        if not others:
            return html
        rest = f'<ol class="om-trace">{"".join([self.step(step, depth) for step in others])}</ol>'
        return f'{html}<details class="om-others"><summary>{self.scope.raw_html(_OTHERS)}</summary>{rest}</details>'

    def step(self, step: NumberedStep, depth: int) -> str:
        reason, scope = step.reason, self.scope
        attributes = ' class="om-loss"' if reason.loss else ""
        if self.anchors:
            anchor = escaped(step.anchor)
            attributes = f' id="{anchor}"{attributes}'
            number = f'<a class="om-number" href="#{anchor}">{step.number}</a>'
        else:
            number = f'<span class="om-number">{step.number}</span>'
        losses_above = self.losses_written = self.losses_written + reason.loss
        inputs = self.inputs(reason) if reason.inputs else ""
        below = inputs + self.steps(step.because, depth + 1) if step.because else inputs
        if self.folded and ((depth == 0 and below) or (depth == 1 and step.because)):
            below = self.fold(below, self.losses_written - losses_above)
        text, source = scope.raw_html(reason.message), scope.rule(reason.rule)
        return f"<li{attributes}><p>{number} {text} {source}</p>{below}</li>\n"

    def fold(self, below: str, losses: int) -> str:
        html = self.scope.raw_html
        count = f' <strong class="om-loss">{html(say("losses: {count}", count=losses))}</strong>' if losses else ""
        return f'<details class="om-fold"><summary>{html(_DETAIL)}{count}</summary>{below}</details>'

    def inputs(self, step: TraceStep) -> str:
        return f'<ul class="om-inputs">{"".join([self.input(step.rule.key, given) for given in step.inputs])}</ul>'

    def input(self, rule: str, given: Input) -> str:
        scope, (place, reason) = self.scope, given.origin
        label = _label_html(scope.language.code, rule, given.key)
        why = f' <span class="om-why">{why_html(reason, scope)}</span>' if reason else ""
        return f"<li>{label} {scope.raw_html(given.shown)} {scope.raw_place(place)}{why}</li>"


@lru_cache(maxsize=4096)
def _label_html(code: str, rule: str, key: str) -> str:
    return escaped(language(code).heading(say("{label}:", label=input_label(rule, key))))
