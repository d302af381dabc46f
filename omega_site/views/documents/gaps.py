"""A gap: the place where a document would say something that the records do not."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from omega_site.core.messages import Message, say
from omega_site.records.logs.columns import LogFormat
from omega_site.records.models.base import Record
from omega_site.records.models.labels import label_of
from omega_site.records.study import Study
from omega_site.views.blocks import Block, Cell, Facts, Paragraph, Table
from omega_site.views.inline import Badge, Marked, Phrase, phrase

GAP_NOTICE = say("“Not recorded” marks what the study's records do not say.")


@dataclass(frozen=True, slots=True, kw_only=True)
class Gap(Badge):
    """A badge that stands for `what` is missing. `key`, if one would fill it, is to be written in `record`."""

    what: object
    record: str
    key: str


def gap(what: object, record: Record, key: str) -> Gap:
    return Gap("warning", say("not recorded"), what=what, record=record.id, key=key)


def field_gap(record: Record, key: str) -> Gap:
    """The gap for one of a record's own keys."""
    return gap(label_of(type(record), key), record, key)


def log_gap(log: LogFormat, study: Study) -> Iterator[Block]:
    """A gap if the study does not keep a log. Its silence must not be read as “nothing happened”."""
    if not study.logs.files_of(log):
        missing = gap(log.title, study.record, f"logs.{log.key}")
        yield Paragraph(phrase(say("Log “{title}”:", title=log.title), missing))


def gaps_in(blocks: Iterable[Block]) -> list[Gap]:
    """The gaps that some blocks print, each once."""
    gaps: list[Gap] = []
    _gather(blocks, gaps)
    return list({(gap.record, gap.key or gap.what): gap for gap in gaps}.values())


def _gather(contents: Iterable[object], gaps: list[Gap]) -> None:
    for content in contents:
        match content:
            case str() | Message():
                continue
            case Phrase():
                _gather(content.parts, gaps)
            case Gap():
                gaps.append(content)
            case Marked() | Paragraph() | Cell():
                _gather([content.content], gaps)
            case Facts(facts=parts) | Table(rows=parts) | [*parts]:
                _gather(parts, gaps)
