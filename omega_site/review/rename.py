"""Change a record's id wherever it is an id, and nowhere else."""

import re
import tempfile
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from omega_site.core.findings import RecordsError, errors_in
from omega_site.evaluation.study import Evaluation, evaluate
from omega_site.records.editing import CannotEdit, SavedFile, Span, set_field, spans
from omega_site.records.loader import load_study
from omega_site.records.models.base import Record
from omega_site.records.parsing import front_matter, prose
from omega_site.records.parsing.encodings import decode
from omega_site.records.parsing.folder import is_markdown, list_files
from omega_site.records.parsing.parse_context import ParseContext
from omega_site.records.parsing.record_file import read_record
from omega_site.records.study import Study
from omega_site.review.approvals import approval_path
from omega_site.review.canonical_form import BODY, canonical_form
from omega_site.review.dependencies import Dependencies


def rename(
    folder: Path, evaluation: Evaluation, record: Record, new: str, content: Path | None
) -> dict[Path, bytes | None]:
    """What to write, and (None) to delete. Raises `CannotEdit` if the study would not say the same afterwards."""
    study, files = evaluation.study, list_files(folder, "", [])
    source = PurePosixPath(study.path_of(record))
    moves = not record.embedded and record is not study.record and source.stem == record.id
    job = _Renaming(study, str(record.id), new, str(source) if moves else None)
    target = str(source.with_stem(new))
    if moves and any(name.casefold() == target.casefold() for name in files if name != job.moved):
        raise FileExistsError(study.prefix + target)

    saved = {name: SavedFile.read(path) for name, path in files.items() if is_markdown(name)}
    texts = {name: job.in_file(name, one.text) for name, one in saved.items()}
    if record is study.record:
        texts[str(source)] = set_field(texts[str(source)], ["id"], new)
    after = _evaluated({target if name == job.moved else name: text for name, text in texts.items()}, study)
    job.check(after.study)
    job.carry_approvals(Dependencies(evaluation), Dependencies(after), texts)

    changes: dict[Path, bytes | None] = {
        files[name]: saved[name].encoded(text) for name, text in texts.items() if text != saved[name].text
    }
    if job.moved:
        old = files[job.moved]
        changes |= {old.with_stem(new): changes.get(old) or old.read_bytes(), old: None}
    for name, path in list_files(content, "", []).items() if content and content.is_dir() else ():
        if is_markdown(name):
            page = SavedFile.read(path)
            if (text := _relinked(page.text, f"{study.name}/{record.id}", f"{study.name}/{new}")) != page.text:
                changes[path] = page.encoded(text)
    return changes


