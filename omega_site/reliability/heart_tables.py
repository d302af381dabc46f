"""HEART's generic tasks (table 18) and error-producing conditions (table 19)."""

from fractions import Fraction
from typing import NamedTuple

from omega_site.records.messages import say
from omega_site.records.tasks.heart import TaskType
from omega_site.reliability.rules import figures


class Estimate(NamedTuple):
    low: Fraction
    nominal: Fraction
    high: Fraction


TYPES = {
    TaskType.A: Estimate(*figures("0.35 0.55 0.97")),
    TaskType.B: Estimate(*figures("0.14 0.26 0.42")),
    TaskType.C: Estimate(*figures("0.12 0.16 0.28")),
    TaskType.D: Estimate(*figures("0.06 0.09 0.13")),
    TaskType.E: Estimate(*figures("0.007 0.02 0.045")),
    # The upper bound is printed 0.0009, under the nominal value.
    TaskType.F: Estimate(*figures("0.0008 0.003 0.007")),
    TaskType.G: Estimate(*figures("0.00008 0.0004 0.009")),
    # Other texts give a lower upper bound. The printed one is the most prudent.
    TaskType.H: Estimate(*figures("0.000006 0.00002 0.009")),
    TaskType.M: Estimate(*figures("0.008 0.03 0.11")),
}
_ROWS = (
    ("17", say("rare or new situation that matters")),
    ("11", say("too little time to find and correct errors")),
    ("10", say("signal lost in noise")),
    ("9", say("information or safeguards too easy to override")),
    ("8", say("layout and function not shown in a form easy to grasp")),
    ("8", say("the operator and the designer picture the plant differently")),
    ("8", say("no clear way to undo an unintended action")),
    ("6", say("too much information at once")),
    ("6", say("a technique to unlearn for its opposite")),
    ("5.5", say("knowledge to carry between tasks without loss")),
    ("5", say("ambiguous performance standards")),
    ("4", say("perceived risk differs from real risk")),
    ("4", say("poor or ambiguous feedback")),
    ("4", say("no prompt, direct confirmation of an action")),
    ("3", say("inexperienced operator")),
    ("3", say("poor information from procedures and colleagues")),
    ("3", say("little or no independent checking")),
    ("2.5", say("conflict between short-term and long-term goals")),
    # Printed 2; other texts give 2.5.
    ("2.5", say("no second source to cross-check information")),
    ("2", say("schooling does not match the task")),
    ("2", say("incentive to use a more dangerous procedure")),
    ("1.8", say("little exercise for body and mind outside the job")),
    ("1.6", say("unreliable instruments")),
    ("1.6", say("absolute judgements beyond the operator's ability")),
    ("1.6", say("unclear roles and responsibilities")),
    ("1.4", say("no clear way to track progress")),
    ("1.4", say("physical limits may be exceeded")),
    ("1.4", say("task with little meaning")),
    ("1.3", say("strong emotional stress")),
    ("1.2", say("ill health, above all fever")),
    ("1.2", say("low morale")),
    ("1.2", say("displays and procedures disagree")),
    ("1.15", say("poor or hostile environment")),
    ("1.1", say("long idleness or monotony (× 1.05 for each hour after the first half-hour)")),
    ("1.1", say("disturbed sleep")),
    ("1.06", say("pace set by others")),
    ("1.03", say("more people than needed (for each one)")),
    ("1.02", say("age, in tasks of perception")),
)
CONDITIONS = {number: (Fraction(most), label) for number, (most, label) in enumerate(_ROWS, start=1)}
EACH_FURTHER_HOUR = Fraction("1.05")
