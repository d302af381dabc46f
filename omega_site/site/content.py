"""[[study/ID]] links in the site's own pages."""

from omega_site.records.parsing.prose import WIKI_LINK, without_code
from omega_site.records.project import Project
from omega_site.site import addresses
from omega_site.site.prose import inert


def with_links(markdown: str, page: str, project: Project) -> str:
    """The Markdown of the page at `page`, with HTML links in place of those outside code."""
    for match in reversed(list(WIKI_LINK.finditer(without_code(markdown)))):
        if linked := project.linked(match[1]):
            study, record = linked
            target = addresses.relative(addresses.record_page(study, record), page)
            label = record.title if record is study.record else record.id
            link = f'<a href="{inert(target)}" title="{inert(record.title)}">{inert(label)}</a>'
            markdown = markdown[: match.start()] + link + markdown[match.end() :]
    return markdown
