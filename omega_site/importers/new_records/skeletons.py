"""A commented record to fill in. It loads as it is, and earns no credit until its blanks are filled."""

import textwrap
from collections.abc import Iterable, Iterator

from omega_site.core.choice import Choice
from omega_site.core.messages import Message, one_of, say
from omega_site.i18n import Language
from omega_site.method.barrier.selection import CRITERIA, NEEDED_CRITERIA, WITHOUT_ARCHITECTURE
from omega_site.records.editing import set_field
from omega_site.records.models.choices import Gravity, Kind, Kinetics, PhysicalEffect, RecordType, Role

# A text is a line of YAML, and a message is a comment on the line that follows it.
Lines = Iterator[str | Message]


def _choices(choices: type[Choice]) -> Message:
    return say("One of: {choices}.", choices=one_of(member.value for member in choices))


def _judgement(key: str, indent: str = "") -> Lines:
    yield from (f"{indent}{key}:", f"{indent}  value:", f"{indent}  why:")


def barrier_lines(kind: Kind, asks_for_level: bool = True) -> Lines:
    yield from (_choices(Kind), f"kind: {kind.value}")
    yield from (say("The safety function: what the barrier does, as a verb and its object."), "function:")
    yield from (
        say("Answer each criterion with yes or no under “value”, and give the reason under “why”."),
        "criteria:",
    )
    for key in NEEDED_CRITERIA[kind]:
        yield from (CRITERIA[key], *_judgement(key, "  "))
    if asks_for_level:
        yield say("Only for a level that was established elsewhere. Otherwise it is computed.")
        yield from _judgement("nc")
    if kind not in WITHOUT_ARCHITECTURE:
        yield from (say("low (once a year at most), high, or a frequency such as 2/yr."), "demand:")
        yield say("Each block is a component's id, {{all: [A, B]}}, {{any: [A, B]}} or {{vote: 2oo3, of: [A, B, C]}}.")
        yield say("For a PFD from failure rates, give “any” and “vote” their common-cause factor, as in beta: 10 %.")
        yield "architecture:"
        yield from ("  detection:", "  logic:", "  action:") if kind is not Kind.ACTIVE else ()
        yield say(
            "The components that are not defined elsewhere, each as in: LT-1: {{role: sensor, response_time: 2 s}}"
        )
        yield "components:"
    if kind in (Kind.HUMAN, Kind.MANUAL_ACTION):
        yield from _human()
    if kind is Kind.PASSIVE:
        yield say("Only if it withstands the accident for a limited time, such as 2 h. Then give “lasts” in each use.")
        yield from _judgement("holds_for")
    else:
        yield from (say("The time from the demand to the accident, such as 5 min."), *_judgement("available_time"))
    yield say("How often it is tested or inspected, such as 1 yr, and when it last was, such as 2026-03-02.")
    yield from ("test_interval:", "last_test:")


def _human() -> Lines:
    yield from ("human:", say("The id of a component whose role is “operator”."), "  operator:")
    yield say("verification (before the step at risk) or recovery (in answer to a drift).")
    yield from ("  timing: recovery", "  response_time:")
    yield say("Rate each factor good, fair or poor. The mode is passive (an alarm) or active (a round or a check).")
    yield from ("  detection:", "    mode:", *_judgement("information", "    "), *_judgement("availability", "    "))
    yield from ("  diagnosis:", *_judgement("information", "    "), *_judgement("guidance", "    "))
    yield from ("  action:", *_judgement("stress", "    "), *_judgement("task", "    "))


def component_lines(role: Role) -> Lines:
    yield from (_choices(Role), f"role: {role.value}")
    if role is not Role.OPERATOR:
        yield from (say("yes or no, with the site's own experience as the reason."), *_judgement("proven_in_use"))
        yield from (say("yes, no, or a coverage such as 90 %."), "diagnostics:")
        yield from (say("Only with a certificate."), *_judgement("sil"))
        yield from (say("A duration with its unit, such as 2 s."), "response_time:")
        if role is Role.POWER:
            yield from (say("How long it lasts on its own, such as 4 h."), *_judgement("autonomy"))
        if role is Role.FIELDBUS:
            yield from (say("With no SIL: 1, and the assessment of corrupted or late messages."), *_judgement("nc"))
        yield say("Dangerous failures, with the unit, such as 2.5e-6/h or 2500 FIT. Only to compute a PFD.")
        yield from _judgement("failure_rate")
        yield from (say("Such as 8 h. Without it, diagnostics earn nothing in a PFD."), "repair_time:")
        yield say("How many units, the hours in service of each one, and the dangerous failures of them all.")
        yield "# experience: {units: 12, hours: 87600, failures: 1}"


