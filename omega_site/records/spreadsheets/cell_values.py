"""Convert the text of a register's cell to a record's value, where registers and records spell it differently."""

import datetime
import re
from collections.abc import Callable
from functools import cache, lru_cache

from omega_site.core.choice import BadValue, Choice, expected_choices
from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.i18n import LANGUAGES, language
from omega_site.records.models.choices import Acceptability, Answer, Demand, Kind, PhysicalEffect, Role, Status
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain

# From a cell's text and its column's unit: the value, and how a record writes it.
CellReader = Callable[[str, str], tuple[object, Plain]]


class BadColumn(BadValue):
    """A text that cannot be read for a reason that holds for its whole column, so that one answer mends them all."""


def name_key(text: str) -> str:
    """A name reduced to its letters and digits, for comparison. N° and Nº come out as “no”."""
    return re.sub(r"[\W_]", "", without_accents(text).replace("°", "o"))


def _keys(names: str) -> set[str]:
    return set(map(name_key, names.split(", ")))


_NOT_APPLICABLE = _keys("sans objet, S/O, N/A, non applicable, not applicable, non concerné, non concernée")
_NOTHING = _NOT_APPLICABLE | _keys("néant, aucun, aucune, rien, none")
_OTHER_NAMES: dict[Choice, str] = {
    Kind.PASSIVE: "technique passive, barrière passive, BTS passive, MMR passive, passive device, dike, dyke, bund",
    Kind.ACTIVE: "technique active, barrière active, BTS active, mécanique, soupape, mechanical, active device, "
    "PSV, PRV, relief, relief valve, relief device, pressure relief, rupture disk, rupture disc",
    Kind.INSTRUMENTED: "technique instrumentée, barrière instrumentée, barrière instrumentée de sécurité, "
    "MMR instrumentée, MMRI, MMRIS, SIS, SIF, système instrumenté de sécurité, safety instrumented function",
    Kind.MANUAL_ACTION: "mixte, barrière mixte, technique et humaine, barrière à action manuelle de sécurité, "
    "système à action manuelle de sécurité, alarm, alarm + operator, alarm and operator, alarm with operator action, "
    "alarme + opérateur, operator response",
    Kind.CONTROL: "MMRIC, DCS, control system",
    Kind.HUMAN: "organisationnelle, organisationnel, barrière humaine, barrière humaine de sécurité, MMR humaine, "
    "procédure, administrative, procedural, organisational",
    Status.IN_SERVICE: "opérationnel, opérationnelle, en place, operational, active, actif, activé, activée, "
    "en fonctionnement, en exploitation, fonctionnel, fonctionnelle, in use, in operation, in place, enabled",
    Status.BYPASSED: "shunt, by-pass, inhibited, overridden",
    Status.PLANNED: "à installer, à mettre en place, projet, proposed",
    Status.RETIRED: "HS, supprimé, supprimée, démonté, démontée, out of service, removed",
    Role.SENSOR: "transmetteur, sonde, detector, transmitter",
    Role.PLC: "standard PLC",
    Role.ACTUATOR: "élément final, final element",
    Demand.LOW: "low demand",
    Demand.HIGH: "high demand",
    PhysicalEffect.THERMAL: "effet thermique, effets thermiques, flux thermique, th, therm, thermal radiation, heat",
    PhysicalEffect.OVERPRESSURE: "surpressions, effet de surpression, effets de surpression, surp, blast",
    PhysicalEffect.TOXIC: "effet toxique, effets toxiques, toxicité, tox",
    Answer.YES: "O, Y",
    Answer.NO: "N",
}
# Apart from the others, since `Acceptability.NO` and `Answer.NO` would be one key.
_OTHER_ACCEPTABILITY_NAMES: dict[Choice, str] = {
    Acceptability.LOWER: "acceptable, risque acceptable, tolerable, broadly acceptable",
    Acceptability.MMR_1: "rang 1, MMR R1, MMR1",
    Acceptability.MMR_2: "rang 2, MMR R2, MMR2",
    Acceptability.NO: "non acceptable, intolerable, non rang 1, non rang 2, non rang 3, non rang 4",
}
_PERIODS = {
    key: period
    for period, names in {
        "1 d": "quotidien, quotidienne, journalier, journalière, daily",
        "7 d": "hebdomadaire, hebdo, weekly",
        "1 month": "mensuel, mensuelle, monthly",
        "2 months": "bimestriel, bimestrielle",
        "3 months": "trimestriel, trimestrielle, quarterly",
        "6 months": "semestriel, semestrielle, half-yearly, semi-annual",
        "1 yr": "annuel, annuelle, annuellement, annual, annually, yearly",
        "2 yr": "biennal, biennale, biennial",
        "3 yr": "triennal, triennale",
        "5 yr": "quinquennal, quinquennale",
        "10 yr": "décennal, décennale",
    }.items()
    for key in _keys(names)
}
# Words that people use for either of two periods.
_TWO_PERIODS = {
    key: periods
    for periods, names in {
        ("6 months", "2 yr"): "biannuel, biannuelle, bisannuel, bisannuelle, biannual, biannually, biyearly",
        ("4 months", "3 yr"): "triannuel, triannuelle, trisannuel, trisannuelle, triannual, triannually",
        ("15 d", "2 months"): "bimensuel, bimensuelle, bimonthly",
        ("3.5 d", "14 d"): "bihebdomadaire, biweekly",
    }.items()
    for key in _keys(names)
}
# “Audit annuel” and “annual inspection” give a period.
_CHECK = r"(?:audit|test|essai|contr[oô]le|inspection|visite|v[ée]rification|proof test|check)s?"
_KIND_OF_TEST = re.compile(rf"(?i)^{_CHECK} (?=\w)|(?<=\w) {_CHECK}$")
_MONTHS = (
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre "
    "january february march april may june july august september october november december"
)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
# A date that lost its format in Excel.
DAY_NUMBER = re.compile(r"[2-7][0-9]{4}(?:[.,][0-9]+)?")
NUMERIC_DATE = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})")


