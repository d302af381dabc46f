"""A frequency in the three treatments of ΩP 4."""

from fractions import Fraction

from omega_site.core.arithmetic import decade, power, product
from omega_site.core.caches import cached_by_fraction
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, formula, say
from omega_site.core.units import FrequencyClass, Multiplier, PerYear, Treatment
from omega_site.method.frequency.final_class import final_class
from omega_site.method.frequency.probability import decades_of
from omega_site.method.risk.probability_letter import annual_probability, letter_of

NEVER = say("cannot happen")
EXCLUDED = say("excluded")


@immutable
class Frequency:
    """One frequency in all three treatments.

    `x` is the class without history. `history` holds nFx as the one number n × 10^-x.
    """

    x: int
    history: Fraction
    per_year: Fraction

    @property
    def history_x(self) -> int:
        return -decade(self.history)

    @property
    def history_n(self) -> Fraction:
        """The n of nFx, in [1, 10)."""
        return product(self.history, power(self.history_x))

    def final_class(self, treatment: Treatment) -> int:
        return final_class(self, treatment)

    def letter(self, treatment: Treatment) -> str:
        return letter_of(self.final_class(treatment))

    @property
    def annual_probability(self) -> Fraction:
        return annual_probability(self.per_year)

    def weight(self, treatment: Treatment) -> tuple[Fraction, Fraction]:
        """A sort key in one treatment: the more frequent, the greater. The quantitative value settles ties."""
        deciding = {Treatment.CLASSES: power(-self.x), Treatment.HISTORY: self.history}.get(treatment, self.per_year)
        return deciding, self.per_year

    def shown(self, treatment: Treatment) -> object:
        if treatment is Treatment.HISTORY:
            return shown_history(self.history)
        return FrequencyClass(self.x) if treatment is Treatment.CLASSES else PerYear(self.per_year)

    def times(self, probability: Fraction) -> "Frequency":
        return Frequency(
            self.x + decades_of(probability), product(self.history, probability), product(self.per_year, probability)
        )


@cached_by_fraction
def shown_history(value: Fraction) -> Message:
    x = -decade(value)
    return formula("{n}\xa0{x}", n=Multiplier(value * power(x)), x=FrequencyClass(x))


def shown_frequency(frequency: Frequency | None, treatment: Treatment) -> object:
    return frequency.shown(treatment) if frequency else NEVER
