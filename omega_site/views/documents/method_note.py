"""The account of the method that goes into a hazard study."""

from collections.abc import Iterator
from dataclasses import replace

from omega_site.core.arithmetic import power
from omega_site.core.messages import say
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.method.risk.probability_letter import CLASS_OF_LETTER
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.views.blocks import Block, Facts, Heading, Paragraph, Table
from omega_site.views.documents.document import ON_COVER
from omega_site.views.fields import own_facts
from omega_site.views.inline import phrase
from omega_site.views.method_tables import gravity_scale
from omega_site.views.notations import treatment_sentence
from omega_site.views.sheets.study import described_functions
from omega_site.views.study_view import StudyView


def method_note(view: StudyView) -> Iterator[Block]:
    yield Heading(None, say("Barriers"))
    yield Paragraph(
        say(
            "Technical barriers are evaluated by INERIS's report Ω10 (§4 and §5), and human ones by Ω20 (§4). A "
            "barrier is retained if it is independent of the causes, effective, and quick enough. Its confidence level "
            "(NC) is then the lowest that its kind, its architecture, its human part and its failure data allow. NC 1 "
            "stands for a reduction of the frequency by 10, NC 2 by 100 and NC 3 by 1,000. A level that was "
            "established elsewhere is taken from the record, within those same limits."
        )
    )
    record = view.study.record
    if common := own_facts(record, (*ON_COVER, "marking", "functions", "matrix", "logs")):
        yield Facts(list(common.values()))
    yield from (replace(table, caption=label_of(StudyRecord, "functions")) for table in described_functions(record))
    yield Heading(None, say("Frequencies"))
    yield Paragraph(
        say(
            "A path runs from one initiating event to one outcome. Its barriers are combined by INERIS's report "
            "Ω Probabilités (§5), and together they earn no more than a component or an operator that they share. "
            "What they earn is their credit, in decades. Frequencies are then carried through the bow-tie (§4), and a "
            "phenomenon takes those of all the paths that reach it. Where the reports are silent, Omega Site applies "
            "rulings of its own, which its knowledge base lists."
        )
    )
    classes = say("A frequency class is one decade: F2 runs from 0.001 to 0.01 a year, and F3 is ten times rarer.")
    yield Paragraph(phrase(treatment_sentence(view.treatment), classes))
    yield _letters()
    yield Heading(None, say("Gravity"))
    yield Paragraph(
        say(
            "Gravity goes by the people exposed off site in the zones of significant lethal (SELS), lethal (SEL) and "
            "irreversible (SEI) effects. It is the worst row that any zone reaches, or the stated gravity if that is "
            "worse. Distances and counts of people are the study's inputs: they are not calculated here."
        )
    )
    yield replace(gravity_scale(view.language), caption=say("Gravity scale (arrêté of 29 September 2005, annex 3)"))


def _letters() -> Table:
    *bounded, last = CLASS_OF_LETTER.values()
    ranges = [*(say("under {frequency}", frequency=PerYear(power(-x))) for x in bounded)]
    ranges.append(say("{frequency} or more", frequency=PerYear(power(-last - 1))))
    classes: list[object] = list(map(FrequencyClass, CLASS_OF_LETTER.values()))
    classes[0], classes[-1] = (
        say("{start} and rarer", start=classes[0]),
        say("{start} and more frequent", start=classes[-1]),
    )
    rows = [(say("Class"), *classes), (say("Frequency"), *ranges)]
    return Table(
        (say("Probability"), *CLASS_OF_LETTER), rows, say("Probability scale (Ω Probabilités, §4.8)"), ("cells",)
    )