@dataclass(frozen=True)
class _Renaming:
    """`moved` is the record's file, if it is named after the id."""

    study: Study
    old: str
    new: str
    moved: str | None

    def in_file(self, name: str, text: str) -> str:
        if not any(one in _composed(text).casefold() for one in (self.old.casefold(), quote(self.old).casefold())):
            return text
        record, start = self.study.by_file.get(name), 0
        if record:
            text = self.in_fields(name, text)
            start = len(text) - len(front_matter.split(text).body)
        header = "\n".join(_relinked(line, self.old, self.new) for line in text[:start].split("\n"))
        text = header + _relinked(text[start:], self.old, self.new)
        references = [one for its in (record, *record.embedded_records()) for one in its.references] if record else []
        return self.in_file_links(name, text, references) if self.moved else text

    def in_fields(self, name: str, text: str) -> str:
        """A title or a tag may read like the id. Only the reader of records knows, so it is asked."""
        alike = [span for span in spans(text).walk() if span.text == self.old]
        ids, sound = _read_as_ids(name, text, alike)
        if not sound:
            ids = [span for span in alike if _read_as_ids(name, text, [span])[0]]
        return _replaced(text, [(span, self.new) for span in ids])

    def in_file_links(self, name: str, text: str, references: Collection[str]) -> str:
        for target in {*(link for link, _ in prose.file_links(text)), *filter(prose.names_a_file, references)}:
            if prose.find_file(target, name, self.study.files) == self.moved:
                renamed = re.sub(r"[^/\\]+(?=\.md(?:[#?].*)?$)", self.new, target, count=1, flags=re.IGNORECASE)
                written = rf"(?<![\w./\\-]){re.escape(target)}(?![\w-])"
                text = re.sub(written, renamed.replace("\\", "\\\\"), text)
        return text

    def check(self, after: Study) -> None:
        renames = {self.old: self.new}
        for name, record in self.study.records.items():
            twin = after.records.get(renames.get(name, name))
            if twin is None or _facts(record, renames) != _facts(twin, renames):
                raise CannotEdit(record.place.file)

    def carry_approvals(self, before: Dependencies, after: Dependencies, texts: dict[str, str]) -> None:
        """A fingerprint that held still holds. One that was stale is left as it is."""
        for name, record in self.study.records.items():
            if not (approval := record.approval):
                continue
            now = self.new if name == self.old else name
            then, fresh, file = before.rests_on(name), after.rests_on(now), self.study.path_of(record)
            path = approval_path(after.evaluation.study, after.evaluation.study.records[now])
            if approval.fingerprint == before.fingerprint(name) != after.fingerprint(now):
                texts[file] = set_field(texts[file], [*path, "fingerprint"], after.fingerprint(now))
            for one, stored in approval.rests_on.items():
                key = self.new if one == self.old else one
                wanted = fresh[key] if then.get(one) == stored else stored
                if key != one:
                    texts[file] = set_field(texts[file], [*path, "rests_on", one], None)
                if (key, wanted) != (one, stored):
                    texts[file] = set_field(texts[file], [*path, "rests_on", key], wanted)


def _facts(record: Record, renames: dict[str, str]) -> object:
    """A title that repeats the id, and the spelling of a link to the file, may differ."""
    return {
        key: one for key, one in canonical_form(record, renames).items() if key not in ("title", "references", BODY)
    }


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\ufeff\u200b]", "", text))


def _relinked(text: str, old: str, new: str) -> str:
    for link in reversed(list(prose.WIKI_LINK.finditer(prose.without_code(text)))):
        if _composed(link[1]) == old:
            text = text[: link.start(1)] + new + text[link.end(1) :]
    return text


def _replaced(text: str, names: list[tuple[Span, str]]) -> str:
    """Quotes and anchors stay."""
    for span, name in reversed(names):
        before, found, after = text[span.start : span.end].rpartition(span.event.value.strip())
        text = text[: span.start] + (before + name + after if found else name) + text[span.end :]
    return text


def _read_as_ids(file: str, text: str, candidates: list[Span]) -> tuple[list[Span], bool]:
    """Those that define or name a record, and whether the file could be read with stand-ins for them."""
    if not candidates:
        return [], True
    stand_ins, reading = [(span, f"stand-in.{span.start}") for span in candidates], ParseContext()
    read_record(front_matter.split(decode(_replaced(text, stand_ins).encode(), file, []) or ""), file, reading)
    ids = {*(ref for ref, _ in reading.references), *(definition.id for definition in reading.definitions)}
    return [span for span, name in stand_ins if name in ids], not errors_in(reading.findings)


def _evaluated(texts: dict[str, str], study: Study) -> Evaluation:
    with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
        for name in (*study.attachments, *texts):
            copy = Path(scratch, name)
            copy.parent.mkdir(parents=True, exist_ok=True)
            # A record may take its values from an attachment.
            copy.write_bytes(texts[name].encode() if name in texts else study.attachments[name].read_bytes())
        try:
            return evaluate(load_study(scratch, study.prefix))
        except RecordsError as failure:
            raise CannotEdit(str(errors_in(failure.findings)[0].place)) from failure
