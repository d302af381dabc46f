"""The second opinion: what the study's report states, beside what its records give."""

from collections.abc import Iterator, Sequence

from omega_site.analysis.second_opinion import Opinion, second_opinion, tally
from omega_site.core.messages import Precise, say
from omega_site.evaluation.results import Evaluation
from omega_site.method.risk.published import Agreement
from omega_site.records.models.choices import RecordType
from omega_site.views.blocks import Block, Heading, Paragraph, Table, narrow
from omega_site.views.inline import Badge, bulleted, named, one_per_line, strong
from omega_site.views.study_view import StudyView

SECOND_OPINION = say("Second opinion")
_TONES = {Agreement.WORSE: "no", Agreement.UNKNOWN: "neutral", Agreement.BETTER: "mmr-1", Agreement.SAME: "lower"}


def has_published(evaluation: Evaluation) -> bool:
    study = evaluation.study
    return any(record.published for records in (study.scenarios, study.phenomena) for record in records.values())


def second_opinion_overview(view: StudyView) -> Iterator[Block]:
    opinions = second_opinion(view.evaluation)
    yield Paragraph(tally(opinions), "headline")
    yield Paragraph(
        say(
            "“Published” is what the study's report states. “Ours” is worked out from the same causes and barriers, "
            "with no regard to it. A difference may come from an answer that the records still lack, as well as from "
            "the report. Frequencies agree within a factor of 1.5."
        )
    )
    head = (say("Published"), say("Ours"), say("Comparison"), say("Cause of the difference"))
    for record_type, anchor, title, subject in (
        (RecordType.SCENARIO, "central-events", say("Central events"), say("Scenario")),
        (RecordType.PHENOMENON, "phenomena", say("Phenomena"), say("Phenomenon")),
    ):
        if rows := [_row(opinion) for opinion in opinions if opinion.record.TYPE is record_type]:
            yield from (Heading(anchor, title), Table((subject, *head), rows, scroll_label=title))


def _row(opinion: Opinion) -> Sequence[object]:
    values, agreement = opinion.comparison.values, opinion.comparison.agreement
    ours = (value.ours if value.agreement is Agreement.SAME else strong(value.ours) for value in values)
    return (
        named(opinion.record),
        narrow(one_per_line(*(Precise(value.published) for value in values))),
        narrow(one_per_line(*ours)),
        narrow(Badge(_TONES[agreement], agreement)),
        bulleted(opinion.causes),
    )
