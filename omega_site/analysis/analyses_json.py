"""The analyses as the JSON of `docs/analyses.md`."""

from collections.abc import Iterable

from omega_site.analysis.best_barrier_failure import BestBarrierFailure, PathFailure
from omega_site.analysis.loss import Loss, Shift, ranked
from omega_site.analysis.probability_filter import FilterCondition, ProbabilityFilter
from omega_site.analysis.remedies import Remedies
from omega_site.analysis.study import Analyses
from omega_site.analysis.without import Without
from omega_site.evaluation.results_json import Json, frequency_json
from omega_site.i18n.wording import Language
from omega_site.method.risk.risk_position import RiskPosition


def with_analyses(results: Json, analyses: Analyses, language: Language) -> Json:
    """The results of `results_json`, with `analyses` added and `class_holds` and `pprt_filter` on each phenomenon."""
    failures = analyses.best_barrier_failures
    passes = {name: result and result.passes for name, result in analyses.pprt_filters.items()}
    phenomena = {
        name: {**entry, "class_holds": failures[name].holds, "pprt_filter": passes[name]}
        for name, entry in results["phenomena"].items()
    }
    added = {
        "losses": {str(loss.lost[0].id): _loss(loss) for loss in ranked(analyses.losses)},
        "best_barrier_failures": {str(name): _failure(failure) for name, failure in failures.items()},
        "pprt_filters": {str(name): result and _filter(result) for name, result in analyses.pprt_filters.items()},
        "remedies": {
            str(name): remedies and _remedies(remedies, language) for name, remedies in analyses.remedies.items()
        },
        "certainties": {
            str(name): certainty
            and {"trials": dict(certainty.counts), "inputs": len(certainty.inputs), "drawn": certainty.drawn}
            for name, certainty in analyses.certainties.items()
        },
    }
    return {**results, "phenomena": phenomena, "analyses": added}


def without_json(without: Without) -> Json:
    lost = [str(record.id) for record in without.loss.lost]
    return {"lost": lost, "changes": _changes(without.loss.shifts), "kept": list(without.kept)}


def _position(position: RiskPosition) -> Json:
    acceptability = position.acceptability and position.acceptability.value
    return {"class": position.x, "probability": position.probability, "acceptability": acceptability}


def _changes(shifts: Iterable[Shift]) -> Json:
    return {
        str(shift.phenomenon): {"before": _position(shift.before), "after": _position(shift.after)} for shift in shifts
    }


def _loss(loss: Loss) -> Json | None:
    """A loss that could not be worked out is null, so that it cannot be read as harmless."""
    if loss.variant is None:
        return None
    return {
        "single_point": loss.single_point,
        "weakened": list(map(str, loss.weakened)),
        "unprotected": list(map(str, loss.unprotected)),
        "changes": _changes(loss.shifts),
    }


def _origin(path: PathFailure) -> Json:
    first_cause = {"first_cause": path.first_cause.event.title} if path.first_cause else {}
    return {"scenario": str(path.scenario), "from": path.start.event.title, **first_cause}


def _failure(failure: BestBarrierFailure) -> Json | None:
    if failure.after is None:
        return None
    paths = [
        {
            **_origin(path),
            "counted": {str(name): level for name, level in path.counted.items()},
            "best": path.best and str(path.best),
            "before": frequency_json(path.before),
            "after": frequency_json(path.after),
        }
        for path in failure.paths
    ]
    return {"before": _position(failure.before), "after": _position(failure.after), "paths": paths}


def _filter(result: ProbabilityFilter) -> Json:
    paths = [
        {
            **_origin(filtered.path),
            "passive": list(map(str, filtered.passive)),
            "technical": list(map(str, filtered.technical)),
            "highest": filtered.highest and str(filtered.highest),
            "after": frequency_json(filtered.after),
            "meets": [condition.value for condition in FilterCondition if filtered.meets(condition)],
        }
        for filtered in result.paths
    ]
    condition = result.condition and result.condition.value
    return {"ground": condition, "rests_on": list(map(str, result.rests_on)), "paths": paths}


def _remedies(remedies: Remedies, language: Language) -> Json:
    return {
        "targets": [
            {"acceptability": target.acceptability.value, "probability": target.letter, "decades": target.decades}
            for target in remedies.targets
        ],
        "shares": [
            {"scenario": str(share.scenario), "from": share.start.event.title, "share": float(share.share)}
            for share in remedies.shares
        ],
        "fixes": [
            {
                "message": language.text(fix.trial.change.label),
                "after": _position(fix.shift.after),
                "worsens": list(map(str, fix.trial.worsened)),
            }
            for fix in remedies.fixes
        ],
    }
