"""A study in the Open-PSA Model Exchange Format, for fault tree tools."""

import re
from fractions import Fraction
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from omega_site.analysis.fault_trees import BasicEvent, FaultTreeGate, FaultTrees, fault_trees
from omega_site.core.arithmetic import decade, power
from omega_site.core.messages import Message, joined, say
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import Language

SPAN = "span-in-years"
# The initiating events under any top gate add up to no more, so their OR is within 0.05 % of their sum.
RARE = power(-3)
_SMALLEST, _LARGEST = power(-300), power(300)
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def span(evaluation: Evaluation) -> Fraction:
    """The time, in years, over which the file's probabilities are taken: a power of ten, and a year at most."""
    totals = {
        name: sum(
            (
                path.frequency.per_year
                for node in result.tree.events()
                for path in node.flow.paths
                if path.number == node.number
            ),
            Fraction(0),
        )
        for name, result in evaluation.scenarios.items()
    }
    sources = ({scenario.id for scenario, _ in result.sources} for result in evaluation.phenomena.values())
    highest = max(
        [RARE, *totals.values(), *(sum((totals[name] for name in scenarios), Fraction(0)) for scenarios in sources)]
    )
    return power(decade(RARE / highest))


def approximations(evaluation: Evaluation) -> list[Message]:
    """The approximations made in the exported file, which carries the same list."""
    return _approximations(fault_trees(evaluation), span(evaluation))


def _approximations(trees: FaultTrees, years: Fraction) -> list[Message]:
    notes = [
        say(
            "Fault trees take probabilities, so each initiating event has its frequency × {span} year. Multiply a top "
            "gate's probability by {inverse} to get a frequency a year, and set no cut-off on probabilities.",
            span=years,
            inverse=1 / years,
        ),
        say(
            "Values are those of the quantitative treatment, whichever treatment decides: a class stands at its "
            "middle, and a barrier at its PFD or at the upper bound of its level."
        ),
        say(
            "A barrier is one basic event for each value that it takes, without its components. It is left out of "
            "the paths on which it earns nothing. Credits are not worked out again if the file is edited."
        ),
        say(
            "Event trees are written as gates, and the branch where an event does not happen as a NOT. The outcome "
            "of a barrier that works is as frequent as the calls on that barrier."
        ),
        say(
            "Where one initiating event reaches a phenomenon by several outcomes that can happen together, Omega Site "
            "adds them and a fault tree counts them once, which gives less."
        ),
    ]
    if trees.has_groups:
        notes.append(say("A step whose barriers do not count one by one is a single basic event, worth its credit."))
    if trees.has_and_gate:
        notes.append(
            say(
                "An AND gate keeps its rarest cause. The others, with their barriers, become one basic event: "
                "the probability that they are present, which is 1 unless the refined formula applies."
            )
        )
    return notes


def open_psa(evaluation: Evaluation, language: Language) -> bytes:
    trees, years = fault_trees(evaluation), span(evaluation)
    notes = _approximations(trees, years)
    root = Element("opsa-mef")
    root.extend(Comment(f" {_text(note, language)} ") for note in notes)
    _describe(root, joined(" · ", (evaluation.study.record.title, notes[0])), language)
    attributes = SubElement(root, "attributes")
    for number, note in enumerate(notes, start=1):
        SubElement(attributes, "attribute", name=f"approximation-{number}", value=_text(note, language))

    written: dict[FaultTreeGate | BasicEvent, None] = {}
    for top in trees.top_gates.values():
        tree, pending = (
            SubElement(root, "define-fault-tree", name=f"tree-{top.name}"),
            list[FaultTreeGate | BasicEvent]([top]),
        )
        while pending:
            if (node := pending.pop()) not in written:
                written[node] = None
                if isinstance(node, FaultTreeGate):
                    _gate(tree, node, language)
                    pending += reversed(node.inputs)

    data = SubElement(root, "model-data")
    _number(SubElement(data, "define-parameter", name=SPAN), years)
    for node in written:
        if isinstance(node, BasicEvent):
            _basic(data, node, language)
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode").encode() + b"\n"


def _gate(tree: Element, gate: FaultTreeGate, language: Language) -> None:
    element = SubElement(tree, "define-gate", name=gate.name)
    _describe(element, gate.label, language, gate.record)
    if len(gate.inputs) > 1 or gate.connective == "not":
        element = SubElement(element, gate.connective)
    for node in gate.inputs:
        SubElement(element, "gate" if isinstance(node, FaultTreeGate) else "basic-event", name=node.name)


def _basic(data: Element, event: BasicEvent, language: Language) -> None:
    element = SubElement(data, "define-basic-event", name=event.name)
    _describe(element, event.label, language, event.record)
    if event.per_year:
        element = SubElement(element, "mul")
        SubElement(element, "parameter", name=SPAN)
    _number(element, event.value)


def _number(parent: Element, value: Fraction) -> None:
    SubElement(parent, "float", value=repr(float(value and min(max(value, _SMALLEST), _LARGEST))))


def _describe(element: Element, label: object, language: Language, record: str | None = None) -> None:
    """A name may have lost letters of the record's id, so an attribute has it whole."""
    if label and (text := _text(label, language)):
        SubElement(element, "label").text = text
    if record:
        SubElement(SubElement(element, "attributes"), "attribute", name="id", value=record)


def _text(value: object, language: Language) -> str:
    return _NOT_XML.sub(" ", language.text(value)).strip()
