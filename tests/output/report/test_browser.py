"""The report and the book in a real headless Chromium."""

import numpy as np
import pytest
from playwright.sync_api import expect

from hullopt.output.report.calculations import write_calculations
from support.browser import NO_WEBGL, PHONE, chromium, needs_chromium, opened
from support.command import SMALL
from support.deck_holes import HOLED
from support.designs import design
from support.reports import MARKUP, reported

pytestmark = needs_chromium

TWO_SEEDS = {"search.seeds": 2, "search.evaluations": 30, "search.population": 10}
TANK = {"name": MARKUP, "volume": 0.5, "contents": "sewage", "z": "30%"}


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    changes = {"name": MARKUP, "hull.length": {"min": 10, "max": 14, "step": 1}, "load.tanks": [TANK]}
    return folder / "report.html", reported(folder, "houseboat", SMALL | TWO_SEEDS | changes)


def settle(page):
    page.wait_for_selector("main[aria-busy=false]")


def listed(page):
    return page.locator("#designs tbody td:first-child").all_inner_texts()


def click_point(page, x, y):
    page.locator("#front").scroll_into_view_if_needed()
    at = page.locator("#front").evaluate(
        """(plot, [x, y]) => {
          const { xaxis, yaxis } = plot._fullLayout, { left, top } = plot.getBoundingClientRect();
          return [left + xaxis._offset + xaxis.d2p(x), top + yaxis._offset + yaxis.d2p(y)];
        }""",
        [x, y],
    )
    page.mouse.move(*at)
    page.wait_for_selector("#front .hovertext")
    page.mouse.click(*at)


def test_a_designer_picks_filters_and_compares(browser, run):
    path, result = run
    names, first, last = [each.name for each in result.front], result.front[0], result.front[-1]
    with opened(browser, path) as page:
        settle(page)
        expect(page.locator("h1")).to_have_text(MARKUP)
        expect(page.locator("#verdict")).to_contain_text("complies with the clauses checked")
        expect(page.locator("#assumed")).to_contain_text("k_sd 1.25")
        expect(page.locator("#left-open")).to_contain_text("4.1.1 inclining test")
        expect(page.locator("#summary")).to_be_in_viewport(ratio=1)
        assert "approved" not in page.locator("#summary").inner_text().lower()
        expect(page.locator("#seeds tbody")).to_have_count(2)

        click_point(page, last.metrics["floor_area"], last.metrics["structure_mass"])
        expect(page.locator(".panel .name")).to_have_text(last.name)
        settle(page)
        expect(page.locator(".figures")).to_contain_text(f"{last.metrics['structure_mass']:,.0f} kg")
        expect(page.locator(".bounds")).to_contain_text("the max of hull.length")
        expect(page.locator(".tightest tbody").first).to_contain_text(last.tightest[0].item)
        expect(page.locator(".why")).to_contain_text("What the assumptions move")
        drawn = page.locator(".view").evaluate("plot => Object.fromEntries(plot.data.map(each => [each.name, each]))")
        assert max(drawn["hull"]["x"]) == last.searched["hull.length"]
        assert max(filter(None, drawn["waterline"]["z"])) == pytest.approx(last.metrics["draught"], abs=0.02)
        expect(page.locator(".view canvas").first).to_be_visible()

        curve, band = page.locator(".speed").evaluate("plot => plot.data.slice(0, 2)")
        assert np.interp(10, curve["x"], curve["y"]) == pytest.approx(last.metrics["power"], rel=0.01)
        assert (band["fill"], max(band["y"]) > max(curve["y"])) == ("toself", True)
        expect(page.locator(".power")).to_contain_text("wind abeam")

        page.locator(".stability select").select_option("full load, ice and snow")
        flooding = next(
            r.actual for r in last.checks if (r.clause, r.condition) == ("4.3.2", "full load, ice and snow")
        )
        expect(page.locator(".gz-key")).to_contain_text(f"floods at {flooding:.1f}°")
        expect(page.locator(".gz-key")).to_contain_text("4.3.2 flooding angle at least")

        page.select_option("#across", "draught")
        expect(page.locator("#front .xtitle")).to_have_text("draught, m")
        page.select_option("#colour", "gm")
        expect(page.locator("#front .colorbar")).to_contain_text("GM, m")

        for expected in (names, names[::-1]):
            page.locator("#designs th button", has_text="floor area").click()
            assert listed(page) == expected

        # Brush from the top of the second axis, floor area, to 40 % of the way down.
        axis = page.locator("#parallel .axis-brush .background").nth(1)
        axis.scroll_into_view_if_needed()
        box = axis.bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 0.4 * box["height"])
        page.mouse.down()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] - 5, steps=3)
        page.mouse.up()
        least, most = first.metrics["floor_area"], last.metrics["floor_area"]
        kept = [each.name for each in result.front if each.metrics["floor_area"] > most - 0.4 * (most - least)]
        assert 0 < len(kept) < len(names)
        expect(page.locator("#count")).to_have_text(f"{len(kept)} of {len(names)} designs")
        assert listed(page) == kept[::-1]
        page.click("#clear")
        assert listed(page) == names[::-1]

        page.click("#compare")
        settle(page)
        page.locator("#designs td button", has_text=names[1]).click()
        expect(page.locator(".panel .name")).to_have_text([last.name, names[1]])
        left, right = (panel.bounding_box() for panel in page.locator(".panel").all())
        assert left["y"] == right["y"] and left["x"] + left["width"] <= right["x"]
        lighter = last.metrics["structure_mass"] - result.front[1].metrics["structure_mass"]
        assert float(page.locator(".difference").first.inner_text().strip("−").replace(",", "")) == pytest.approx(
            lighter, abs=0.5
        )
        page.get_by_role("button", name="Close").first.click()
        expect(page.locator(".panel .name")).to_have_text([names[1]])
        settle(page)