def check_not_struck(cell: str) -> None:
    if re.search("[\u0334-\u0338]", cell):
        raise BadValue(say("one value"), say("Its letters are struck through."))


def check_plain(cell: str) -> None:
    """Refuse a cell whose text would say something else once it is on one line and without its accents."""
    check_not_struck(cell)
    if sum(any(map(str.isdigit, part)) for part in cell.split("\n")) > 1:
        raise BadValue(say("one value"), say("The cell has figures on several lines."))


def is_blank(text: str) -> bool:
    return not text.strip("-–—/ ")


def means_no_value(text: str) -> bool:
    """Whether a cell says “none” or “not applicable”. “#N/A” (a failed formula) and “N/A ?” (a doubt) do not."""
    return name_key(text) in _NOTHING and not re.search("[#?]", text)


def says_nothing(text: str) -> bool:
    """Whether a cell is blank, or says “none” or “not applicable”."""
    return is_blank(text) or means_no_value(text)


def is_not_applicable(text: str) -> bool:
    """Whether a cell says “not applicable”. “Aucune” does not: it says that the barrier lacks something."""
    return means_no_value(text) and name_key(text) in _NOT_APPLICABLE


def named(choices: type[Choice], text: str) -> Choice | None:
    """The member of `choices` that a cell names, or None.

    A sign such as “?” is part of what the cell says, so the cell then names no member.
    """
    return _by_name(choices).get(_choice_key(text)) if len(text) < 100 else None


@lru_cache(maxsize=4096)
def _choice_key(text: str) -> str:
    return re.sub(r"[\s()_-]", "", without_accents(text).removesuffix("."))


