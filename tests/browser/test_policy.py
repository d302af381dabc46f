import threading
from functools import partial
from http.server import ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import NoIndexPages

POLICY = "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:"


class WithPolicy(NoIndexPages):
    def end_headers(self):
        self.send_header("Content-Security-Policy", POLICY)
        super().end_headers()


@pytest.fixture
def guarded(french_site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(WithPolicy, directory=french_site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_search_and_dark_mode_under_a_policy_that_forbids_inline_scripts(guarded, visit):
    page = visit(guarded, "studies/reacteur/index.html")
    page.locator("label[title='Passer en mode sombre']").click()
    page.reload()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.locator(".md-search__input").press_sequentially("PSV")
    expect(page.locator(".md-search-result__link").first).to_contain_text("PSV", timeout=30_000)
