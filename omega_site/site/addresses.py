"""Where each page stands in the site. Every address names a file, so that no server has to supply an index."""

import re
from functools import lru_cache
from urllib.parse import quote

from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.study import Study

HOME = "index.html"
STUDIES = "studies/index.html"
ASSETS = "assets/omega"
FOLDERS = {
    RecordType.BARRIER: "barriers",
    RecordType.COMPONENT: "components",
    RecordType.SCENARIO: "scenarios",
    RecordType.PHENOMENON: "phenomena",
    RecordType.TASK: "tasks",
}
# Hidden names, and those that Windows keeps for devices. No id holds the "~" that is put before them.
# Page addresses never change, so this list is fixed and does not follow `core.file_names`.
_UNUSABLE = re.compile(r"\.|(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


@lru_cache(maxsize=8192)
def _file(name: str) -> str:
    return f"{'~' if _UNUSABLE.match(name) else ''}{name}.html"


def study_folder(study: Study) -> str:
    return f"studies/{study.name}/"


def listing(study: Study | None, name: str) -> str:
    """One of a study's own pages or, with no study, of the whole site's inventory."""
    return f"studies/{study.name}/{name}.html" if study else f"inventory/{name}.html"


def record_page(study: Study, record: Record) -> str:
    if record.TYPE is RecordType.STUDY:
        return listing(study, "index")
    return f"studies/{study.name}/{FOLDERS[record.TYPE]}/{_file(record.id)}"


def trace_page(study: Study, name: str) -> str:
    return f"studies/{study.name}/traces/{_file(name)}"


def worksheet_page(study: Study, name: str) -> str:
    return f"studies/{study.name}/worksheets/{_file(name)}"


def plain_page(study: Study, path: str) -> str:
    return f"studies/{study.name}/pages/{path[: -len('.md')]}.html"


def attachment(study: Study, path: str) -> str:
    return f"studies/{study.name}/files/{path}"


def workbook(study: Study) -> str:
    return f"studies/{study.name}/{study.name}.xlsx"


def guide_page(name: str) -> str:
    return f"knowledge-base/{name}.html"


def relative(target: str, page: str) -> str:
    """The link from `page` to `target`."""
    return _from_folder(target, page.rpartition("/")[0])


@lru_cache(maxsize=8192)
def _from_folder(target: str, folder: str) -> str:
    here, there = folder.split("/") if folder else [], target.split("/")
    while here and len(there) > 1 and here[0] == there[0]:
        del here[0], there[0]
    return "../" * len(here) + quote("/".join(there))
