"""A record to fill in that starts from one of Ω10's examples. It states no figure, and is NC 0 as it is written."""

import json
import textwrap

from omega_site.core.messages import say
from omega_site.i18n import Language
from omega_site.importers.new_records.skeletons import Lines, barrier_lines, commented_record, component_lines
from omega_site.method.barrier.typical_equipment import (
    TYPICAL_EQUIPMENT,
    EquipmentName,
    Typical,
    TypicalComponent,
    TypicalPassive,
)
from omega_site.records.models.choices import Kind


def typical_record(equipment: EquipmentName, title: str, language: Language, name: str | None = None) -> str:
    """The text of the record. `name` is the id, where the file's name does not give it."""
    typical = TYPICAL_EQUIPMENT[equipment]
    fields = _component(typical, language) if isinstance(typical, TypicalComponent) else _passive()
    lines = [*fields, "references:", f"  - {_quoted(say('INERIS, {source}', source=typical.source), language)}"]
    return commented_record(typical.TYPE, title, lines, language, name) + _prose(equipment, typical, language)


def _component(typical: TypicalComponent, language: Language) -> Lines:
    # A component has no criteria to leave blank: its role alone would earn NC 1.
    yield say("TO DO: this component is held at NC 0, and so is any barrier that cannot do without it.")
    yield say("1. Answer the questions at the foot of this file, in writing. 2. Fill in the keys below.")
    yield say("3. If every answer is yes, delete the three lines of “nc”. Its level is then computed.")
    reason = say("Started from a typical example. Its questions are not answered yet for this site.")
    yield from ("nc:", "  value: 0", f"  why: {_quoted(reason, language)}")
    yield from component_lines(typical.role)


def _passive() -> Lines:
    yield say("TO DO: this barrier is NC 0 until its three criteria are answered, each with its reason.")
    yield say("The questions at the foot of this file help to answer “effective”. Do not copy the PFD given there.")
    yield from barrier_lines(Kind.PASSIVE, asks_for_level=False)


def _prose(equipment: EquipmentName, typical: Typical, language: Language) -> str:
    if isinstance(typical, TypicalPassive):
        figures = say(
            "The literature gives it a PFD from {worst} to {best}, and the LOPA book keeps {lopa}. Ω10 finds such "
            "averages hard to justify for a given plant, and proposes {level} (§5.2.4.2).",
            worst=typical.worst_pfd,
            best=typical.best_pfd,
            lopa=typical.lopa_pfd,
            level=typical.level,
        )
        questions = say("Questions that Omega Site suggests for this site:")
    else:
        figures = say(
            "Typical level: {level}. Typical response time: {time}.", level=typical.level, time=typical.response_time
        )
        questions = say("That level supposes a yes to each of these questions:")
    opening = say("Typical equipment: {equipment} ({source}).", equipment=equipment, source=typical.source)
    paragraphs = (f"{language.text(opening)} {language.text(figures)}", language.text(questions))
    checks = "".join(f"- {language.text(check)}\n" for check in typical.checks)
    wrapped = (textwrap.fill(paragraph, 120, break_on_hyphens=False) for paragraph in paragraphs)
    return "\n" + "".join(f"{paragraph}\n\n" for paragraph in wrapped) + checks


def _quoted(text: object, language: Language) -> str:
    return json.dumps(language.text(text), ensure_ascii=False)
