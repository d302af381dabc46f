"""How much of the logs a page shows. No page grows with them: the files themselves are published whole."""

from collections import Counter
from collections.abc import Iterator, Sequence

from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.records.study import Study
from omega_site.views.blocks import Block, caption
from omega_site.views.inline import Phrase, phrase

ROWS_IN_LIST = 500
FINDINGS_IN_LIST = 100
ROWS_ON_SHEET = 10
# Most of a component's entries are tests of its barriers, whose sheets have them.
ROWS_ON_COMPONENT_SHEET = 5
FINDINGS_ON_SHEET = 10
IDS_IN_A_CELL = 30


def bounded_findings(findings: Sequence[Finding], study: Study, most: int) -> list[Finding]:
    """Findings, with only the last `most` of each code among those that stand on a line of a log."""
    files, seen = {study.prefix + path for path in study.logs.paths}, Counter[str]()
    kept = []
    for finding in reversed(findings):
        seen[finding.code] += finding.place.file in files
        if finding.place.file not in files or seen[finding.code] <= most:
            kept.append(finding)
    return kept[::-1]


def first_of(contents: Sequence[object], most: int) -> Phrase:
    """The first of many, with the number of those left out."""
    more = say("{count} more", count=len(contents) - most) if len(contents) > most else None
    return phrase(*contents[:most], more, separator=", ")


def some_of(names: Sequence[object]) -> object:
    """The ids that one loss touches. In a large study, that of a utility or an operator may touch hundreds."""
    return names if len(names) <= IDS_IN_A_CELL else first_of(names, IDS_IN_A_CELL)


def shortened(text: str, most: int) -> str:
    """A text of `most` characters at most, cut between two words unless that would lose half of it."""
    if len(text) <= most:
        return text
    last_space = text.rfind(" ", most // 2, most)
    return text[: last_space if last_space > 0 else most - 1].rstrip() + "…"


def findings_left_out(count: int) -> Iterator[Block]:
    if count:
        yield caption(
            say("Further findings on lines of the logs: {count}. “omega-site check” lists them all.", count=count)
        )
