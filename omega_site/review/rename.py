"""Change a record's id wherever it is an id, and nowhere else."""

import re
import tempfile
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from omega_site.core.findings import RecordsError, errors_in
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate
from omega_site.records.editing import CannotEdit, SavedFile, Span, set_field, spans
from omega_site.records.loader import load_study
from omega_site.records.logs.renaming import renamed_logs
from omega_site.records.models.base import Record
from omega_site.records.parsing import front_matter, prose
from omega_site.records.parsing.encodings import decode
from omega_site.records.parsing.folder import is_markdown, list_files
from omega_site.records.parsing.parse_context import ParseContext
from omega_site.records.parsing.record_file import read_record
from omega_site.records.parsing.wiki_links import retargeted
from omega_site.records.study import Study
from omega_site.review.approvals import approval_path
from omega_site.review.canonical_form import BODY, canonical_form
from omega_site.review.dependencies import Dependencies
from omega_site.review.log_changes import compare_logs


def rename(
    folder: Path, evaluation: Evaluation, record: Record, new: str, content: Path | None
) -> dict[str, bytes | None]:
    """Work out a renaming: the bytes to write to each file, or None to delete it.

    The paths are text: on Windows, two that differ only in case would be one `Path`.
    Raises `CannotEdit` if the study would not say the same afterwards.
    """
    study, files = evaluation.study, list_files(folder, "", [])
    source = PurePosixPath(study.path_of(record))
    moves = names_its_file(record, study)
    renaming = _Renaming(study, str(record.id), new, str(source) if moves else None)
    target = str(source.with_stem(new))
    if moves and any(name.casefold() == target.casefold() for name in files if name != renaming.moved):
        raise FileExistsError(study.prefix + target)

    saved = {name: SavedFile.read(path) for name, path in files.items() if is_markdown(name)}
    texts = {name: renaming.in_file(name, file.text) for name, file in saved.items()}
    if record is study.record:
        texts[str(source)] = set_field(texts[str(source)], ["id"], new)
    logs = renamed_logs(study, renaming.old, new)
    contents = {target if name == renaming.moved else name: text.encode() for name, text in texts.items()}
    after = _evaluated(contents | logs, study)
    renaming.check(after.study)
    renaming.carry_approvals(Dependencies(evaluation), Dependencies(after), texts)

    changes: dict[str, bytes | None] = {
        str(files[name]): saved[name].encoded(text) for name, text in texts.items() if text != saved[name].text
    }
    changes |= {str(files[name]): data for name, data in logs.items()}
    if renaming.moved:
        old = files[renaming.moved]
        changes |= {str(old.with_stem(new)): changes.get(str(old)) or old.read_bytes(), str(old): None}
    for name, path in list_files(content, "", []).items() if content and content.is_dir() else ():
        if is_markdown(name):
            page = SavedFile.read(path)
            if (text := _relinked(page.text, f"{study.name}/{record.id}", f"{study.name}/{new}")) != page.text:
                changes[str(path)] = page.encoded(text)
    return changes


def names_its_file(record: Record, study: Study) -> bool:
    """Whether a record's file is named after its id, and so is renamed with it."""
    return not record.embedded and record is not study.record and PurePosixPath(record.place.file).stem == record.id


