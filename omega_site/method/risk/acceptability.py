"""The grid that judges a gravity with a probability."""

from collections.abc import Mapping
from dataclasses import dataclass

from omega_site.core.messages import say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Acceptability, Establishment, Gravity
from omega_site.records.models.study import LETTERS, StudyRecord

ACCEPTABILITY_RULE = Rule("acceptability", say("circulaire of 10 May 2010, not checked against its text"))
OWN_GRID_RULE = Rule("own-grid", say("the study's own grid"))


_LOWER, _MMR_1, _MMR_2, _NO = Acceptability
Rows = Mapping[Gravity, tuple[Acceptability, ...]]
# Circulaire du 10 mai 2010 as commonly applied, not checked against the official text. From E to A.
USUAL_ROWS: Rows = {
    Gravity.DISASTROUS: (_MMR_2, _NO, _NO, _NO, _NO),
    Gravity.CATASTROPHIC: (_MMR_1, _MMR_2, _NO, _NO, _NO),
    Gravity.IMPORTANT: (_MMR_1, _MMR_1, _MMR_2, _NO, _NO),
    Gravity.SERIOUS: (_LOWER, _LOWER, _MMR_1, _MMR_2, _NO),
    Gravity.MODERATE: (_LOWER, _LOWER, _LOWER, _LOWER, _MMR_1),
}
MOST_IN_MMR_2 = 5


@dataclass(frozen=True, slots=True)
class Grid:
    """The acceptability of each gravity with each probability letter. `is_own` is for a grid that the study gives."""

    rows: Rows
    is_own: bool = False

    @property
    def rule(self) -> Rule:
        return OWN_GRID_RULE if self.is_own else ACCEPTABILITY_RULE

    def cell(self, gravity: Gravity, letter: str) -> Acceptability:
        return self.rows[gravity][LETTERS.index(letter)]


def grid_of(study: StudyRecord) -> Grid:
    if matrix := study.matrix:
        return Grid({gravity: matrix.row(gravity) for gravity in USUAL_ROWS}, is_own=True)
    if study.establishment is Establishment.NEW:
        return Grid({**USUAL_ROWS, Gravity.DISASTROUS: (_NO,) * len(LETTERS)})
    return Grid(USUAL_ROWS)


def explain_acceptability(gravity: Gravity, letter: str, study: StudyRecord) -> TraceStep:
    grid = grid_of(study)
    message = say(
        "In the grid, {gravity} with probability {letter} is: {acceptability}.",
        gravity=gravity,
        letter=letter,
        acceptability=grid.cell(gravity, letter),
    )
    cited = cite(study.matrix, gravity.value) if study.matrix else cite(study, "establishment")
    return TraceStep(grid.rule, message, cited, anchor="acceptability")
