"""TRIPOD: a survey's favourable answers, for each of eleven organisational factors."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.findings import note, warning
from omega_site.core.messages import all_of, say
from omega_site.core.rules import Rule
from omega_site.core.units import Percent
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.tripod import Question, RiskFactor, Tripod

TRIPOD_RULE = Rule("tripod", review_annex(11))

LEAST_RESPONDENTS = 40


@dataclass(frozen=True, slots=True)
class Answered:
    question: Question
    favourable: int
    answers: int


@dataclass(frozen=True)
class TripodResult(MethodResult):
    """A factor that no answer bears on has no score."""

    respondents: int
    questions: tuple[Answered, ...]
    scores: dict[RiskFactor, Fraction | None]
    weakest: tuple[RiskFactor, ...]


def analyse(tripod: Tripod, work: Worksheet) -> TripodResult:
    survey = tripod.survey
    questions = tuple(
        Answered(question, tally.yes if question.favourable else tally.no, tally.yes + tally.no)
        for question, tally in zip(tripod.questions, survey.tallies, strict=True)
    )
    work.tell(
        say("Respondents: {count}. An empty cell is no answer.", count=survey.respondents), cite(tripod, "answers")
    )
    known: dict[RiskFactor, Fraction] = {}
    for factor in RiskFactor:
        its = [one for one in questions if one.question.factor is factor]
        if answers := sum(one.answers for one in its):
            favourable = sum(one.favourable for one in its)
            known[factor] = Fraction(favourable, answers)
            message = say(
                "Factor “{factor}” ({names}): {favourable} favourable out of {answers}, or {score}.",
                factor=factor,
                names=all_of(one.question.name for one in its),
                favourable=favourable,
                answers=answers,
                score=Percent(known[factor]),
            )
            work.tell(message, (given for one in its for given in cite(one.question, "favourable")))
    # The count that matters is that of the least answered question: a factor may rest on it alone.
    if (least := min(one.answers for one in questions)) < LEAST_RESPONDENTS:
        message = say(
            "TRIPOD needs 40 respondents. The survey has {count}, and {least} on its least answered question.",
            count=survey.respondents,
            least=least,
        )
        finding = warning if survey.respondents < LEAST_RESPONDENTS else note
        hint = say("Read the scores as indications only.")
        work.findings.append(finding("few-respondents", tripod.origin("answers").place, message, hint, work.task.id))
    if missing := [factor for factor in RiskFactor if factor not in known]:
        message = say("The survey gives no score for {factors}.", factors=all_of(missing))
        work.findings.append(note("not-assessed", tripod.origin("questions").place, message, None, work.task.id))
    lowest = min(known.values())
    weakest = tuple(factor for factor, score in known.items() if score == lowest)
    message = say("the lowest score is {score}, for {factors}.", score=Percent(lowest), factors=all_of(weakest))
    scores = {factor: known.get(factor) for factor in RiskFactor}
    return TripodResult(None, work.conclude(message), survey.respondents, questions, scores, weakest)
