"""Keyboards, touch and screen readers. test_pages runs axe-core on every page as it loads."""

import pytest
from playwright.sync_api import expect

from site_tests.test_pages import ADDRESSES

# Each control that a hand can use, and whether the keyboard can reach it and a reader name it.
UNREACHABLE = """() => [...document.querySelectorAll("[data-release]")].flatMap((tool) => {
    const controls = [...tool.querySelectorAll("button, input, select, textarea, a, .dial")];
    const faults = controls.filter((c) => c.tabIndex < 0 && !c.closest(".number"));
    if (!tool.querySelector("[role=status]")) faults.push(tool);
    return faults.map((part) => part.outerHTML);
})"""
MOVING = """() => [...document.querySelectorAll("[data-release] *")].filter((part) => {
    const { transitionDuration, animationName } = getComputedStyle(part);
    return parseFloat(transitionDuration) > 0 || animationName !== "none";
}).length"""


def test_every_tool_and_figure_takes_the_keyboard_speaks_and_keeps_still(new_visitor, site):
    visitor = new_visitor(reduced_motion="reduce")
    visitor.block_python()
    for address in ADDRESSES:
        if "data-release" in (site.folder / address / "index.html").read_text():
            visitor.open(address, "loading|ready")
            expect(visitor.page.locator("[data-release]:not([data-state])")).to_have_count(0)
            assert (visitor.page.evaluate(UNREACHABLE), visitor.page.evaluate(MOVING)) == ([], 0)


def test_build_by_keyboard_and_by_touch(new_visitor):
    visitor = new_visitor(has_touch=True, viewport={"width": 360, "height": 700})
    answer = visitor.open("build/").get_by_role("status").filter(has_text="ring of order")
    visitor.tool.get_by_role("radio", name="orientable").focus()
    for key in ("ArrowRight", "Tab", "ArrowUp", "Tab", "ArrowDown"):
        visitor.page.keyboard.press(key)
    expect(answer).to_contain_text("A negative ring of order 2, with 10 symbols")
    visitor.page.get_by_role("button", name="Increase q").tap()
    expect(answer).to_contain_text("with 14 symbols")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_clashes_errors_and_checks_pass_axe_and_need_no_colour(new_visitor, scheme):
    visitor = new_visitor(color_scheme=scheme)
    tool = visitor.open("verify/?n=2#symbols=01230213", "done")
    expect(tool.locator(".clashing .tag")).to_have_text(["A", "B"])
    expect(tool.locator("mark.second").first).to_have_css("border-bottom-style", "dashed")
    faults = visitor.axe()
    visitor.fill("error", q="x")
    faults += visitor.axe()
    visitor.go("Records")
    visitor.press("Check this proof")
    expect(visitor.tool.locator(".verdict")).to_contain_text("passed")
    assert faults + visitor.axe() == []
