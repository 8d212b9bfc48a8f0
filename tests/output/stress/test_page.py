"""stress.html in a real headless Chromium."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from hullopt.output.stress.page import write_page
from support.browser import NO_WEBGL, PHONE, chromium, needs_chromium, opened
from support.stresses import HOSTILE, small_stress

pytestmark = needs_chromium

EYE = "view._fullLayout.scene._scene.getCamera().eye.x"


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path, stress = tmp_path_factory.mktemp("stress") / "stress.html", small_stress()
    first, *rest = stress.solved.cases
    solved = replace(stress.solved, cases=[replace(first, name=HOSTILE), *rest])
    write_page(replace(stress, design=replace(stress.design, name=HOSTILE), solved=solved), path)
    return path


def drawn(page):
    """The greatest stress in each part that is drawn."""
    page.wait_for_selector("#model[aria-busy=false]")
    peaks = "view.data.map((trace) => [trace.name, Math.max(...(trace.intensity ?? trace.line.color))])"
    return dict(page.evaluate(peaks))


def test_the_hull_is_coloured_case_by_case_and_can_be_opened_and_turned(browser, path):
    cases = small_stress().cases
    with opened(browser, path) as page:
        shown = drawn(page)
        assert "deck plating" not in shown
        assert shown["beam"] == round(max(case.stress["beam"] for case in cases))
        expect(page.locator("#view .colorbar")).to_contain_text("MPa")
        assert page.evaluate("view.layout.coloraxis.cmax") == pytest.approx(0.95 * 235)

        page.select_option("#case", index=2)
        assert drawn(page)["floor"] == round(cases[1].stress["floor"])
        page.click("#framing")
        assert "pillar" in drawn(page)
        assert not any("plating" in name for name in drawn(page))
        page.get_by_label("deck plating").check()
        page.select_option("#scale", "shown")
        assert max(drawn(page).values()) == page.evaluate("view.layout.coloraxis.cmax")
        assert "deck plating" in drawn(page)

        before = page.evaluate(EYE)
        for _ in range(20):  # on a busy machine, the scene can miss a drag
            page.mouse.move(800, 400)
            page.mouse.down()
            page.mouse.move(950, 420, steps=4)
            page.mouse.up()
            page.wait_for_timeout(500)
            if turned := abs(page.evaluate(EYE) - before) > 0.05:
                break
        assert turned


def test_on_a_phone_without_webgl_the_figures_are_still_there(browser, path):
    with opened(browser, path, PHONE, NO_WEBGL) as page:
        expect(page.locator("#view")).to_contain_text("needs WebGL")
        expect(page.locator("#parts")).to_contain_text("deck girder")
