"""Links to a record's own file, from the `edit_uri` that MkDocs has for the site's pages."""

import posixpath
from functools import partial
from urllib.parse import quote, urljoin

from mkdocs.config.defaults import MkDocsConfig

from omega_site.core.findings import Place
from omega_site.site.scope import SourceLinks, no_source


def source_links(config: MkDocsConfig, content: str) -> SourceLinks:
    """The address of each line in the repository. `edit_uri` leads to the content folder, beside the studies."""
    pattern = str(config.edit_uri_template or "") or (config.edit_uri and config.edit_uri + "{path}")
    if not pattern or "{path" not in pattern:
        return no_source
    before, _, after = pattern.partition("{path")
    for folder in (f"{content}/", "docs/"):
        if before.endswith(folder):
            before = before.removesuffix(folder)
            break
    base = config.repo_url or ""
    before = base + before if before.startswith(("?", "#")) else urljoin(posixpath.join(base, ""), before)
    if "://" not in before:
        return no_source
    return partial(_link, before, after.partition("}")[2])


def _link(before: str, after: str, place: Place) -> str:
    address = before + quote(place.file) + after
    return address if "#" in address else f"{address}#L{place.line}"
