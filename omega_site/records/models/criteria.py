"""A barrier's answers to the criteria of Ω10 and Ω20, and the question that each one asks."""

from typing import Annotated

from omega_site.core.choice import BadValue, expected_choices
from omega_site.core.messages import say
from omega_site.core.spelling import word_key
from omega_site.records.models.base import Model, reads
from omega_site.records.models.choices import Answer
from omega_site.records.models.labels import Labelled
from omega_site.records.parsing.field_parsers import FieldParser, scalar


def _answer(*others: Answer) -> FieldParser[Answer]:
    allowed = (Answer.YES, Answer.NO, *others)

    def parse(text: str) -> Answer:
        matching = next((answer for answer in allowed if word_key(text) in map(word_key, answer.spellings)), None)
        if matching is None:
            raise BadValue(expected_choices(allowed), say("Write yes or no. A reason goes in {{value: yes, why: …}}."))
        return matching

    return scalar(parse)


Criterion = Annotated[Answer | None, reads(_answer())]
IfItApplies = Annotated[Answer | None, reads(_answer(Answer.NOT_APPLICABLE))]
CHANGES_MANAGED = say("Changes managed")
# The parts of effectiveness: of equipment (Ω10 4.3), and of people (Ω20 4.2.2).
TECHNICAL_PARTS = ("sized", "resistant", "positioned")
HUMAN_PARTS = ("trained", "equipped", "protected")
PARTS_OF_EFFECTIVENESS = (*TECHNICAL_PARTS, *HUMAN_PARTS)


class Criteria(Model):
    """A barrier's answers to the selection criteria. None means that a criterion is not answered."""

    EXAMPLE = "{independent: yes, effective: yes}"

    independent: Annotated[
        Criterion,
        Labelled(
            say("Independent of the causes"),
            question=say("Does it still work when the cause of the accident has happened, and no less well?"),
        ),
    ] = None
    safety_use: Annotated[
        Criterion,
        Labelled(
            say("Designated for safety"), question=say("Is it identified, designed and managed as safety equipment?")
        ),
    ] = None
    effective: Annotated[
        Criterion, Labelled(say("Effective"), question=say("When it works, does it do the job in this scenario?"))
    ] = None
    sized: Annotated[
        IfItApplies,
        Labelled(
            say("Effectiveness: sizing"),
            question=say("Is it sized for this scenario and for today's process, by a calculation or a trial?"),
        ),
    ] = None
    resistant: Annotated[
        IfItApplies,
        Labelled(
            say("Effectiveness: resistance"),
            question=say("Does it stand the products, the surroundings, and the accident's own heat and pressure?"),
        ),
    ] = None
    positioned: Annotated[
        IfItApplies,
        Labelled(
            say("Effectiveness: positioning"),
            question=say("Is it placed where it will meet the hazard, and within reach for its tests?"),
        ),
    ] = None
    trained: Annotated[
        IfItApplies,
        Labelled(
            say("Effectiveness: training"),
            question=say("Does every shift know what is at stake, and has it practised the task?"),
        ),
    ] = None
    equipped: Annotated[
        IfItApplies,
        Labelled(say("Effectiveness: tools"), question=say("Are the tools and an up-to-date instruction at hand?")),
    ] = None
    protected: Annotated[
        IfItApplies,
        Labelled(
            say("Effectiveness: protection"),
            question=say("Can the operator act without being exposed to the accident?"),
        ),
    ] = None
    proven_concept: Annotated[
        Answer | None,
        reads(_answer(Answer.MONITORED)),
        Labelled(say("Proven concept"), question=say("Does this technology have a good record in similar service?")),
    ] = None
    fail_safe: Annotated[
        IfItApplies,
        Labelled(
            say("Fail-safe"), question=say("If power or air is lost, does it go to the safe position and stay there?")
        ),
    ] = None
    bypass_managed: Annotated[
        Criterion,
        Labelled(
            say("Bypasses managed"),
            question=say(
                "Is each bypass or change of setting authorised, compensated and followed until it is lifted?"
            ),
        ),
    ] = None
    tested: Annotated[
        Criterion,
        Labelled(
            say("Tested"),
            question=say("Is the whole function tested, from sensor to final action, at a justified interval?"),
        ),
    ] = None
    maintained: Annotated[
        Criterion,
        Labelled(say("Maintained"), question=say("Is there preventive maintenance, and are faults repaired promptly?")),
    ] = None
    change_managed: Annotated[
        Criterion,
        Labelled(
            CHANGES_MANAGED,
            question=say(
                "Is each change to the process or to the barrier assessed beforehand, and followed by a check?"
            ),
        ),
    ] = None
    backed_up: Annotated[
        Criterion,
        Labelled(
            say("Backed up by another barrier"),
            question=say("If it fails, does an independent barrier further on still control the scenario?"),
        ),
    ] = None
    coordination: Annotated[
        Criterion,
        Labelled(
            say("Operators coordinated"),
            question=say("Does each person know who does what? Are messages unambiguous, and do they get through?"),
        ),
    ] = None

    @property
    def failed_parts(self) -> list[str]:
        """The parts of effectiveness that are answered no."""
        return [part for part in PARTS_OF_EFFECTIVENESS if getattr(self, part) is Answer.NO]
