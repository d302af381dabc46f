"""TRIPOD: a survey's favourable answers, for each of eleven organisational factors."""

from dataclasses import dataclass
from fractions import Fraction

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
class AnsweredQuestion:
    """A question of the survey, with how many answers it had and how many were favourable."""

    question: Question
    favourable: int
    answers: int


@dataclass(frozen=True)
class TripodResult(MethodResult):
    """The result of TRIPOD: each factor's share of favourable answers.

    A factor that no answer bears on has no score.
    """

    respondents: int
    questions: tuple[AnsweredQuestion, ...]
    scores: dict[RiskFactor, Fraction | None]
    weakest: tuple[RiskFactor, ...]


def analyse(tripod: Tripod, worksheet: Worksheet) -> TripodResult:
    survey = tripod.survey
    questions = tuple(
        AnsweredQuestion(question, tally.yes if question.favourable else tally.no, tally.yes + tally.no)
        for question, tally in zip(tripod.questions, survey.tallies, strict=True)
    )
    worksheet.add_step(
        say("Respondents: {count}. An empty cell is no answer.", count=survey.respondents), cite(tripod, "answers")
    )
    known_scores: dict[RiskFactor, Fraction] = {}
    for factor in RiskFactor:
        factor_questions = [answered for answered in questions if answered.question.factor is factor]
        if answers := sum(answered.answers for answered in factor_questions):
            favourable = sum(answered.favourable for answered in factor_questions)
            known_scores[factor] = Fraction(favourable, answers)
            message = say(
                "Factor “{factor}” ({names}): {favourable} favourable out of {answers}, or {score}.",
                factor=factor,
                names=all_of(answered.question.name for answered in factor_questions),
                favourable=favourable,
                answers=answers,
                score=Percent(known_scores[factor]),
            )
            worksheet.add_step(
                message, (cited for answered in factor_questions for cited in cite(answered.question, "favourable"))
            )
    # The count that matters is that of the least answered question: a factor may rest on it alone.
    if (least := min(answered.answers for answered in questions)) < LEAST_RESPONDENTS:
        message = say(
            "TRIPOD needs 40 respondents. The survey has {count}, and {least} on its least answered question.",
            count=survey.respondents,
            least=least,
        )
        report = worksheet.warning if survey.respondents < LEAST_RESPONDENTS else worksheet.note
        hint = say("Read the scores as indications only.")
        report("few-respondents", tripod.origin("answers").place, message, hint)
    if missing := [factor for factor in RiskFactor if factor not in known_scores]:
        message = say("The survey gives no score for {factors}.", factors=all_of(missing))
        worksheet.note("not-assessed", tripod.origin("questions").place, message)
    lowest = min(known_scores.values())
    weakest = tuple(factor for factor, score in known_scores.items() if score == lowest)
    message = say("the lowest score is {score}, for {factors}.", score=Percent(lowest), factors=all_of(weakest))
    scores = {factor: known_scores.get(factor) for factor in RiskFactor}
    return TripodResult(None, worksheet.conclude(message), survey.respondents, questions, scores, weakest)
