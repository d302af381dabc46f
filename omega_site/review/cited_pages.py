"""The plain pages that a record cites, by their whole path.

A canonical form keeps only the name of a Markdown file, so that a record can move. A plain page has no id: its path is
what tells `2019/test.md` from `2026/test.md`.
"""

import posixpath
from collections.abc import Iterable

from omega_site.records.models.base import Record
from omega_site.records.parsing import prose
from omega_site.records.parsing.folder import is_markdown
from omega_site.records.study import Study
from omega_site.review.canonical_form import canonical_text, digest, shortened_paths, texts_in


def pages_cited_by(record: Record, study: Study) -> list[str]:
    return _cited(texts_in(record), study.path_of(record), study)


def page_digest(path: str, study: Study) -> str | None:
    """The digest of what a page says, or None if the study has no such page."""
    text = study.pages.get(path)
    return None if text is None else digest([canonical_text(text, {}), _cited([text], path, study)])


def _cited(texts: Iterable[str], source: str, study: Study) -> list[str]:
    """Each page by its path in the study or, if it is not there, as it is written."""
    pages = set()
    for text in texts:
        if ".m" not in text.lower():
            continue
        links = [target for target, _ in prose.file_links(text)]
        for target in (*shortened_paths(text), *links, *filter(prose.names_a_file, [text])):
            path = prose.find_file(target, source, study.files) or posixpath.normpath(target.replace("\\", "/"))
            if is_markdown(path) and path not in study.by_file:
                pages.add(path)
    return sorted(pages)
