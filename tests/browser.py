"""The built book in headless Chromium, from file://. Run by `make browser-test`."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import chromium
import pytest
from playwright.sync_api import expect

from inventory.papers import all_papers

BOOK = chromium.HTML / "book"
CHAPTERS = ["primer", *all_papers()]


@pytest.fixture(scope="module")
def browser():
    with chromium.browser() as running:
        yield running


@pytest.fixture
def page(browser):
    """A phone-sized page that fails its test on any error or outside request."""
    page, problems = browser.new_page(viewport={"width": 375, "height": 700}), []
    page.route(re.compile("^https?:"), lambda route: route.abort())
    page.on("requestfailed", lambda request: problems.append(request.url))
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(str(error)))
    yield page
    page.close()
    assert not problems


def visit(page, path):
    page.goto(path.as_uri())
    page.evaluate("async () => { await window.MathJax?.startup?.promise }")
    if page.locator(".sliders").count():
        page.wait_for_selector(".sliders.ready")


@pytest.mark.parametrize("path", chromium.pages(), ids=lambda path: path.stem)
def test_a_page_is_whole(page, path):
    visit(page, path)
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    # The theme clips what overflows, so look for content that is cut off, too.
    assert (
        page.evaluate("(e => e.scrollWidth - e.clientWidth)(document.querySelector('article'))")
        <= 1
    )
    assert page.locator(".math:not(:has(mjx-container)), mjx-merror").count() == 0
    prose = page.evaluate(
        """() => { const copy = document.querySelector("article.bd-article").cloneNode(true);
                   const notProse = "pre, code, .math, .sig, style, script";
                   copy.querySelectorAll(notProse).forEach(e => e.remove());
                   return copy.textContent }"""
    )
    assert not re.findall(r"\$|\\[a-z(]|\*\*|\{\{", prose)
    exercises = page.locator("article.bd-article h3", has_text="Exercise ")
    assert page.locator("details.solution").count() == exercises.count()
    for image in page.locator("article img").all():
        assert len(image.get_attribute("alt").split()) > 3

    for link in set(page.evaluate("[...document.links].map(a => a.href)")):
        assert "mybinder" not in link or "/v2/gh/" in link
        if (parts := urlsplit(link)).scheme == "file":
            target = Path(url2pathname(parts.path))
            assert target.is_file(), link
            if parts.fragment:
                assert f'id="{unquote(parts.fragment)}"' in target.read_text("utf-8"), link


@pytest.mark.parametrize("name", CHAPTERS)
def test_sliders_move_and_solutions_unfold(page, name):
    visit(page, BOOK / f"{name}.html")
    curves = page.locator(".sliders .scatterlayer .js-line")
    for slider in page.locator(".sliders input").all():
        before = curves.evaluate_all("lines => lines.map(line => line.getAttribute('d'))")
        slider.press("End")
        assert curves.evaluate_all("lines => lines.map(line => line.getAttribute('d'))") != before
    assert curves.count() == 4

    solution = page.locator("details.solution").first
    expect(solution.locator(".cell_output")).to_be_hidden()
    solution.locator("summary").click()
    expect(solution.locator(".cell_output")).to_be_visible()


def test_search_finds_a_chapter(page):
    page.goto((chromium.HTML / "search.html").as_uri() + "?q=parabolic")
    expect(page.locator("#search-results a[href*='kumar.html']").first).to_be_visible()


def test_the_menu_opens_on_a_phone(page):
    visit(page, BOOK / "index.html")
    page.locator("button.primary-toggle:visible").click()
    expect(page.locator("nav.bd-links a[href='primer.html']")).to_be_in_viewport()
