"""What the methods' notations mean, for the places where a reader first meets them."""

import math
from fractions import Fraction

from omega_site.core.arithmetic import power
from omega_site.core.messages import Message, formula, say
from omega_site.core.units import FrequencyClass, Multiplier, Percent, Treatment
from omega_site.method.frequency.treatments import Frequency
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.views.blocks import Fact
from omega_site.views.inline import phrase, why

CREDIT = say(
    "Each level that is credited divides the frequency by ten. Barriers on one path may be credited with less than "
    "the sum of their levels, as when they share a component: “4 out of 5” means that one level is lost."
)
VOTES = say("2oo3 is read “two out of three”: two channels of the three are enough. 1oo1 has no redundancy.")
POSITIONS = say(
    "“D (F4)” is a probability letter with its frequency class. Each class is ten times rarer than the one before: F4 "
    "runs from 10⁻⁵ to 10⁻⁴ a year."
)
EFFECT_ZONES = say("SELS, SEL and SEI are the zones of significant lethal, lethal and irreversible effects.")
_TREATMENTS = {
    Treatment.CLASSES: say("in classes a factor of ten wide, rounded at each step (ΩP's treatment by classes)"),
    Treatment.HISTORY: say("in classes a factor of ten wide, rounded only at the end (ΩP's treatment with history)"),
    Treatment.QUANTITATIVE: say("in events a year, with no rounding (ΩP's quantitative treatment)"),
}


def treatment_fact(treatment: Treatment, reason: str | None = None) -> Fact:
    """A study's treatment, said by what it does."""
    return Fact(label_of(StudyRecord, "method"), phrase(_TREATMENTS[treatment], why(reason)))


def treatment_sentence(treatment: Treatment) -> Message:
    return say("Frequencies are worked out {how}.", how=_TREATMENTS[treatment])


def _class_range(x: int) -> Message:
    return say("from {low} to {high} a year", low=power(-x - 1), high=power(-x))


def with_meaning(frequency: Frequency, treatment: Treatment) -> object:
    """A frequency as its treatment writes it, with the range of its class: F2 (from 10⁻³ to 0.01 a year)."""
    shown, x = frequency.shown(treatment), frequency.final_class(treatment)
    if treatment is Treatment.QUANTITATIVE:
        return shown
    if treatment is Treatment.HISTORY:
        return say(
            "{frequency}, in class {name} ({range})", frequency=shown, name=FrequencyClass(x), range=_class_range(x)
        )
    return formula("{name} ({range})", name=shown, range=_class_range(x))


def treatments_note(frequency: Frequency) -> Message:
    """How to read the table of the three treatments, with its own figures as the example."""
    return say(
        "These are three ways to work out one frequency. By classes, it is rounded to a class at each step: {name} "
        "runs {range}. With history, the multiplier is carried along and rounded only at the end: {history} means "
        "{n} times a frequency of class {base}.",
        name=FrequencyClass(frequency.x),
        range=_class_range(frequency.x),
        history=frequency.shown(Treatment.HISTORY),
        n=Multiplier(frequency.history_n),
        base=FrequencyClass(frequency.history_x),
    )


def percent(share: Fraction) -> object:
    """A share to the nearest point, but never rounded to none or to all."""
    whole = math.floor(share * 100 + Fraction(1, 2))
    if whole == 0 and share:
        return formula("<\xa0{share}", share=Percent(Fraction(1, 100)))
    if whole == 100 and share < 1:
        return formula(">\xa0{share}", share=Percent(Fraction(99, 100)))
    return Percent(Fraction(whole, 100))
