"""What is folded can be reached: by a link, by the keyboard, without scripts and on paper."""

import pytest
from playwright.sync_api import expect

STUDY = "studies/demonstration/"
TRACE, TASK = f"{STUDY}traces/ERC-101.html", "studies/four/tasks/RESTART.html"
HEIGHT = "document.documentElement.scrollHeight"
HIDDEN = "all => all.filter(element => !element.checkVisibility()).length"


@pytest.mark.parametrize("scripts", [True, False])
def test_a_link_from_the_summary_opens_its_folded_step(visit, on_disk, scripts):
    page = visit(on_disk, TRACE, java_script_enabled=scripts)
    assert page.evaluate(HEIGHT) < 3000
    link = page.locator(".om-key-steps a:has(+ .om-loss)").first
    step = page.locator(link.get_attribute("href") + " > p")
    expect(step).to_be_hidden()
    link.click()
    expect(step).to_be_in_viewport()


def test_an_address_opens_the_workings_of_its_step_or_its_method(visit, on_disk):
    page = visit(on_disk, f"{STUDY}traces/TSHH-101.html#level")
    expect(page.locator("#level li").first).to_be_visible()
    page.goto(f"{on_disk}{TASK}#heart")
    expect(page.locator(".om-exhibits[open]")).to_have_count(1)
    expect(page.locator(".om-exhibits[open] > summary")).to_contain_text("HEART")


def test_folds_count_their_losses_and_one_button_opens_them_all(visit, on_disk):
    page = visit(on_disk, TRACE)
    counts = page.locator(".om-page > .om-trace > li > .om-fold > summary .om-loss").all_inner_texts()
    assert sum(int(count.split()[-1]) for count in counts) == page.locator(".om-fold li.om-loss").count() > 0
    page.click("[data-do=unfold]")
    expect(page.locator(".om-fold:not([open])")).to_have_count(0)


@pytest.mark.parametrize(("path", "folded"), [(TRACE, ".om-trace li"), (TASK, ".om-exhibits table")])
def test_paper_has_everything_even_without_scripts(visit, on_disk, path, folded):
    page = visit(on_disk, path, java_script_enabled=False)
    assert page.locator(folded).evaluate_all(HIDDEN) > 10
    page.emulate_media(media="print")
    assert page.locator(folded).evaluate_all(HIDDEN) == 0


@pytest.mark.parametrize(("path", "text"), [(TASK, "Pourquoi"), (f"{STUDY}today.html", "")])
def test_paper_leaves_out_links_that_only_lead_elsewhere(visit, on_disk, path, text):
    page = visit(on_disk, path)
    links = page.locator(".om-page a", has_text=text) if text else page.locator(".om-state > a:not(.om-badge)")
    assert links.evaluate_all(HIDDEN) < links.count()
    page.emulate_media(media="print")
    assert links.evaluate_all(HIDDEN) == links.count()


def test_the_menu_works_by_keyboard_without_scripts_and_leaves_no_page_out(visit, on_disk, french_site):
    page = visit(on_disk, f"{STUDY}index.html", java_script_enabled=False)
    linked = page.locator(".om-menu a").evaluate_all("all => all.map(link => link.href.split('/').pop())")
    # The state in detail is reached from the page of the day.
    pages = {path.name for path in (french_site / STUDY).glob("*.html")} - {"state.html"}
    assert sorted(linked) == sorted({*pages, "demonstration.xlsx"})
    assert page.locator(".om-menu").bounding_box()["height"] < 45
    page.locator(".om-menu summary").first.focus()
    for key in ("Enter", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(f"{on_disk}{STUDY}matrix.html")
    expect(page.locator(".om-current > summary")).to_have_text("Risques")


def test_a_group_of_the_menu_closes_when_it_is_left(visit, on_disk):
    page = visit(on_disk, f"{STUDY}index.html")
    for leave in (lambda: page.keyboard.press("Escape"), lambda: page.locator(".om-facts").first.click()):
        page.locator(".om-menu summary").first.click()
        expect(page.locator(".om-menu [open]")).to_have_count(1)
        leave()
        expect(page.locator(".om-menu [open]")).to_have_count(0)
