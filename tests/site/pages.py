"""Read a built site."""

import posixpath
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.loads, self.tags, self.parts = [], [], [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.tags.append((tag, given))
        if "id" in given:
            self.ids.append(given["id"])
        if "href" in given:
            (self.links if tag == "a" else self.loads).append(given["href"])
        if "src" in given:
            self.loads.append(given["src"])

    def handle_data(self, data):
        self.parts.append(data)

    @property
    def text(self):
        return " ".join("".join(self.parts).split())


def read(site, path):
    return Page((site / path).read_text("utf-8"))


def all_pages(site):
    return {path.relative_to(site).as_posix(): Page(path.read_text("utf-8")) for path in site.rglob("*.html")}


def target(page, address):
    """The file and the anchor that a link within the site leads to."""
    parts = urlsplit(address)
    path = posixpath.normpath(posixpath.join(posixpath.dirname(page), unquote(parts.path))) if parts.path else page
    return path, unquote(parts.fragment)


def broken_links(site, pages):
    broken = []
    for name, page in pages.items():
        for address in (*page.links, *page.loads):
            if urlsplit(address).scheme and address in page.links:
                continue
            path, anchor = target(name, address)
            if not (site / path).is_file() or (anchor and path in pages and anchor not in pages[path].ids):
                broken.append((name, address))
    return broken
