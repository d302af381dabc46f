"""The four logs and their columns. Reading, writing, comparing and showing an entry all go by these."""

import re
from dataclasses import dataclass
from functools import cached_property

from omega_site.core.messages import Message, say
from omega_site.i18n import LANGUAGES, language
from omega_site.records.logs import cells
from omega_site.records.logs.cells import LogCellReader
from omega_site.records.logs.entries import (
    Bypass,
    EventKind,
    LogEntry,
    PlannedAction,
    ProofTest,
    ProofTestResult,
    ServiceEvent,
)
from omega_site.records.models.in_service import LogPaths
from omega_site.records.models.labels import label_of
from omega_site.records.parsing.parse_context import ExpectedRecord
from omega_site.records.spreadsheets.cell_values import name_key


def heading_key(heading: str) -> str:
    """A heading reduced to its letters. “Date de pose” and “Date dépose” have the same, and are opposites."""
    return name_key(re.sub(r"(?i)(?<![^\W_])de[\s_-]+pose", "pose", heading[:200]))


@dataclass(frozen=True, eq=False)
class LogColumn:
    """A column of a log. `key` is its plain heading, and the entry's attribute.

    `holds` is the reader of its cells or, for a list of ids, the type of record that they name. `english` and `french`
    are its other headings, the surest first.
    """

    key: str
    label: Message
    holds: LogCellReader | ExpectedRecord = cells.text_as_given
    english: str = ""
    french: str = ""
    needed: bool = False

    @cached_property
    def name_keys(self) -> list[str]:
        labels = (language(code).text(self.label) for code in LANGUAGES)
        names = (self.key, *labels, *self.english.split(", "), *self.french.split(", "))
        return list(dict.fromkeys(filter(None, map(heading_key, names))))

    def is_french(self, name: str) -> bool:
        """Whether one of `name_keys` is French, and not English too."""
        return name not in map(heading_key, (self.key, language("en").text(self.label), *self.english.split(", ")))

    @property
    def lists_ids(self) -> bool:
        return isinstance(self.holds, ExpectedRecord)

    @property
    def is_date(self) -> bool:
        return self.holds is cells.moment


@dataclass(frozen=True, eq=False)
class LogFormat:
    """One of the four logs. `key` is its name in study.md, and `columns` are in the order of the entry's fields."""

    key: str
    entry: type[LogEntry]
    columns: tuple[LogColumn, ...]

    @property
    def title(self) -> Message:
        return label_of(LogPaths, self.key)

    def column(self, key: str) -> LogColumn:
        return next(column for column in self.columns if column.key == key)

    def __reduce__(self) -> str:
        """There is one of each, so it is pickled as the name of its constant."""
        return self.key.upper()


_ON = say("On")
_EQUIPMENT = "équipement, équipements, composant, composants, matériel, élément, repère, instrument"
_BARRIER = "barrière, barrières, MMR, n° MMR, n° de MMR, réf MMR, repère MMR, code MMR, barrière de sécurité"
# With a column of each, the equipment says more closely what is meant than its barrier does.
_SUBJECT = f"{_EQUIPMENT}, poste technique, {_BARRIER}"
_ENGLISH_SUBJECT = "equipment, component, components, tag"
_REFERENCE = LogColumn(
    "reference", say("Reference"), english="work order, report", french="réf, n° OT, OT, n° d'ordre, rapport, n° PV, PV"
)

