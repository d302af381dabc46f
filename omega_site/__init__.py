"""Omega Site: load a study, evaluate it, and read the results.

>>> results = evaluate(load_study("studies/reacteur"))
>>> results.phenomena["TOXIC-CLOUD"].probability
'E'
"""

from omega_site.core.findings import Finding, Origin, Place, RecordsError, Severity
from omega_site.core.rules import Rule
from omega_site.core.trace import Input, TraceStep
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.results_json import results_json
from omega_site.evaluation.study import evaluate
from omega_site.human_reliability.task import TaskResult
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.loader import load_study
from omega_site.records.study import Study

__version__ = "0.4.0"

__all__ = [
    "BarrierResult",
    "Evaluation",
    "Finding",
    "Frequency",
    "Input",
    "Origin",
    "PhenomenonResult",
    "Place",
    "RecordsError",
    "Rule",
    "ScenarioResult",
    "Severity",
    "Study",
    "TaskResult",
    "TraceStep",
    "__version__",
    "evaluate",
    "load_study",
    "results_json",
]
