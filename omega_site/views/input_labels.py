"""The label under which a trace shows each of its inputs. An input itself knows only its key."""

from omega_site.core.messages import formula, say
from omega_site.human_reliability import hcr, teseo
from omega_site.human_reliability.cream import CONDITIONS
from omega_site.records.logs.columns import BYPASSES, EVENTS, TESTS
from omega_site.records.models.assessment import Assessment
from omega_site.records.models.barrier import SUB_FUNCTIONS, Barrier, Human
from omega_site.records.models.base import Model
from omega_site.records.models.component import Component, OperatingExperience
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.labels import labelled_fields
from omega_site.records.models.phenomenon import Exposed, Phenomenon
from omega_site.records.models.safety_function import DescribedFunction
from omega_site.records.models.scenario import Cause, CommonCause, Condition, Scenario, Use
from omega_site.records.models.study import Matrix, StudyRecord
from omega_site.records.models.tasks.acih import AcihScenario, DriftSeverity, WeighingCriterion
from omega_site.records.models.tasks.fram import FramCondition
from omega_site.records.models.tasks.therp import TherpStep
from omega_site.records.models.tasks.therp_diagnosis import CurvePoint

_Labels = dict[str, object]


def _declared(*models: type[Model]) -> _Labels:
    """The labels of some models' fields, by key. Where two models have the same key, the first one's label is kept."""
    return {key: field.label for model in reversed(models) for key, field in labelled_fields(model).items()}


# A later line wins over an earlier one.
_OF_RECORDS: _Labels = {
    **_declared(StudyRecord, Matrix, DescribedFunction, Phenomenon, Exposed),
    **_declared(Cause, Scenario, Condition, Use, CommonCause),
    **_declared(Barrier, Criteria, Human, *SUB_FUNCTIONS.values(), Assessment, Component, OperatingExperience),
    "description": say("Description"),
    "vote": say("Vote"),
    "beta": say("Share of common-cause failures (β)"),
    "beta_detected": say("Share of common-cause failures among those detected (βD)"),
}
_OF_LOGS: _Labels = {column.key: column.label for log in (BYPASSES, EVENTS, TESTS) for column in log.columns}

# The rules, by their keys, in whose steps a key is another field than it is elsewhere.
_BY_RULE: dict[str, _Labels] = {
    "counted": _declared(Use),
    "refined-and": _declared(Cause),
    "final-class": _declared(StudyRecord),
    "human-level": _declared(*SUB_FUNCTIONS.values()) | {"description": say("Description")},
    **dict.fromkeys(("lost-in-service", "condition", "track-record", "test-due"), _OF_LOGS),
}

_ERROR, _RECOVERY, _AVAILABLE = say("Probability of error"), say("Recovery"), say("Time available")
_ACTIVITY, _FAILURE_MODE = say("Activity"), say("Failure mode")

# By method of human reliability, with whose name the keys of its rules start.
_BY_METHOD: dict[str, _Labels] = {
    "therp": _declared(TherpStep, CurvePoint)
    | {
        "hep": _ERROR,
        "factor": say("Factor"),
        "recovery": _RECOVERY,
        "dependence": say("Dependence"),
        "stress": say("Stress"),
        "experience": say("Experience"),
        "work": say("Type of work"),
        "situation": say("Situation"),
        "interpolate": say("Read between the points of the curve"),
    },
    "teseo": {**teseo.NAMES},
    "slim": {"hep": _ERROR, "ratings": say("Ratings"), "scale": say("Scale of the calibration")},
    "hcr": {
        **hcr.NAMES,
        "median_time": say("Median time"),
        "behaviour": say("Behaviour"),
        "available_time": _AVAILABLE,
    },
    "heart": {"task_type": say("Generic task"), "count": say("Count")},
    "atheana": {"probability": say("Probability"), "failure": say("Unsafe action, in this context")},
    "cream": {
        **{key: condition.label for key, condition in CONDITIONS.items()},
        "approach": say("Approach"),
        "mode": say("Stated control mode"),
        "activity": _ACTIVITY,
        "failure": _FAILURE_MODE,
    },
    "mermos": {"non_reconfiguration": say("No reconfiguration"), "structural_factor": say("Structural factor")},
    "sherpa": {
        "mode": _FAILURE_MODE,
        "recovery": _RECOVERY,
        "likelihood": say("Likelihood"),
        "criticality": say("Criticality"),
        "remedy": say("Remedy"),
    },
    "tripod": {"answers": say("Answers"), "favourable": say("Favourable answer")},
    "acih": _declared(AcihScenario, WeighingCriterion, DriftSeverity)
    | {"modes": say("Drift modes"), "consequence": say("Consequence")},
    "fram": {condition.value: condition for condition in FramCondition},
}


def input_label(rule: str, key: str) -> object:
    """What to call an input of a step of that rule. A name that the author chose, such as a SLIM factor's, is kept."""
    method = rule.partition("-")[0]
    if method == "heart" and key.isdigit():
        return formula("{label} {number}", label=say("Condition"), number=key)
    if method in _BY_METHOD:
        return _BY_METHOD[method].get(key, key)
    return _BY_RULE.get(rule, {}).get(key) or _OF_RECORDS.get(key, key)