TESTS = LogFormat(
    "tests",
    ProofTest,
    (
        LogColumn(
            "date",
            say("Date"),
            cells.moment,
            "test date, date tested, date of test, tested on, completed on, completion date",
            "date de réalisation, date réalisation, réalisé le, date du test, date test, date de l'essai, "
            "date d'essai, date essai, date du contrôle, date de contrôle",
            needed=True,
        ),
        LogColumn("barrier", say("Barrier"), ExpectedRecord.BARRIER, "barrier id, safeguard, IPL, SIF", _BARRIER),
        LogColumn(
            "covers",
            say("Covers"),
            ExpectedRecord.COMPONENT,
            "scope, coverage, components tested, components, component, equipment",
            f"périmètre, périmètre du test, portée, couverture, éléments testés, composants testés, {_EQUIPMENT}",
        ),
        LogColumn(
            "result",
            say("Result"),
            cells.word_of(ProofTestResult),
            "test result, outcome",
            "résultat du test, résultat de l'essai, résultats, conclusion, verdict, conformité",
            needed=True,
        ),
        LogColumn(
            "response_time",
            say("Measured time"),
            cells.measured_time,
            "measured response time",
            "temps de réponse, temps de réponse mesuré, temps réponse, tps de réponse, TR, TR mesuré",
        ),
        LogColumn(
            "by",
            say("Tested by"),
            english="technician, performed by",
            french="par, intervenant, réalisé par, opérateur",
        ),
        _REFERENCE,
        LogColumn(
            "comment",
            say("Comment"),
            english="comments, remarks, notes",
            french="commentaires, observation, observations, remarque, remarques",
        ),
    ),
)
BYPASSES = LogFormat(
    "bypasses",
    Bypass,
    (
        LogColumn(
            "id",
            say("No."),
            english="bypass no, number",
            french="n° shunt, n° de shunt, n° du shunt, n° by-pass, n° d'inhibition, numéro, référence",
        ),
        LogColumn("on", _ON, ExpectedRecord.LOSABLE, _ENGLISH_SUBJECT, f"{_SUBJECT}, barrier", needed=True),
        LogColumn(
            "start",
            say("Start"),
            cells.moment,
            "start date, applied, applied on, date applied, from",
            "date de début, date début, date de pose, date pose, pose, posé le, date d'inhibition, date",
            needed=True,
        ),
        LogColumn(
            "due",
            say("Planned end"),
            cells.moment,
            "due date, expected end, expiry",
            "date de fin prévue, date de dépose prévue, dépose prévue, date prévue de dépose, date de retrait prévue, "
            "échéance, date limite",
        ),
        LogColumn(
            "end",
            say("End"),
            cells.moment,
            "end date, removed, removed on, date removed, actual end",
            "date de fin, date fin, fin réelle, date de dépose, date dépose, dépose, déposé le, date de dépose réelle, "
            "date de retrait, remise en service, date de remise en service",
        ),
        LogColumn("reason", say("Reason for the bypass"), french="raison, cause, justification"),
        LogColumn(
            "compensation",
            say("Compensatory measure"),
            english="compensatory measures, compensating measure, compensating measures",
            french="mesures compensatoires",
        ),
        LogColumn(
            "approved_by",
            say("Approved by"),
            english="authorised by, authorized by",
            french="autorisé par, approuvé par, validé par, visa",
        ),
    ),
)
EVENTS = LogFormat(
    "events",
    ServiceEvent,
    (
        LogColumn("date", say("Date"), cells.moment, "event date", "date de l'événement, survenu le", needed=True),
        LogColumn("on", _ON, ExpectedRecord.LOSABLE, _ENGLISH_SUBJECT, f"{_SUBJECT}, barrier", needed=True),
        LogColumn(
            "kind",
            say("Kind"),
            cells.word_of(EventKind),
            "type, event type",
            "nature, type d'événement, nature de l'événement, catégorie",
            needed=True,
        ),
        LogColumn("description", say("Description"), french="descriptif, constat, libellé"),
        LogColumn("analysis", say("Analysis"), english="root cause", french="analyse des causes, causes"),
        _REFERENCE,
    ),
)
ACTIONS = LogFormat(
    "actions",
    PlannedAction,
    (
        LogColumn("id", say("No."), english="action no, number", french="n° action, numéro, référence", needed=True),
        LogColumn("title", say("Title"), english="action, description", french="intitulé, titre, libellé", needed=True),
        LogColumn("on", _ON, ExpectedRecord.RECORD, _ENGLISH_SUBJECT, f"concerne, {_SUBJECT}, barrier"),
        LogColumn("owner", say("Owner"), english="assigned to", french="responsable, pilote, qui"),
        LogColumn("due", say("Due"), cells.moment, "due date, deadline", "échéance, délai, date prévue, date limite"),
        LogColumn(
            "done",
            say("Done on"),
            cells.moment,
            "completed, closed, completion date",
            "fait, fait le, réalisé, réalisé le, réalisée le, date de réalisation, soldée le, date de clôture",
        ),
        LogColumn("source", say("Source"), english="origin", french="origine"),
    ),
)
LOG_FORMATS = (TESTS, BYPASSES, EVENTS, ACTIONS)


def format_of(entry: LogEntry) -> LogFormat:
    return next(log for log in LOG_FORMATS if isinstance(entry, log.entry))
