"""The logs under `diff --fail-on worse`. Adding an entry or filling in a blank never fails it; editing one does."""

from collections import Counter
from dataclasses import replace

from omega_site.core.messages import say
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate
from omega_site.review.changes import LogChanges, ResultChange, Trend
from omega_site.review.log_changes import rewritten_message, without_new_entries

LOG_REWRITTEN = "log-rewritten"
_MOST_NAMED = 20
Raised = list[tuple[str, ResultChange]]


def rewriting_effects(changes: LogChanges) -> list[ResultChange]:
    messages = [rewritten_message(change) for change in changes.rewritten[:_MOST_NAMED]]
    if (more := len(changes.rewritten) - _MOST_NAMED) > 0:
        messages.append(say("further past entries changed or deleted: {count}", count=more))
    return [ResultChange(LOG_REWRITTEN, Trend.WORSE, message) for message in messages]


def before_new_entries(new: Evaluation, changes: LogChanges) -> Evaluation:
    """The new records, evaluated with the entries that the old version had."""
    return evaluate(replace(new.study, logs=without_new_entries(changes, new.study.logs)))


def not_from_new_entries(raised: Raised, without_entries: Raised) -> Raised:
    """The doubts and acceptances that a change brings with its new entries, and would bring without them too."""

    def sentence(name: str, effect: ResultChange) -> object:
        return name, effect.code, getattr(effect.message, "args", {}).get("code")

    left, kept = Counter(sentence(*pair) for pair in without_entries), []
    for name, effect in raised:
        if left[sentence(name, effect)]:
            left[sentence(name, effect)] -= 1
            kept.append((name, effect))
    return kept
