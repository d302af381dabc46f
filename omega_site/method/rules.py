"""Every rule that a trace can cite, with its source."""

from enum import Enum

from omega_site.records.messages import Joined, Message, formula, joined, say

O10, O20, OP = "Ω10", "Ω20", "ΩP"
IEC = "IEC 61508-6"


def section(report: str, number: str) -> Message:
    return formula("{report} §{number}", report=report, number=number)


def table(report: str, number: int) -> Message:
    return say("{report} table {number}", report=report, number=number)


def annex(report: str, number: int) -> Message:
    return say("{report} annex {number}", report=report, number=number)


def ruling(number: int) -> Message:
    """Omega Site's own decision, where the reports are silent or disagree."""
    return say("ruling {number}", number=number)


class Rule(Enum):
    SELECTION = "selection", section(O10, "4.2–4.4"), section(O20, "4.2")
    CRITERIA = "criteria", section(O10, "4.5.3")
    MONITORED = "monitored", section(O10, "4.5.4.3")
    RESPONSE_TIME = "response-time", section(O10, "4.4"), section(O20, "4.4")
    EFFICIENCY = "efficiency", section(O10, "4.3")
    DEMAND = "demand", section(O10, "4.5.4.1")
    COMPONENT_TABLES = "component-tables", section(O10, "4.5.4.1")
    PROGRAMMABLE = "programmable", section(O10, "4.5.4.2")
    COMPONENT_LEVEL = "component-level", section(O10, "4.5.5.2")
    SERIES = "series", section(O10, "4.5.5.3")
    PARALLEL = "parallel", section(O10, "4.5.5.3")
    VOTE = "vote", section(OP, "5.2.1")
    LONG_SERIES = "long-series", section(O10, "4.5.5.3"), ruling(6)
    PASSIVE_LEVEL = "passive-level", section(O10, "5.2.4.2")
    HIGHEST_LEVEL = "highest-level", section(O10, "4.5.5.2"), section(O20, "4.3"), ruling(8)
    STATED_LEVEL = "stated-level", table(O10, 4), section(O10, "7.2")
    FAILURE_RATE = "failure-rate", section(IEC, "B.3.2.2")
    EXPERIENCE = "experience", say("Ω10 §4.5.4.1, note 9"), table(O10, 4)
    PFD_FORMULAS = "pfd-formulas", section(IEC, "B.3.2.2")
    PFD_BOUND = "pfd-bound", say("Omega Site's own rule")
    COMPUTED_PFD = "computed-pfd", table(O10, 4), section(O10, "7.2")
    BARRIER_LEVEL = "barrier-level", section(O10, "7.2"), section(O20, "4.4")
    HUMAN_LEVEL = "human-level", section(O20, "4.3")
    TASK_CHECK = "task-check", table(O10, 4), say("Omega Site's own rule")

    COUNTED = "counted", section(OP, "5.1")
    EXCEPTED = "excepted", annex(OP, 2)
    DISABLED = "disabled", section(O10, "4.2")
    ENDURANCE = "endurance", section(O10, "5.5")
    IN_TIME = "in-time", section(O10, "4.4"), section(O20, "5.1")
    INSTRUMENTED_FAMILY = "instrumented-family", section(OP, "5.2.2")
    BY_FUNCTION = "by-function", section(OP, "5.2.3")
    FACTOR_K = "factor-k", annex(OP, 3)
    ACTIVE_FAMILY = "active-family", section(OP, "5.3")
    PASSIVE_FAMILY = "passive-family", section(OP, "5.4")
    HUMAN_FAMILY = "human-family", section(O20, "5.2"), ruling(7)
    CONTROL_FAMILY = "control-family", annex(OP, 4), ruling(5)
    PATH_LEVEL = "path-level", section(OP, "5.6.1")
    WEAKEST_CUT = "weakest-cut", section(OP, "5.1"), section(O20, "5.1")
    STEP_CREDIT = "step-credit", section(OP, "5.6.1")

    INITIATOR = "initiator", section(OP, "4.2")
    TASK_FREQUENCY = "task-frequency", section(OP, "4.2"), say("Omega Site's own rule")
    OR_GATE = "or-gate", section(OP, "4.3")
    AND_GATE = "and-gate", section(OP, "4.4")
    REFINED_AND = "refined-and", section(OP, "4.4"), ruling(3)
    DOMINO = "domino", section(OP, "4.4"), say("Omega Site's own rule")
    PROBABILITY = "probability", section(OP, "4.5"), ruling(1)
    STEP_FREQUENCY = "step-frequency", section(OP, "4.6.1"), section(OP, "5.6.2")
    RESIDUAL = "residual", section(OP, "4.6.1")
    ASSUMED = "assumed", section(O10, "5.6")
    FINAL_CLASS = "final-class", section(OP, "4.3.2"), ruling(2)
    PHENOMENON = "phenomenon", section(OP, "4.3")
    LETTER = "letter", section(OP, "4.8")

    GRAVITY = "gravity", say("arrêté of 29 September 2005, annex 3")
    ACCEPTABILITY = "acceptability", say("circulaire of 10 May 2010, not checked against its text")
    OWN_GRID = "own-grid", say("the study's own grid")

    def __init__(self, key: str, *sources: Message) -> None:
        self.key = key
        self.source: Joined = joined(", ", sources)