def test_it_works_on_a_phone_with_no_webgl(browser, run):
    with opened(browser, run[0], PHONE, NO_WEBGL) as page:
        settle(page)
        expect(page.locator("#summary")).to_be_in_viewport(ratio=1)
        page.locator("#designs td button", has_text="d002").click()
        expect(page.locator(".panel .name")).to_have_text("d002")
        expect(page.locator(".view")).to_contain_text("needs WebGL")
        expect(page.locator(".gz .scatterlayer .trace").first).to_be_visible()


def test_a_design_that_sinks_is_shown_with_what_it_fails(browser, tmp_path):
    reported(tmp_path, "banca", {"load.cargo": {"mass": 90_000}, "load.tanks": [TANK]})
    with opened(browser, tmp_path / "report.html") as page:
        settle(page)
        expect(page.locator("#verdict")).to_contain_text("No design complies")
        expect(page.locator("#failures")).to_contain_text("study buoyancy")
        expect(page.locator(".gz-key")).to_have_text("No curve: it does not float.")
        drawn = page.locator(".view").evaluate("plot => plot.data.map(each => each.name)")
        assert "beams" in drawn and "waterline" not in drawn


def test_the_view_has_holes_in_its_deck_and_no_water_in_the_hull(browser, tmp_path):
    reported(tmp_path, "steel-houseboat", HOLED["steel"], explained=False)
    with opened(browser, tmp_path / "report.html") as page:
        settle(page)
        drawn = page.locator(".view").evaluate("plot => Object.fromEntries(plot.data.map(each => [each.name, each]))")

    def triangles(name):
        return np.transpose([drawn[name][axis] for axis in "xyz"])[np.transpose([drawn[name][k] for k in "ijk"])]

    def area(name):
        a, b, c = triangles(name).swapaxes(0, 1)
        return np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2

    soles = 7 * 3.4 + 0.8 * (2.6 + 1.4)
    assert (area("deck"), area("soles"), area("covers")) == pytest.approx((12.5 * 4.2 - soles - 1.2, soles, 1.2))
    water = triangles("water")[..., :2].reshape(-1, 2)
    assert area("water") == pytest.approx(np.ptp(water, axis=0).prod() - 12.5 * 4.2, rel=1e-3)
    assert drawn["house"]["opacity"] < 1


def test_the_book_fits_the_page_that_it_is_printed_on(browser, tmp_path):
    write_calculations(design("landing-pontoon", {"name": MARKUP, "load.tanks": [TANK]}), tmp_path)
    a4 = {"width": round(178 / 25.4 * 96), "height": 1000}  # inside the margins
    with opened(browser, tmp_path / "calculations.html", a4) as page:
        expect(page.locator("h1")).to_have_text(MARKUP)
        page.emulate_media(media="print")
        assert (
            page.evaluate("Math.max(...[...document.querySelectorAll('table')].map(t => t.offsetWidth))") <= a4["width"]
        )