@cache
def _by_name(choices: type[Choice]) -> dict[str, Choice]:
    members: dict[str, Choice] = {}
    for option in choices:
        labels = (language(code).text(option) for code in LANGUAGES)
        listed = (*_OTHER_NAMES.items(), *_OTHER_ACCEPTABILITY_NAMES.items())
        others = (name for key, names in listed if key is option for name in names.split(", "))
        members |= {_choice_key(name): option for name in (*option.spellings, *labels, *others)}
    return members


def member(choices: type[Choice], text: str) -> Choice:
    """The member that a cell names. No likely one is suggested: “pas en service” is nearest to “en service”."""
    try:
        return named(choices, text) or choices.parse(text[:100])
    except BadValue as problem:
        raise BadValue(problem.expected, say("Their French names are accepted too.")) from None


def choice(choices: type[Choice]) -> CellReader:
    def read(text: str, unit: str) -> tuple[object, Plain]:
        option = member(choices, text)
        return option, option.value

    return read


def answer(*others: Answer) -> CellReader:
    allowed = (Answer.YES, Answer.NO, *others)

    def read(text: str, unit: str) -> tuple[object, Plain]:
        try:
            not_applicable = Answer.NOT_APPLICABLE if is_not_applicable(text) else None
            if (cell_answer := not_applicable or member(Answer, text)) in allowed:
                return cell_answer, cell_answer.value
        except BadValue:
            pass
        raise BadValue(expected_choices(allowed), say("Their French names are accepted too."))

    return read


def yes_or_no(text: str, unit: str) -> tuple[object, Plain]:
    cell_answer, written = answer()(text, unit)
    return cell_answer is Answer.YES, written


def line(text: str, unit: str) -> tuple[object, Plain]:
    return text, text


def text_list(text: str, unit: str) -> tuple[object, Plain]:
    items = [word.strip() for word in re.split(r"[;,\n]", text) if word.strip()]
    return tuple(items), list(items)


def level(parse: Callable[[str], int]) -> CellReader:
    def read(text: str, unit: str) -> tuple[object, Plain]:
        number = values.sil(text) if unit == "SIL" else parse(text)
        return number, str(number)

    return read


def as_written(parse: Callable[[str], object]) -> CellReader:
    return lambda text, unit: (parse(text), text)


def without_bound(text: str, bound: str) -> str:
    """A text without the sign or the word, such as “<” or “maxi”, that makes it a `bound` on that side."""
    words = "max|maxi|maximum|au plus|at most" if "<" in bound else "mini|minimum|au moins|at least"
    return re.sub(rf"(?i)^(?:[{bound}]=? ?|(?:{words})\.? )| (?:{words})\.?$", "", text) if bound else text


def share(parse: Callable[[str], object], bound: str = "") -> CellReader:
    def read(text: str, unit: str) -> tuple[object, Plain]:
        text = without_bound(text, bound)
        if unit == "%" and _is_number(text):
            if 0 < values.number(text) <= 1:
                raise BadValue(say("a number with one reading"), values.example("90 %"))
            text += " %"
        return parse(text), text

    return read


def demand(text: str, unit: str) -> tuple[object, Plain]:
    if not any(map(str.isdigit, text)):
        return choice(Demand)(text, unit)
    text = f"{text}/{unit}" if unit and _is_number(text) else text
    return values.frequency(text), text


def check_thousands_point(text: str, last_figures: str = "0") -> None:
    """Refuse a point that may mark thousands. No program writes a last zero after a decimal point."""
    if dotted := re.match(rf"([1-9][0-9]{{0,2}})\.([0-9]{{2}}[{last_figures}])(?![0-9eE.,])", text):
        hint = say(
            "The point may mark thousands or decimals. Write {thousands} or {decimals}.",
            thousands=dotted[1] + dotted[2],
            decimals=dotted[0].rstrip("0").rstrip(".") if dotted[0].endswith("0") else f"{dotted[0]}0",
        )
        raise BadValue(say("a number with one reading"), hint)