def _scenario(language: Language) -> Lines:
    yield from (
        say("The title is the central event. Any one of its causes is enough, unless “gate” is “and”."),
        "causes:",
    )
    yield f"  - title: {language.text(say('Initiating event'))}"
    yield say("A class such as F2, or a rate such as 6e-3/yr. Replace this one, which is pessimistic on purpose.")
    yield from ("    frequency:", "      value: F-2", "      why:")
    yield from (say("For a domino effect, in place of “frequency”: the id of a scenario or a phenomenon."), "    from:")
    yield from (say("The ids of the barriers between this cause and the central event, as in [A, B]."), "    barriers:")
    yield say("A phenomenon's id, {{event: …, probability: …, then: …, else: …}} or {{barriers: […], fails: …}}.")
    yield "outcome:"


def _phenomenon() -> Lines:
    yield from (_choices(PhysicalEffect), "effects:", _choices(Kinetics), "kinetics:")
    yield say("The zones of significant lethal (sels), lethal (sel) and irreversible (sei) effects, in metres.")
    yield from ("distances:", "  sels:", "  sel:", "  sei:")
    yield from (
        say("People off site in each zone, those of the inner zones included. The gravity follows from them."),
        "exposed:",
        "  sels:",
        "  sel:",
        "  sei:",
    )
    yield from (say("Whether lethal effects leave the site: yes or no."), *_judgement("lethal_off_site"))
    yield from (_choices(Gravity), *_judgement("gravity"))


def _study() -> Lines:
    yield from ("format: 1", say("What the study is true as of, such as 2026-03-02. Tests are due against this date."))
    yield from ("date:", "site:", "revision:", say("classes, history or quantitative."), "method: classes")
    yield from (say("The site's safety functions, as a list. Each barrier names one."), "functions:")


def _task(language: Language) -> Lines:
    yield from (say("What the operator does, step by step. A step may have steps of its own."), "steps:")
    yield from ('  - id: "1"', f"    title: {language.text(say('First step'))}")
    yield say("Add one analysis or more. For HEART: a task type, and the share of each condition that applies.")
    yield from ("# heart:", "#   task_type: E", "#   conditions: {12: 0.4, 15: 0.6}")


def skeleton(
    record_type: RecordType, title: str, language: Language, kind: Kind, role: Role, name: str | None = None
) -> str:
    """The text of a commented record to fill in. `name` is the id, where the file's name does not give it."""
    lines_by_type = {
        "barrier": barrier_lines(kind),
        "component": component_lines(role),
        "scenario": _scenario(language),
        "phenomenon": _phenomenon(),
        "study": _study(),
        "task": _task(language),
    }
    return commented_record(record_type, title, lines_by_type.get(record_type.value, ()), language, name)


def commented_record(
    record_type: RecordType, title: str, fields: Iterable[str | Message], language: Language, name: str | None
) -> str:
    """The front matter that holds `fields`, with each message as a comment."""
    opening = say("A line that starts with # is a comment. A key left blank is not given.")
    lines = ["---", f"type: {record_type.value}", *(["id: x"] if name else []), "title: x", opening]
    lines += [
        *fields,
        say("Under the next line, describe it freely in Markdown."),
        "---",
    ]
    written: list[str] = []
    for position, line in enumerate(lines):
        if isinstance(line, Message):
            following = next(later for later in lines[position:] if isinstance(later, str))
            start = " " * (len(following) - len(following.lstrip())) + "# "
            written += textwrap.wrap(language.text(line), 110, initial_indent=start, subsequent_indent=start)
        else:
            written.append(str(line))
    text = set_field("\n".join(written) + "\n", ["title"], title)
    return set_field(text, ["id"], name) if name else text
