"""[[study/ID]] links, and those to files, in the site's own pages."""

import re
from collections.abc import Mapping

from omega_site.records.parsing import wiki_links
from omega_site.records.parsing.wiki_links import WikiLink
from omega_site.records.project import Project
from omega_site.site import addresses
from omega_site.site.prose import heading_anchor, inert
from omega_site.views.markdown import anchor_of


def with_links(markdown: str, source: str, published: Mapping[str, str], project: Project) -> str:
    """The Markdown of the file `source`, with HTML in place of the links outside code.

    `published` gives the address of each file of the content folder.
    """
    page = published[source]

    def html(match: re.Match[str]) -> str | None:
        link = WikiLink.of(match)
        if linked := project.linked(link.target):
            study, record = linked
            target = addresses.relative(addresses.record_page(study, record), page)
            target += f"#{anchor}" if (anchor := heading_anchor(record.body, link.heading)) else ""
            label = link._replace(target=record.title if record is study.record else record.id).text
            return f'<a href="{inert(target)}" title="{inert(record.title)}">{inert(label)}</a>'
        if not (file := link.file(source, published) if link.target else source):
            return None
        target = addresses.relative(published[file], page) + (f"#{anchor_of(link.heading)}" if link.heading else "")
        if link.is_picture:
            width = f' width="{link.width}"' if link.width else ""
            return f'<img src="{inert(target)}" alt="{inert(link.text)}"{width}>'
        return f'<a href="{inert(target)}">{inert(link.text)}</a>'

    return wiki_links.replaced(markdown, html)
