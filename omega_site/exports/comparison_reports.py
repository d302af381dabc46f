"""A comparison as text, as Markdown for a pull request, and as JSON."""

import re
from collections.abc import Iterable, Iterator

from omega_site.core.messages import Precise, say
from omega_site.evaluation.results_json import Json, findings_json
from omega_site.i18n import ENGLISH, Language
from omega_site.records.logs.columns import format_of
from omega_site.records.logs.entries import LogEntry
from omega_site.records.logs.writer import cell_text
from omega_site.records.models.study import FORMAT
from omega_site.review.changes import Comparison, EntryChange, RecordChange
from omega_site.views import comparison_outline as outline
from omega_site.views.comparison_outline import Item

# GitHub refuses a comment of more than 65,536 characters. Counting bytes is on the safe side, however it counts.
COMMENT_BYTES = 65_000
_LONGEST_LINE = 2_000
_MARKDOWN = re.compile(r"[\\`*\[\]<>|~&#$!]|(?<![^\W_])_|_(?![^\W_])|^[-+=]")
# GitHub and GitLab would notify a person, or link to an issue or a site, even after a backslash.
_ACTIVE = re.compile(r"@|#(?=\d)|:(?=//)|www(?=\.)")


def as_text(comparison: Comparison, language: Language) -> str:
    def lines(items: Iterable[Item], depth: int) -> Iterator[str]:
        for item in items:
            name, text = (language.text(part) if part else "" for part in (item.name, item.text))
            mark = f"[{language.text(item.mark)}]" if item.mark else ""
            yield "  " * depth + " ".join(filter(None, (name, "·" * bool(name and text), text, mark))).replace(
                "\n", " "
            )
            yield from lines(item.details, depth + 2)

    report = [
        language.text(sentence)
        for sentence in (outline.headline(comparison), outline.sides(comparison), *comparison.notices)
    ]
    if worse := list(outline.worsenings(comparison)):
        report += ["", language.text(say("What worsens")), *lines(worse, 1)]
    for study in comparison.studies:
        report += ["", f"== {study.name} · {study.title}"]
        for title, items in outline.sections(study):
            report += ["", language.text(title), *lines(items, 1)]
    return "\n".join(report) + "\n"


def as_markdown(comparison: Comparison, language: Language, max_bytes: int = COMMENT_BYTES) -> str:
    """The comparison as Markdown, cut to a comment's size. What worsens comes first, so what is cut matters least."""
    lines, kept, size = list(_markdown(comparison, language)), list[str](), 0
    for line in lines:
        size += len(line.encode()) + 1
        if size > max_bytes - 300:
            cut = say("Lines left out: {count}. The HTML report has them all.", count=len(lines) - len(kept))
            kept.append(f"\n**{language.text(cut)}**")
            break
        kept.append(line)
    return "\n".join(kept) + "\n"


def _markdown(comparison: Comparison, language: Language) -> Iterator[str]:
    def escaped(value: object) -> str:
        text = re.sub(r"[\x00-\x20\x7f-\x9f]+", " ", language.text(value))
        text = text if len(text) <= _LONGEST_LINE else text[:_LONGEST_LINE] + "…"
        text = _MARKDOWN.sub(r"\\\g<0>", _ACTIVE.sub("\\g<0>\u2060", text))
        return re.sub(r"^(\d+)([.)] )", r"\1\\\2", text)

    def lines(items: Iterable[Item], depth: int = 0) -> Iterator[str]:
        for item in items:
            parts = (item.name and f"**{escaped(item.name)}**", item.text and escaped(item.text))
            mark = f" **({escaped(item.mark)})**" if item.mark else ""
            yield "  " * depth + "- " + " ".join(map(str, filter(None, parts))) + mark
            yield from lines(item.details, depth + 1)

    yield f"## {language.text(outline.headline(comparison))}"
    yield f"\n{escaped(outline.sides(comparison))}"
    yield from (f"\n> {escaped(notice)}" for notice in comparison.notices)
    if worse := list(outline.worsenings(comparison)):
        yield f"\n### {escaped(say('What worsens'))}\n"
        yield from lines(worse)
    for study in comparison.studies:
        yield f"\n### {escaped(study.name)} · {escaped(study.title)}"
        for title, items in outline.sections(study):
            yield f"\n#### {escaped(title)}\n"
            yield from lines(items)


def as_json(comparison: Comparison, language: Language) -> Json:
    """The comparison as JSON. Only messages depend on the language."""
    return {
        "format": FORMAT,
        "verdict": comparison.verdict.value,
        "complete": comparison.complete,
        "old": ENGLISH.text(comparison.old),
        "new": ENGLISH.text(comparison.new),
        "notices": [language.text(notice) for notice in comparison.notices],
        "worse": [f"{study.name}/{change.record.id}" for study, change in comparison.worsened],
        "studies": {
            study.name: {
                "records": {change.record.id: _record(change, language) for change in study.records},
                "findings": {
                    "came": findings_json(study.new_findings, language),
                    "went": findings_json(study.gone_findings, language),
                },
                "documents": dict(study.documents),
                "logs": {
                    "added": list(map(_entry, study.logs.added)),
                    "completed": list(map(_entry_change, study.logs.completed)),
                    "rewritten": list(map(_entry_change, study.logs.rewritten)),
                },
                "state": {
                    move.record: {"trend": move.trend.value, "message": language.text(move.message)}
                    for move in study.in_service
                },
            }
            for study in comparison.studies
        },
    }


def _entry(entry: LogEntry) -> Json:
    log = format_of(entry)
    cells = {column.key: cell_text(getattr(entry, column.key)) or None for column in log.columns}
    return {"log": log.key, "file": entry.place.file, "line": entry.place.line, **cells}


def _entry_change(change: EntryChange) -> Json:
    return {"old": _entry(change.old), "new": _entry(change.new) if change.new else None}


def _record(change: RecordChange, language: Language) -> Json:
    def text(value: object) -> str | None:
        return None if value is None else ENGLISH.text(Precise(value)).replace("\xa0", " ")

    return {
        "type": change.record.TYPE.value,
        "title": change.record.title,
        "status": change.status,
        "old_id": change.old and change.old.id,
        "file": change.record.place.file,
        "fields": [
            {"field": edit.path, "reason": edit.is_reason, "old": text(edit.old), "new": text(edit.new)}
            for edit in change.fields
        ],
        "results": {result.path: {"old": result.old, "new": result.new} for result in change.results},
        "effects": [
            {"code": effect.code, "trend": effect.trend.value, "message": language.text(effect.message)}
            for effect in change.effects
        ],
        "because": [cause.record.id for cause in change.because],
    }