def duration(bound: str) -> CellReader:
    """Make a reader of durations.

    `bound` has the signs, such as “<”, that may be dropped because the time that follows them is then the worst case.
    """

    def read(text: str, unit: str) -> tuple[object, Plain]:
        text = without_bound(text, bound)
        check_thousands_point(text)
        if clock := re.fullmatch(r"([0-9]{1,5}):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)", text):
            parts = zip((part.removeprefix("0") or "0" for part in clock.groups()), ("h", "min", "s"), strict=True)
            text = " ".join(f"{count.replace(',', '.')} {name}" for count, name in parts if count != "0") or "0 s"
        elif short := re.fullmatch(r"([0-9]{1,5}):([0-5][0-9])", text):
            hint = say(
                "It may mean {hours} or {minutes}.",
                hours=f"{int(short[1])} h {int(short[2])} min",
                minutes=f"{int(short[1])} min {int(short[2])} s",
            )
            raise BadValue(say("a duration with its unit"), hint)
        elif _is_number(text):
            if not unit:
                hint = say('Add the unit to the cell or to the heading, or give it as in --map "COLUMN=FIELD:min".')
                raise BadColumn(say("a duration with its unit"), hint)
            text = f"{text} {unit}"
        return values.duration(text), text

    return read


def interval(text: str, unit: str) -> tuple[object, Plain]:
    text = _KIND_OF_TEST.sub("", text)
    if periods := _TWO_PERIODS.get(name_key(text)):
        shorter, longer = map(values.duration, periods)
        hint = say("It may mean every {shorter} or every {longer}.", shorter=shorter, longer=longer)
        raise BadValue(say("a period with one meaning"), hint)
    text = _PERIODS.get(_choice_key(text), text)
    if every := re.fullmatch(r"(?i)(?:tous les|toutes les|chaque|every) (.+)", text):
        text = every[1] if every[1][0].isdigit() else f"1 {every[1]}"
    elif rate := re.fullmatch(r"(?i)(1|2|3|4|6|12) ?(?:x|fois|times?)? ?(?:/|par|per|a) ?(?:an|yr|year)", text):
        text = f"{12 // int(rate[1])} months"
    elif once := re.fullmatch(r"(?i)1 ?(?:x|fois)? ?(?:/|par|per) ?(.+)", text):
        text = once[1] if once[1][0].isdigit() else f"1 {once[1]}"
    _, written = duration("<≤")(text, unit)
    return values.lasting(str(written)), written


def date(text: str, unit: str) -> tuple[object, Plain]:
    """Read a date, and drop its time of day. The day comes first, unless `unit` is "month-first"."""
    if numeric := NUMERIC_DATE.match(text):
        day_number, month = numeric.group(2, 1) if unit == "month-first" else numeric.group(1, 2)
        if int(day_number) <= 12 < int(month):
            hint = say("If the whole column has the month first, write --dates month-first. If not, correct the cell.")
            if unit == "month-first":
                hint = say("The column is read with the month first: correct the cell, or write --dates day-first.")
            raise BadColumn(say("a date"), hint)
        text = f"{day_number}/{month}/{numeric[3]}{text[numeric.end() :]}"
    if DAY_NUMBER.fullmatch(text):
        day = _EXCEL_EPOCH + datetime.timedelta(int(text[:5]))
    elif spelt := re.fullmatch(r"([0-9]{1,2})(?:er)?[ -]([a-z]{3,9})\.?[ -]([0-9]{4})", without_accents(text)):
        months = {number % 12 + 1 for number, name in enumerate(_MONTHS.split()) if name.startswith(spelt[2])}
        day = values.date(f"{spelt[1]}/{months.pop() if len(months) == 1 else 0}/{spelt[3]}")
    else:
        day = values.date(re.sub(r"[ T][0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?(?:Z| ?[AP]M)?$", "", text))
    return day, day.isoformat()


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9][0-9 .,]*(?:[eE][-+]?[0-9]+)?", text))
