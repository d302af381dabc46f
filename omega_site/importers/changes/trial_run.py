"""Try an import on a copy of the study, before anything is written."""

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from omega_site.core import limits
from omega_site.core.csv_reader import CSV_SUFFIXES
from omega_site.core.findings import Finding, RecordsError, errors_in
from omega_site.core.refusals import FileRemark, Refused
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate
from omega_site.importers.changes.log_updates import log_updates
from omega_site.importers.changes.plan import Plan
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.remark_groups import grouped
from omega_site.records.loader import read_study, read_what_is_sound
from omega_site.records.parsing.folder import is_markdown
from omega_site.records.parsing.record_file import RecordCache


def try_plan(plan: Plan, parsed: ParsedImport) -> Evaluation | None:
    """Add the entries of logs to the plan, and evaluate the study as it would leave it. None if nothing changes.

    Raises `Refused` if the study would not load, naming the cells at fault.
    """
    if not (plan.files or parsed.log_entries):
        return None
    files = {name: _content(name, path) for name, path in plan.study.files.items() if name not in plan.files}
    files |= plan.files
    with tempfile.TemporaryDirectory() as name_of_scratch:
        scratch, cache = Path(name_of_scratch), RecordCache()
        _write(scratch, files)
        try:
            if parsed.log_entries:
                study, ids = read_what_is_sound(scratch, "", cache)
                if errors_in(study.findings):
                    raise RecordsError(study.findings)
                updates = log_updates(parsed.log_entries, scratch, study, ids, plan.study.language)
                logs = {path.relative_to(scratch).as_posix(): data for path, data in updates.files.items()}
                _write(scratch, logs)
                plan.files, files, plan.logs = plan.files | logs, files | logs, updates.tallies
                parsed.remarks += updates.remarks
            return evaluate(read_study(scratch, "", cache))
        except RecordsError as failure:
            problems = (_as_file_remark(error, plan, files) for error in errors_in(failure.findings))
            raise Refused(grouped(problems)) from None


def _content(name: str, path: Path) -> bytes:
    """A record, a log or a task's table. Of any other attachment, only the name matters."""
    if not (is_markdown(name) or name.lower().endswith(CSV_SUFFIXES)):
        return b""
    with path.open("rb") as stream:
        return stream.read((limits.RECORD_BYTES if is_markdown(name) else limits.LOG_BYTES) + 1)


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    for parent in {(folder / name).parent for name in files}:
        parent.mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)


def _as_file_remark(finding: Finding, plan: Plan, files: Mapping[str, bytes]) -> FileRemark:
    name, line = finding.place
    drafts, in_study = plan.drafts.get(name, []), f"{plan.study.folder / name}:{line}"
    if len(drafts) != 1:
        return FileRemark(in_study, finding.message, finding.hint)
    # The keys that lead to the line, by their indentation.
    path, depth = list[str](), None
    for text in reversed(files[name].decode(errors="replace").split("\n")[:line]):
        if (match := re.match(r"( *)(\w+):", text)) and (depth is None or len(match[1]) < depth):
            path, depth = [match[2], *path], len(match[1])
    cells = (drafts[0].fields.get(tuple(path[:length])) for length in range(len(path), 0, -1))
    cell = next(filter(None, cells), None)
    where = cell.where if cell else drafts[0].where if name not in plan.study.files else in_study
    return FileRemark(where, finding.message, finding.hint)
