"""Chromium, found on the PATH or named by OMEGA_CHROMIUM. Without it these tests are skipped, except in CI."""

import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote

import pytest
from playwright.sync_api import sync_playwright

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def browser():
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge")))
    program = os.environ.get("OMEGA_CHROMIUM") or next(found, None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


class NoIndexPages(SimpleHTTPRequestHandler):
    def send_head(self):
        return self.send_error(403) if self.path.partition("?")[0].endswith("/") else super().send_head()

    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def served(french_site):
    """The site's address, two folders down on a server that gives no index pages."""
    root = french_site.parent.parent
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(NoIndexPages, directory=root))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}/{quote(french_site.relative_to(root).as_posix())}/"
    server.shutdown()


@pytest.fixture(scope="session")
def on_disk(french_site):
    return french_site.as_uri() + "/"


@pytest.fixture(params=["on_disk", "served"])
def base(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def visit(browser):
    """Open a page of a site. A request that leaves the site or fails, or a script error, fails the test."""
    contexts, faults = [], []

    def open_page(site, path, **options):
        def guard(route):
            if route.request.url.startswith((site, "blob:", "data:")):
                return route.continue_()
            faults.append(route.request.url)
            return route.abort()

        contexts.append(browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options}))
        contexts[-1].route("**/*", guard)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("response", lambda response: response.ok or response.status == 0 or faults.append(response.url))
        page.goto(site + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
