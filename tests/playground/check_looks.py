"""The page at the widths of a phone and a desktop. Each picture is kept in build/screenshots."""

import pytest
from playwright.sync_api import expect

from program import BUILD

SIZES = {"phone": {"width": 360, "height": 740}, "desktop": {"width": 1200, "height": 680}}


@pytest.mark.parametrize("size", SIZES)
def test_it_fits(playground, size):
    page = playground.page
    page.set_viewport_size(SIZES[size])

    def look(view):
        expect(playground.verdict).to_be_in_viewport()
        assert page.evaluate("document.documentElement.scrollWidth") == SIZES[size]["width"]
        for scheme in ("light", "dark"):
            page.emulate_media(color_scheme=scheme)
            path = BUILD / "screenshots" / f"playground-{view}-{size}-{scheme}.png"
            page.screenshot(path=path, full_page=True)

    expect(playground.cards.locator(".actions button").first).to_be_visible()
    look("findings")
    playground.choose("infusion-pump.ltlf (example)")
    playground.simulate()
    look("simulator")
