"""Results as the JSON of `docs/commands.md`. Only the wording of findings depends on the language."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from omega_site.core.findings import Finding
from omega_site.core.messages import Precise, as_text
from omega_site.core.spelling import natural_order
from omega_site.core.trace import NumberedStep, numbered
from omega_site.core.units import PerYear, Treatment
from omega_site.evaluation.plant_state import PlantState
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.tasks_json import task_json
from omega_site.i18n.wording import ENGLISH, Language
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.initiator import initial_frequency
from omega_site.method.frequency.treatments import Frequency
from omega_site.records.models.published import PublishedFrequency
from omega_site.records.models.scenario import Event
from omega_site.records.models.study import FORMAT

Json = dict[str, Any]
_LARGEST, _SMALLEST = Fraction(10) ** 300, Fraction(10) ** -300


def results_json(evaluation: Evaluation, language: Language | str | bool = ENGLISH, traces: bool = False) -> Json:
    """The results as `omega-site evaluate` prints them, as a dict.

    `language` is that of the findings, such as "fr". A yes or no in its place is taken for `traces`.
    """
    if isinstance(language, bool):
        return results_json(evaluation, ENGLISH, language or traces)
    results = {
        "format": FORMAT,
        "method": evaluation.study.record.method.value,
        "barriers": {str(name): _barrier(result) for name, result in evaluation.barriers.items()},
        "scenarios": {
            str(name): {
                "central": frequency_json(result.central),
                "events": {event: frequency_json(frequency) for event, frequency in sorted(result.events.items())},
                **_excluded(result.tree.flow.excluded),
                **_published(result.record.published),
            }
            for name, result in evaluation.scenarios.items()
        },
        "phenomena": {
            str(name): {
                "frequency": frequency_json(result.frequency),
                "probability": result.probability,
                "gravity": result.gravity and result.gravity.value,
                "acceptability": result.acceptability and result.acceptability.value,
                **_excluded(result.excluded),
                **_published(result.record.published),
            }
            for name, result in evaluation.phenomena.items()
        },
        "tasks": {str(name): task_json(result) for name, result in evaluation.tasks.items()},
        "state": state_json(evaluation.state),
        "findings": findings_json(evaluation.findings, language),
    }
    if traces:
        results["traces"] = {str(name): _steps(numbered(trace)) for name, trace in evaluation.traces.items()}
        in_service = ((name, evaluation.state.trace_of(name)) for name in evaluation.study.records)
        results["state_traces"] = {str(name): _steps(numbered(trace)) for name, trace in in_service if trace}
    return results


def state_json(state: PlantState) -> Json:
    return {
        "date": state.date and state.date.isoformat(),
        "barriers": {
            str(name): {
                "condition": barrier.condition.value,
                "nc": barrier.nc,
                "next_test": barrier.next_test and barrier.next_test.isoformat(),
            }
            for name, barrier in state.barriers.items()
        },
        "phenomena": {
            str(name): {
                "probability": result.probability,
                "acceptability": result.acceptability and result.acceptability.value,
            }
            for name, result in state.phenomena.items()
        },
        "lost": sorted(map(str, state.lost), key=natural_order),
    }


def _as_float(value: Fraction) -> float:
    """A frequency or a probability as a JSON number, which must neither overflow nor round to zero."""
    return float(min(max(value, _SMALLEST), _LARGEST))


def _excluded(causes: Iterable[Event]) -> Json:
    listed = [{"title": cause.title, "reason": cause.excluded} for cause in causes]
    return {"excluded": listed} if listed else {}


def _published(published: PublishedFrequency | None) -> Json:
    if published is None:
        return {}
    frequency, cell = published.frequency, getattr(published, "acceptability", None)
    entry = {
        "class": frequency and initial_frequency(frequency).x,
        "per_year": _as_float(frequency.value) if isinstance(frequency, PerYear) else None,
        "probability": published.probability,
        "acceptability": cell and cell.value,
    }
    return {"published": entry}


def _barrier(result: BarrierResult) -> Json:
    entry: Json = {"retained": result.retained, "nc": result.nc}
    if computed := result.computed:
        entry["computed_pfd"] = {
            "value": _as_float(computed.value),
            "nc": computed.level,
            "complete": computed.complete,
        }
    if result.pfh:
        entry["computed_pfh"] = {"value": _as_float(result.pfh.value), "nc": result.pfh.level}
    return entry


def frequency_json(frequency: Frequency | None) -> Json | None:
    if frequency is None:
        return None
    history = {
        "n": float(frequency.history_n),
        "x": frequency.history_x,
        "class": frequency.final_class(Treatment.HISTORY),
    }
    return {
        "class": frequency.x,
        "history": history,
        "per_year": _as_float(frequency.per_year),
    }


def findings_json(findings: Iterable[Finding], language: Language | str) -> list[Json]:
    return [
        {
            "code": finding.code,
            "severity": finding.severity.value,
            "file": finding.place.file,
            "line": finding.place.line,
            "message": finding.text(language),
            "hint": finding.hint and as_text(finding.hint, language),
            "accepted": finding.accepted and finding.accepted.reason,
        }
        for finding in findings
    ]


def _steps(steps: Iterable[NumberedStep]) -> list[Json]:
    return [
        {
            "anchor": step.anchor,
            "rule": step.reason.rule.key,
            "source": ENGLISH.text(step.reason.rule.source),
            "treatment": step.reason.treatment and step.reason.treatment.value,
            "key": step.reason.message.key,
            "args": {name: ENGLISH.text(Precise(value)) for name, value in step.reason.message.args.items()},
            "inputs": [
                {
                    "key": cited.key,
                    "value": ENGLISH.text(cited.shown),
                    "file": cited.origin.place.file,
                    "line": cited.origin.place.line,
                    "why": cited.origin.why,
                }
                for cited in step.reason.inputs
            ],
            "because": _steps(step.because),
        }
        for step in steps
    ]
