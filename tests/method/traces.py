"""Every trace that a reader can be shown."""

from omega_site.analysis.best_barrier_failure import best_barrier_trace
from omega_site.analysis.certainty import certainty_trace
from omega_site.analysis.change_trace import loss_trace
from omega_site.analysis.probability_filter import filter_trace
from omega_site.analysis.remedies import remedies_trace


def record_traces(evaluation):
    in_service = map(evaluation.state.trace_of, evaluation.study.records) if evaluation.study.logs.files else ()
    return [*evaluation.traces.values(), *map(evaluation.trace_of, evaluation.study.components), *in_service]


def analysis_traces(analyses, evaluation):
    treatment = evaluation.study.record.method
    return [
        *(loss_trace(loss, evaluation) for loss in analyses.losses.values()),
        *(best_barrier_trace(failure, treatment) for failure in analyses.best_barrier_failures.values()),
        *(filter_trace(result, treatment) for result in analyses.pprt_filters.values() if result),
        *(remedies_trace(name, remedies, evaluation) for name, remedies in analyses.remedies.items() if remedies),
        *(certainty_trace(certainty, evaluation) for certainty in analyses.certainties.values() if certainty),
    ]
