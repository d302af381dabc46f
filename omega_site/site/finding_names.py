"""A few words for each kind of warning and note, for filters and tables."""

from omega_site.records.messages import say

NAMES = {
    "and-not-refined": say("AND gate not refined"),
    "criterion-not-met": say("criterion not met"),
    "cut-at-hash": say("text cut at #"),
    "demand-contradicted": say("low demand contradicted"),
    "demand-not-given": say("demand not given"),
    "encoding": say("doubtful encoding"),
    "endurance-not-checked": say("endurance not checked"),
    "exposed-incomplete": say("zones not counted"),
    "function-not-given": say("function not named"),
    "functions-not-listed": say("functions not listed"),
    "gravity-not-given": say("gravity not known"),
    "gravity-understated": say("gravity understated"),
    "ignored-field": say("field without effect"),
    "incomplete": say("incomplete barrier"),
    "kinetics-not-checked": say("kinetics not checked"),
    "missing-file": say("file not found"),
    "no-outcome": say("no outcome"),
    "no-residual-outcome": say("no residual outcome"),
    "not-in-service": say("not in service"),
    "not-read": say("file not evaluated"),
    "not-retained": say("not retained"),
    "operator-not-given": say("operator not named"),
    "ordinary-relays": say("ordinary relays"),
    "outlasted": say("does not hold long enough"),
    "partial-response-time": say("partial response time"),
    "proven-not-given": say("use in service not stated"),
    "shared-element": say("shared element"),
    "stated-above-computed": say("stated level too high"),
    "test-not-checked": say("test not checked"),
    "test-overdue": say("test overdue"),
    "tight-margin": say("little time to spare"),
    "too-late": say("too late"),
    "too-many-mmr-2": say("too many in MMR rank 2"),
    "treatments-disagree": say("treatments disagree"),
    "unacceptable": say("unacceptable"),
    "unanswered-criteria": say("criteria not answered"),
    "unjustified": say("no reason given"),
    "unreached-phenomenon": say("not reached"),
    "unused-barrier": say("barrier not used"),
    "unused-component": say("component not used"),
}


def finding_name(code: str) -> object:
    return NAMES.get(code, code)
