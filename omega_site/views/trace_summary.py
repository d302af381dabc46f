"""A trace's page: the steps that decide the result, every step that loses credit, then the whole trace, folded."""

from collections.abc import Iterable, Iterator, Sequence

from omega_site.core.messages import Message, say
from omega_site.core.trace import NumberedStep, numbered
from omega_site.core.units import Treatment
from omega_site.evaluation.results import Evaluation
from omega_site.method.frequency.bow_tie import EventResult, ScenarioResult
from omega_site.method.frequency.initiator import EXCLUDED_RULE
from omega_site.method.path.step_credit import ASSUMED_RULE
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Gate
from omega_site.views.badges import warnings_badge
from omega_site.views.blocks import Block, Bullet, Bullets, Heading, Paragraph, TraceSteps
from omega_site.views.finding_names import finding_name
from omega_site.views.inline import Hyperlink, Marked, Phrase, RecordPage, SamePage, TracePage, phrase

# Steps that take something out of a frequency on the author's word. They are shown whichever path they are on.
_ON_AUTHORS_WORD = (EXCLUDED_RULE.key, ASSUMED_RULE.key)
# Many losses are mostly the same few, met again on each path.
_MOST_IN_CONTEXT = 12


def trace_blocks(record: Record, evaluation: Evaluation) -> Iterator[Block]:
    in_service = evaluation.state.trace_of(record.id) if evaluation.study.logs.files else ()
    steps = numbered((*evaluation.trace_of(record.id), *in_service))
    yield from _warnings(record, evaluation)
    if deciding := list(_deciding(record, steps, evaluation)):
        yield from (Heading("deciding-steps", say("What decides the result")), Bullets(deciding, "key-steps"))
    yield Heading("losing-steps", say("Where level or credit is lost"))
    losing = list(_losing(steps))
    losses = _losses_in_context(steps) if len(losing) <= _MOST_IN_CONTEXT else _distinct_losses(losing)
    yield (
        Bullets(losses, "key-steps")
        if losses
        else Paragraph(say("No step of this trace applies a penalty or withholds credit."))
    )
    if others := _upstream_traces(record, evaluation):
        links = phrase(*(Hyperlink(TracePage(name), Marked("narrow", str(name))) for name in others), separator=", ")
        yield Paragraph(phrase(say("It starts from the results of other traces, which show their own losses:"), links))
    yield from (Heading("all-steps", say("Every step")), TraceSteps(steps, folded=True))


def _warnings(record: Record, evaluation: Evaluation) -> Iterator[Block]:
    findings = evaluation.findings_on(record.id)
    if badge := warnings_badge(findings, RecordPage(record.id, "findings")):
        codes = dict.fromkeys(finding.code for finding in findings if finding.is_open_warning)
        yield Paragraph(phrase(badge, phrase(*map(finding_name, codes), separator=" · ")))


def _number(step: NumberedStep) -> Hyperlink:
    return Hyperlink(SamePage(step.anchor), Marked("number", step.number))


def _line(step: NumberedStep) -> Phrase:
    return phrase(_number(step), Marked("loss", step.reason.message) if step.reason.loss else step.reason.message)


def _deciding(record: Record, steps: Sequence[NumberedStep], evaluation: Evaluation) -> Iterator[Bullet]:
    """The steps to show, by their anchors. Those in `with_parts` are a minimum or a sum, and come with their terms."""
    name, with_parts = record.id, set[str]()
    # A state in service that loses something stands among the losses.
    anchors = {step.anchor for step in steps if step.anchor == "state" and not any(_losing([step]))}
    if name in evaluation.scenarios:
        anchors.update(_dominant_anchors(evaluation.scenarios[name], evaluation.study.record.method))
    elif name in evaluation.barriers:
        with_parts = {"level"}
    elif name in evaluation.phenomena:
        anchors.update(("probability", "gravity", "acceptability"))
        with_parts = {"frequency"}
    elif worst := evaluation.tasks[name].worst:
        anchors.add(worst.value)
    for step in steps:
        if step.anchor in with_parts:
            yield Bullet(_line(step), [Bullet(_line(part)) for part in step.because if not part.reason.treatment])
            continue
        on_authors_word = [Bullet(_line(part)) for part in step.because if part.reason.rule.key in _ON_AUTHORS_WORD]
        if step.anchor in anchors or on_authors_word or step.reason.rule.key in _ON_AUTHORS_WORD:
            yield Bullet(_line(step), on_authors_word)


def _dominant_anchors(result: ScenarioResult, treatment: Treatment) -> Iterator[str]:
    """The path that contributes most to the central event, the barriers after that event, and the outcomes."""
    for node in result.tree.events():
        if node.number in result.dominant or node is result.tree:
            for shown in (node, *_deciding_causes(node, treatment)):
                yield from (shown.anchor, shown.condition_anchor, *([shown.step.anchor] if shown.step else []))
    yield "class"
    yield from (step.anchor for step in result.steps if step.after_central)
    yield from (leaf.anchor for leaf in result.leaves)


def _deciding_causes(node: EventResult, treatment: Treatment) -> Sequence[EventResult]:
    """All the causes of an AND gate. Of an OR gate, those in the most frequent class, as each alone would give it."""
    if node.event.gate is Gate.AND:
        return node.causes
    classes = [
        (cause, cause.leaving.frequency.final_class(treatment)) for cause in node.causes if cause.leaving.frequency
    ]
    most_frequent = min((x for _, x in classes), default=None)
    return [cause for cause, x in classes if x == most_frequent]


def _losing(steps: Iterable[NumberedStep]) -> Iterator[NumberedStep]:
    for step in steps:
        if step.reason.loss:
            yield step
        if step.because:
            yield from _losing(step.because)


def _losses_in_context(steps: Iterable[NumberedStep]) -> list[Bullet]:
    """Every step that is marked as a loss, under the steps that say where it happens."""
    lines = []
    for step in steps:
        under = _losses_in_context(step.because) if step.because else []
        if under or step.reason.loss:
            lines.append(Bullet(_line(step), under))
    return lines


def _distinct_losses(losing: Iterable[NumberedStep]) -> list[Bullet]:
    """The sentence of each loss once, with the number of every step that says it."""
    alike: dict[Message, list[NumberedStep]] = {}
    for step in losing:
        alike.setdefault(step.reason.message, []).append(step)
    return [Bullet(phrase(Marked("loss", message), *map(_number, steps))) for message, steps in alike.items()]


def _upstream_traces(record: Record, evaluation: Evaluation) -> list[str]:
    """A scenario's barriers and the scenarios upstream of it, or a phenomenon's scenarios."""
    if scenario := evaluation.scenarios.get(record.id):
        barriers = (use.barrier.record.id for step in scenario.steps for use in step.uses)
        return [*sorted(scenario.tree.upstream_scenarios()), *dict.fromkeys(barriers)]
    if phenomenon := evaluation.phenomena.get(record.id):
        return list(dict.fromkeys(source.scenario.id for source in phenomenon.sources))
    return []
