"""The formats of `export`."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from omega_site.evaluation.study import Evaluation
from omega_site.exports.dossier import dossier
from omega_site.exports.open_psa import open_psa
from omega_site.exports.tables import TABLES
from omega_site.exports.workbook import as_csv, workbook
from omega_site.i18n import Language


class Request(NamedTuple):
    """`table` is one of `TABLES`, for a format that holds only one."""

    evaluations: Sequence[Evaluation]
    language: Language
    table: str = "barriers"


# A writer raises `Refused` for what it cannot write.
FORMATS: dict[str, Callable[[Request], bytes]] = {
    "xlsx": lambda asked: workbook(asked.evaluations, asked.language),
    "csv": lambda asked: as_csv(TABLES[asked.table](asked.evaluations, asked.language), asked.language),
    "pdf": lambda asked: dossier(asked.evaluations, asked.language),
    "open-psa": lambda asked: open_psa(asked.evaluations[0], asked.language),
}
