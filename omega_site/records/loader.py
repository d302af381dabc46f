"""A study's folder to a `Study`, or to every error in it."""

import re
from collections.abc import Collection
from os import PathLike
from pathlib import Path

from omega_site.records import file_mistakes, front_matter, mistakes, prose
from omega_site.records.chains import Chains
from omega_site.records.decoding import read_text
from omega_site.records.findings import Place, RecordsError, errors_in, in_order
from omega_site.records.folder import composed, is_markdown, list_files, mention_if_record
from omega_site.records.model import Record
from omega_site.records.reading import Reading, Target
from omega_site.records.record_file import is_plain_page, read_record
from omega_site.records.references import check_references
from omega_site.records.scenario import Scenario
from omega_site.records.study import Study, StudyRecord

STUDY_FILE = "study.md"


def load_study(folder: str | PathLike[str], prefix: str = "") -> Study:
    """Read a study, or raise `RecordsError` with every finding. `prefix` goes before each file's path."""
    folder = Path(folder)
    reading = Reading()
    files = list_files(folder, prefix, reading.findings)
    reading.files = {prefix + name: path for name, path in files.items()}
    records: dict[str, Record] = {}
    pages: dict[str, str] = {}
    study_record = None

    for name, path in files.items():
        file = prefix + name
        if not is_markdown(name):
            mention_if_record(path, file, reading.findings)
            continue
        text = read_text(path, file, reading.findings)
        if text is None:
            reading.perhaps_defined.add(Path(name).stem)
            continue
        document = front_matter.split(text)
        _check_prose(document.body, Place(file, document.body_line), name, files, reading)
        is_study_file = name.lower() == STUDY_FILE
        if is_plain_page(document) and not is_study_file:
            pages[name] = text
            if not text.strip():
                reading.findings.append(file_mistakes.empty_file(Place(file)))
        elif record := read_record(document, file, reading):
            if isinstance(record, StudyRecord) != is_study_file:
                reading.findings.append(file_mistakes.misplaced_study(record.place))
            elif isinstance(record, StudyRecord):
                study_record = record
            for one in (record, *record.embedded_records()):
                records.setdefault(one.id, one)
                _check_attachments(one, name, files, reading)

    if STUDY_FILE not in map(str.lower, files):
        reading.findings.append(file_mistakes.no_study_record(Place(prefix + STUDY_FILE)))
    functions = study_record.functions if study_record else None
    chains = Chains.of({name: one for name, one in records.items() if isinstance(one, Scenario)})
    findings = in_order([*reading.findings, *check_references(reading, records, functions), *chains.cycles()])
    if study_record is None or errors_in(findings):
        raise RecordsError(findings)
    return Study(
        name=composed(folder.resolve().name),
        prefix=prefix,
        record=study_record,
        records={name: records[name] for name in sorted(records, key=natural_order)},
        pages=pages,
        attachments={name: path for name, path in files.items() if not is_markdown(name)},
        findings=findings,
    )


def natural_order(name: str) -> tuple[list[str], str]:
    """B-2 comes before B-10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name.casefold())], name


def _check_prose(body: str, start: Place, name: str, files: Collection[str], reading: Reading) -> None:
    for target, line in prose.wiki_links(body):
        reading.refer(target, Place(start.file, start.line + line), Target.RECORD)
    for target, line in prose.file_links(body):
        if prose.find_file(target, name, files) is None:
            reading.findings.append(mistakes.missing_file(Place(start.file, start.line + line), target))


def _check_attachments(record: Record, name: str, files: Collection[str], reading: Reading) -> None:
    for reference in record.references:
        targets = [reference] if prose.names_a_file(reference) else [link for link, _ in prose.file_links(reference)]
        for target in targets:
            if prose.find_file(target, name, files) is None:
                reading.findings.append(mistakes.missing_file(record.origin("references").place, target))
