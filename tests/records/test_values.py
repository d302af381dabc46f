import datetime
from fractions import Fraction

import pytest

from omega_site.core.choice import BadValue
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.records.models.choices import Gravity, Kind, Rating, Status
from omega_site.records.parsing import values


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        ("1/100", ["0.01", "0,01", ",01", "1e-2", "1E-02", "10^-2", "10-2", "10⁻²", "1 %", "1%", "1\u202f%", "1.10-2"]),
        ("6/1000", ["6.10-3", "6×10⁻³", "6 x 10^-3", "6*10−3", "6·10-3", "6 10-3", "0,006", "6,000e-3"]),
        ("25/10000", ["2,5.10-3", "2.5.10-3", "2,5E-03"]),
        ("11/10", ["1.10", "1,1"]),
        ("10", ["010", "10", "10^1"]),
        ("1000", ["1 000", "1\xa0000", "10³"]),
    ],
)
def test_numbers(expected, spellings):
    assert {values.number(text) for text in spellings} == {Fraction(expected)}


@pytest.mark.parametrize(
    "text", ["", "1,000", "6,10-3", "110-3", "1e-100", "nan", "inf", "1_0", "٣", "9" * 61, "1.2.3"]
)
def test_what_is_not_a_number(text):
    with pytest.raises(BadValue):
        values.number(text)


@pytest.mark.parametrize(
    ("seconds", "spellings"),
    [
        ("1/5", ["200 ms", "0,2 s"]),
        ("5400", ["1 h 30 min", "1h30", "1H30", "90 mn", "1,5 heure", "1\xa0h\xa030"]),
        ("90", ["1 min 30", "1min30s"]),
        ("172800", ["2 d", "2 jours"]),
        ("15768000", ["6 months", "6 mois", "0.5 yr", "4380 h"]),
        ("63072000", ["2 ans", "2 années"]),
    ],
)
def test_durations(seconds, spellings):
    assert {values.duration(text).seconds for text in spellings} == {Fraction(seconds)}


@pytest.mark.parametrize("text", ["30", "5 m", "1h5", "30 min 1 h", "-5 s", "1:30", "1,500 s", "< 5 s", "5-10 min"])
def test_what_is_not_a_duration(text):
    with pytest.raises(BadValue):
        values.duration(text)


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        (FrequencyClass(2), ["F2", "f 2"]),
        (FrequencyClass(-1), ["F-1", "F−1"]),
        (PerYear(Fraction(6, 1000)), ["6e-3/yr", "6e-3/an", "6.10-3 / an", "0,006", "6e-3 par an", "6×10⁻³ an⁻¹"]),
        (PerYear(Fraction(24)), ["2/month", "2 fois par mois"]),
        (PerYear(Fraction(1, 10)), ["1/10 ans", "10-1"]),
    ],
)
def test_frequencies(expected, spellings):
    assert {values.frequency(text) for text in spellings} == {expected}


@pytest.mark.parametrize("text", ["0", "-1/yr", "often", "1/0 yr", "1e-2/transfer", "F", "1,000/yr", "1/"])
def test_what_is_not_a_frequency(text):
    with pytest.raises(BadValue):
        values.frequency(text)


def test_dates_put_the_day_first():
    assert values.date("02/03/2026") == values.date("2026-03-02") == datetime.date(2026, 3, 2)


@pytest.mark.parametrize("text", ["03/13/2026", "02/03/26", "2026-02-30", "46083"])
def test_what_is_not_a_date(text):
    with pytest.raises(BadValue):
        values.date(text)


def test_levels_and_answers():
    assert [values.level(text) for text in ("2", "NC2", "nc 2")] == [2, 2, 2]
    assert values.sil("SIL 2") == 2
    assert [values.yes_or_no(text) for text in ("YES", "True", "Oui", "NO", "false", "Non")] == [True] * 3 + [False] * 3


def test_a_level_never_gives_a_sil():
    with pytest.raises(BadValue):
        values.sil("NC 2")


def test_choices_have_french_names_in_any_case():
    assert Kind.parse("INSTRUMENTEE") is Kind.parse("Instrumentée") is Kind.INSTRUMENTED
    assert Kind.parse("Action manuelle") is Kind.parse("manual action") is Kind.MANUAL_ACTION
    assert Status.parse("En service") is Status.IN_SERVICE
    assert Gravity.parse("désastreux") is Gravity.DISASTROUS
    assert [Rating.parse(text) for text in ("0", "-1", "−2")] == list(Rating)


def test_a_rating_of_2_is_not_taken_for_minus_2():
    with pytest.raises(BadValue):
        Rating.parse("2")
