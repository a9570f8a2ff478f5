"""The HTML report in Chromium. Each screenshot is kept in build/screenshots."""

import json
import os
import re

import pytest
from playwright.sync_api import expect, sync_playwright

from chromium import launch_chromium
from cli_support import run_in
from program import BUILD, ROOT
from report_models import AWKWARD_NAMES, LARGE, ORDERS, circle, forward

LAYOUTS = {"graphviz": "dot", "layers": ""}
EXAMPLES = {path.name: path.read_bytes() for path in sorted((ROOT / "examples").glob("*.*"))}

BOXES = """() => [...document.querySelectorAll('svg rect')].map(rect => ({
    rect: rect.getBoundingClientRect().toJSON(),
    picture: rect.ownerSVGElement.getBoundingClientRect().toJSON(),
    texts: [...rect.parentNode.querySelectorAll('text')].map(
        text => text.getBoundingClientRect().toJSON()),
}))"""
# Each text's colour, and that of the nearest opaque background.
COLOURS = """() => [...new Set([...document.querySelectorAll('main *')].map(element => {
    let behind = element;
    while (getComputedStyle(behind).backgroundColor.startsWith('rgba'))
        behind = behind.parentElement;
    const style = getComputedStyle(element);
    return (element.tagName === 'text' ? style.fill : style.color) +
        getComputedStyle(behind).backgroundColor;
}))]"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def show(browser, tmp_path):
    pages, requests = [], []

    def show(files, width=1200, height=900, scheme="light", layout="graphviz"):
        environment = {**os.environ, "LTLF_LINT_DOT": LAYOUTS[layout]}
        result = run_in(tmp_path, files, "check", "--format", "html", *files, env=environment)
        path = tmp_path / "report.html"
        path.write_text(result.stdout, encoding="utf-8")
        page = browser.new_page(viewport={"width": width, "height": height}, color_scheme=scheme)
        pages.append(page)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        return page

    yield show
    for page in pages:
        page.close()
    assert requests == [(tmp_path / "report.html").as_uri()]


def luminance(channels):
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def luminances(colours):
    channels = [int(number) / 255 for number in re.findall(r"\d+", colours)]
    return [luminance(channels[i : i + 3]) for i in range(0, len(channels), 3)]


def is_inside(inner, outer):
    starts = all(inner[side] >= outer[side] - 1 for side in ("left", "top"))
    return starts and all(inner[side] <= outer[side] + 1 for side in ("right", "bottom"))


def overlap(a, b):
    across = a["left"] < b["right"] and b["left"] < a["right"]
    return across and a["top"] < b["bottom"] and b["top"] < a["bottom"]


@pytest.mark.parametrize("width", [1200, 360])
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("name", ["small", "large", "examples"])
def test_it_fits_the_screen_and_can_be_read(show, name, scheme, width):
    files = {"small": {"orders.decl": ORDERS}, "large": {"large.decl": LARGE}, "examples": EXAMPLES}
    page = show(files[name], width, scheme=scheme)
    page.screenshot(path=BUILD / "screenshots" / f"report-{name}-{scheme}-{width}.png")
    assert page.evaluate("document.documentElement.scrollWidth") == width
    (paper,) = luminances(page.evaluate("getComputedStyle(document.body).backgroundColor"))
    assert (paper < 0.5) == (scheme == "dark")
    for colours in page.evaluate(COLOURS):
        darker, lighter = sorted(luminances(colours))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, colours


@pytest.mark.parametrize("layout", LAYOUTS)
def test_boxes_hold_their_text_and_keep_apart(show, layout):
    files = {f"{seed}.decl": forward(22, 12, seed) for seed in range(4)}
    files["names.json"] = json.dumps(circle([*AWKWARD_NAMES, "W" * 70]))
    lone = "".join(f"Absence2[Lone task {i}]\n" for i in range(9))
    files["shapes.decl"] = lone + "Response[{a, b}, c]\nNot Chain Response[a, a]\nChoice[d, e]\n"
    page = show(files, layout=layout)
    assert page.locator(f"svg.{layout}").count() == page.locator("svg").count() == len(files)
    boxes = page.evaluate(BOXES)
    assert len(boxes) > 100
    for i, box in enumerate(boxes):
        assert is_inside(box["rect"], box["picture"])
        assert all(is_inside(text, box["rect"]) for text in box["texts"])
        assert not any(overlap(box["rect"], other["rect"]) for other in boxes[:i])
    widths = page.locator("svg").evaluate_all("all => all.map(svg => svg.viewBox.baseVal.width)")
    assert max(widths) < 1600


def test_names_stay_text(show):
    page = show({"names.json": json.dumps(circle(AWKWARD_NAMES))})
    assert page.locator(".activity > title").all_text_contents() == AWKWARD_NAMES
    assert page.locator("script, img").count() == 0


def test_links_lead_from_the_diagram_to_the_row_and_on_to_the_finding(show):
    page = show({"orders.decl": ORDERS}, width=860, height=1210)
    page.screenshot(path=BUILD / "screenshots" / "report.png")
    page.locator("svg a.conflict text", has_text="Response").click()
    row = page.locator(":target")
    expect(row).to_contain_text("each Order is eventually followed by Ship")
    row.get_by_text("in conflict").click()
    expect(page.locator(":target h4")).to_contain_text("unsatisfiable")
    expect(page.locator(":target h4")).to_be_in_viewport()


def test_a_link_opens_what_is_folded(show):
    page = show({"mined.decl": forward(150, 8)})
    page.get_by_text("more, which add nothing").click()
    page.locator("tr.idle a.badge").last.click()
    expect(page.locator("details article:target h4")).to_be_in_viewport()