@dataclass(frozen=True)
class _Renaming:
    """The change of one id in a study's texts. `moved` is the record's file, if it is named after the id."""

    study: Study
    old: str
    new: str
    moved: str | None

    def in_file(self, name: str, text: str) -> str:
        if not any(
            spelling in _composed(text).casefold() for spelling in (self.old.casefold(), quote(self.old).casefold())
        ):
            return text
        record, start = self.study.by_file.get(name), 0
        if record:
            text = self.in_fields(name, text)
            start = len(text) - len(front_matter.split(text).body)
        header = "\n".join(_relinked(line, self.old, self.new) for line in text[:start].split("\n"))
        text = header + _relinked(text[start:], self.old, self.new)
        references = (
            [reference for owner in (record, *record.embedded_records()) for reference in owner.references]
            if record
            else []
        )
        return self.in_file_links(name, text, references) if self.moved else text

    def in_fields(self, name: str, text: str) -> str:
        """Rename the id in a file's fields. A title or a tag may have the same text, so the parser tells them apart."""
        alike = [span for span in spans(text).walk() if span.text == self.old]
        ids, readable = _read_as_ids(name, text, alike)
        if not readable:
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
            renamed = after.records.get(renames.get(name, name))
            if renamed is None or _facts(record, renames) != _facts(renamed, renames):
                raise CannotEdit(record.place.file)
        if rewritten := compare_logs(self.study.logs, after.logs, renames).rewritten:
            raise CannotEdit(str(rewritten[0].old.place))

    def carry_approvals(self, before: Dependencies, after: Dependencies, texts: dict[str, str]) -> None:
        """Update the fingerprints that were valid, so that they stay valid. One that was stale is left as it is."""
        for name, record in self.study.records.items():
            if not (approval := record.approval):
                continue
            new_name = self.new if name == self.old else name
            old_fingerprints, new_fingerprints, file = (
                before.rests_on(name),
                after.rests_on(new_name),
                self.study.path_of(record),
            )
            path = approval_path(after.evaluation.study, after.evaluation.study.records[new_name])
            if approval.fingerprint == before.fingerprint(name) != after.fingerprint(new_name):
                texts[file] = set_field(texts[file], [*path, "fingerprint"], after.fingerprint(new_name))
            for dependency, stored in approval.rests_on.items():
                key = self.new if dependency == self.old else dependency
                wanted = new_fingerprints[key] if old_fingerprints.get(dependency) == stored else stored
                if key != dependency:
                    texts[file] = set_field(texts[file], [*path, "rests_on", dependency], None)
                if (key, wanted) != (dependency, stored):
                    texts[file] = set_field(texts[file], [*path, "rests_on", key], wanted)


def _facts(record: Record, renames: dict[str, str]) -> object:
    """What a renaming must leave as it is. A title that repeats the id, and a link to the file, may change."""
    return {
        key: value for key, value in canonical_form(record, renames).items() if key not in ("title", "references", BODY)
    }


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\ufeff\u200b]", "", text))


def _relinked(text: str, old: str, new: str) -> str:
    return retargeted(text, lambda target: new if _composed(target) == old else None)


def _replaced(text: str, names: list[tuple[Span, str]]) -> str:
    """A text with new names in some of its YAML values, whose quotes and anchors stay."""
    for span, name in reversed(names):
        before, match, after = text[span.start : span.end].rpartition(span.event.value.strip())
        text = text[: span.start] + (before + name + after if match else name) + text[span.end :]
    return text


def _read_as_ids(file: str, text: str, candidates: list[Span]) -> tuple[list[Span], bool]:
    """The candidates that define or name a record, and whether the file parses with placeholders in their place."""
    if not candidates:
        return [], True
    placeholders, context = [(span, f"stand-in.{span.start}") for span in candidates], ParseContext()
    read_record(front_matter.split(decode(_replaced(text, placeholders).encode(), file, []) or ""), file, context)
    ids = {*(ref for ref, _ in context.references), *(definition.id for definition in context.definitions)}
    ids.update(context.texts_or_ids)
    return [span for span, name in placeholders if name in ids], not errors_in(context.findings)


def _evaluated(contents: dict[str, bytes], study: Study) -> Evaluation:
    with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
        for name in (*study.attachments, *contents):
            copy = Path(scratch, name)
            copy.parent.mkdir(parents=True, exist_ok=True)
            # A record may take its values from an attachment.
            copy.write_bytes(contents[name] if name in contents else study.attachments[name].read_bytes())
        try:
            return evaluate(load_study(scratch, study.prefix))
        except RecordsError as failure:
            raise CannotEdit(str(errors_in(failure.findings)[0].place)) from failure
