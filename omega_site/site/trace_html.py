"""A trace as HTML. A large site has hundreds of thousands of steps, which is why this is no template."""

from collections.abc import Sequence

from markupsafe import Markup

from omega_site.core.messages import say
from omega_site.core.trace import Input, NumberedStep
from omega_site.site.prose import why_html
from omega_site.site.scope import Scope

_OTHERS = say("The other two treatments")


def trace_html(steps: Sequence[NumberedStep], scope: Scope, anchors: bool = True) -> Markup:
    """The arithmetic of the treatments that do not decide is folded. Several traces on a page go without anchors."""
    deciding, html = scope.study.record.method, scope.raw_html

    def listed(steps: Sequence[NumberedStep]) -> str:
        shown = "".join([step(one) for one in steps if one.reason.treatment in (None, deciding)])
        folded = "".join([step(one) for one in steps if one.reason.treatment not in (None, deciding)])
        others = (
            f'<details class="om-others"><summary>{html(_OTHERS)}</summary><ol class="om-trace">{folded}</ol></details>'
        )
        return f'<ol class="om-trace">{shown}</ol>{others if folded else ""}'

    def step(one: NumberedStep) -> str:
        reason, attributes = one.reason, ' class="om-loss"' if one.reason.loss else ""
        number = f'<span class="om-number">{one.number}</span>'
        if anchors:
            anchor = html(one.anchor)
            attributes, number = (
                f' id="{anchor}"{attributes}',
                f'<a class="om-number" href="#{anchor}">{one.number}</a>',
            )
        inputs = f'<ul class="om-inputs">{"".join(map(given, reason.inputs))}</ul>' if reason.inputs else ""
        below = inputs + listed(one.because) if one.because else inputs
        return f"<li{attributes}><p>{number} {html(reason.message)} {scope.rule(reason.rule)}</p>{below}</li>\n"

    def given(one: Input) -> str:
        why = f' <span class="om-why">{why_html(one.origin.why, scope)}</span>' if one.origin.why else ""
        return f"<li><code>{html(one.key)}</code> {html(one.value)} {scope.place(one.origin.place)}{why}</li>"

    return Markup(listed(steps))
