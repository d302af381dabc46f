"""What one entry of a log does to the plant's state."""

from dataclasses import dataclass, replace

from omega_site.analysis.loss import Loss
from omega_site.analysis.next_losses import further_loss
from omega_site.core.findings import Finding
from omega_site.evaluation.in_service import default_state_day
from omega_site.evaluation.plant_state import PlantState
from omega_site.evaluation.study import evaluate_records, with_state
from omega_site.records.logs.entries import Bypass, LogEntry
from omega_site.records.logs.study_logs import StudyLogs
from omega_site.records.study import Study


@dataclass(frozen=True)
class EntryEffect:
    """The state without an entry and with it, both on one day. For an open bypass, `loss` is what it takes away."""

    entry: LogEntry
    before: PlantState
    after: PlantState
    new_findings: list[Finding]
    loss: Loss | None


def entry_effect(study: Study, logs: StudyLogs, entry: LogEntry) -> EntryEffect:
    """The effect of an entry that `logs` has, and the study's own logs lack or leave blank. Raises `RecordsError`."""
    evaluation = evaluate_records(study)
    changed = replace(evaluation, study=replace(evaluation.study, logs=logs))
    day = default_state_day(changed.study)
    before, after = with_state(evaluation, day), with_state(changed, day)
    known = set(before.findings)
    is_open = isinstance(entry, Bypass) and entry.end is None
    loss = further_loss(entry.subjects, before.state) if is_open else None
    return EntryEffect(
        entry, before.state, after.state, [finding for finding in after.findings if finding not in known], loss
    )
