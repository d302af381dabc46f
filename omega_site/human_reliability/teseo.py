"""TESEO: the product of five factors."""

from dataclasses import dataclass
from fractions import Fraction
from math import prod

from omega_site.core.findings import RecordsError
from omega_site.core.messages import say
from omega_site.core.rules import Rule
from omega_site.core.units import MINUTE, Duration
from omega_site.human_reliability.review_report import column, review_annex
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet, times
from omega_site.records.errors.tasks import bad_analysis
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.timed import Ergonomics, Routine, Situation, Teseo, Training

TESEO_RULE = Rule("teseo", review_annex(3))


def _minutes(rows: dict[int, str]) -> dict[Duration, Fraction]:
    return {Duration(Fraction(count * MINUTE)): Fraction(factor) for count, factor in rows.items()}


# Tables 11 to 15.
K1 = column(Routine, "0.001 0.01 0.1")
K2_ROUTINE = _minutes({2: "10", 10: "1", 20: "0.5"})
K2_NOT_ROUTINE = _minutes({3: "10", 30: "1", 45: "0.3", 60: "0.1"})
K3 = column(Training, "0.5 1 3")
K4 = column(Situation, "1 2 3")
K5 = column(Ergonomics, "0.7 1 3 7 10")
NAMES = {
    "activity": say("K1, type of activity"),
    "time": say("K2, time available"),
    "operator": say("K3, operator"),
    "situation": say("K4, anxiety"),
    "ergonomics": say("K5, ergonomics"),
}


@dataclass(frozen=True)
class TeseoResult(MethodResult):
    """The result of TESEO, with its five factors."""

    factors: dict[str, Fraction]


def analyse(teseo: Teseo, worksheet: Worksheet) -> TeseoResult:
    rows = K2_NOT_ROUTINE if teseo.activity is Routine.NONE else K2_ROUTINE
    row = max((time for time in rows if time <= teseo.time), default=None)
    if row is None:
        message = say("TESEO has no factor for less than {time} in this type of activity.", time=min(rows))
        raise RecordsError([bad_analysis(teseo.origin("time").place, message, say("Use another method, such as HCR."))])
    values = (K1[teseo.activity], rows[row], K3[teseo.operator], K4[teseo.situation], K5[teseo.ergonomics])
    factors = dict(zip(NAMES, values, strict=True))
    for key, factor in factors.items():
        row_label = row if key == "time" else getattr(teseo, key)
        worksheet.add_step(
            say("{name}: the row “{row}” gives {factor}.", name=NAMES[key], row=row_label, factor=factor),
            cite(teseo, key),
        )
    result = worksheet.at_most_one(prod(values, start=ONE))
    return TeseoResult(
        result, worksheet.conclude(say("{product} gives {result}.", product=times(values), result=result)), factors
    )
