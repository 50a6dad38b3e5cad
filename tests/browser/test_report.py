"""Uses the tool's report as a reader would. RENEEL_TOOL is the path of reneel.dll."""

import tempfile
import unittest
from collections import Counter
from pathlib import Path
from typing import Any

from selenium.webdriver.common.keys import Keys

import reports
from browser import DESKTOP, PHONE, Browser

SCREENS = [(320, 600), PHONE, (800, 1000), DESKTOP]

# What sticks out of the screen or of its own cell, and each number that is broken over two lines.
MISFITS = """
    const misfits = [];
    for (const element of document.querySelectorAll("h1, p, img, .stage, table, td, dd, .node, input, button")) {
        const { left, right } = element.getBoundingClientRect();
        const spills = element.matches("td") && element.scrollWidth > element.clientWidth + 1;
        if (left < 0 || right > arguments[0] || spills) misfits.push(element.outerHTML.slice(0, 100));
    }
    const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    for (const range = new Range(); texts.nextNode();) {
        range.selectNodeContents(texts.currentNode);
        if (/^[\\d.,]+$/.test(range) && range.getClientRects().length > 1) misfits.push(`${range}`);
    }
    return misfits;
"""


class ReportTests(unittest.TestCase):
    browser: Browser
    small: reports.Report
    large: reports.Report
    trust: reports.Report
    lasting: reports.Report

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.driver.quit)
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.small, cls.large, cls.trust = reports.small(folder), reports.large(folder), reports.trust(folder)
        cls.lasting = reports.lasting(folder)

    def setUp(self) -> None:
        self.browser.open(self.small.page)

    def tearDown(self) -> None:
        """Whatever a test did, the page logged nothing and asked for nothing but itself."""
        messages, requests = self.browser.messages(), self.browser.requests()
        self.assertEqual(messages, [])
        self.assertIn(self.small.page.as_uri(), requests)
        pages = {report.page.as_uri() for report in (self.small, self.large, self.trust, self.lasting)}
        self.assertLessEqual({url.split("#")[0] for url in requests}, pages)

    def type(self, text: str) -> Any:
        # The driver cannot type a character beyond the Basic Multilingual Plane.
        field = self.browser.find("input[type=search]")
        field.click()
        field.send_keys(Keys.CONTROL, "a")
        self.browser.command("Input.insertText", text=text)
        return field

    def search(self, text: str) -> None:
        self.type(text).send_keys(Keys.ENTER)

    def opened(self) -> str:
        return "".join(self.browser.texts(".panel h3"))

    def facts(self) -> dict[str, str]:
        return dict(zip(self.browser.texts(".panel dt"), self.browser.texts(".panel dd")))

    def dot(self, name: str) -> Any:
        return self.browser.all(".dots circle")[self.browser.texts(".dots circle").index(name)]

    def place(self, name: str) -> tuple[float, float]:
        return self.browser.middle(self.dot(name))

    def size(self, name: str) -> float:
        return float(self.browser.run("return arguments[0].getBoundingClientRect().width", self.dot(name)))

    def assert_at(self, name: str, x: float, y: float) -> None:
        for actual, expected in zip(self.place(name), (x, y)):
            self.assertAlmostEqual(actual, expected, delta=2)

    def assert_shows_node(self, report: reports.Report, name: str) -> None:
        self.assertEqual(self.opened(), name)
        self.assertEqual(self.browser.texts(".panel p > .community"), [f"Community {report.community[name]}"])
        self.assertCountEqual(self.browser.texts("#neighbors bdi"), report.neighbors[name])
        self.assertEqual(self.facts()["Neighbors"], str(len(report.neighbors[name])))
        self.assertEqual(len(self.browser.all(".highlight circle:not(.ring)")), 1 + len(report.neighbors[name]))
        self.assertTrue(self.browser.find(".labels .chosen").is_displayed())

    def test_a_search_shows_a_nodes_community_and_neighbors(self) -> None:
        self.search("1033")
        self.assert_shows_node(self.small, "1033")

    def test_a_node_shows_its_arcs_each_way_and_its_shares_of_each_sign(self) -> None:
        self.browser.open(self.trust.page)
        self.search("a")
        self.assert_shows_node(self.trust, "a")
        self.assertEqual(self.browser.texts("#neighbors small"), ["out 2, in 5", "in 3", "in -2", "out -4"])
        shares = [f"{self.trust.community[node]}100%" for node in "ax"]
        self.assertEqual(self.browser.texts(".shares"), shares)
        self.assertEqual(self.browser.find(".highlight .negative").get_attribute("d").count("M"), 2)

    def test_a_search_ignores_case_and_accents_and_puts_the_best_match_first(self) -> None:
        self.search("EPON")
        self.assertEqual(self.opened(), "Éponine")
        field = self.type("ann")
        self.assertEqual(self.browser.texts("[role=option] bdi"), ["Ann", "Annabel", "Joanna"])
        field.send_keys(Keys.ARROW_DOWN, Keys.ENTER)
        self.assertEqual(self.opened(), "Annabel")
        self.type("ann")
        self.browser.all("[role=option]")[2].click()
        self.assertEqual(self.opened(), "Joanna")

    def test_a_search_that_finds_nothing_says_so(self) -> None:
        self.search("(nobody")
        self.assertEqual(self.browser.find(".matches").text, "No node has that in its name.")
        self.assertEqual(self.opened(), "")

    def test_a_name_in_a_table_opens_the_node_with_the_same_stability(self) -> None:
        name, stability, _, strength, *_ = self.browser.texts("#least-stable tbody tr:first-child td")
        self.browser.find("#least-stable .node").click()
        self.assert_shows_node(self.small, name)
        self.assertEqual((self.facts()["Stability"], self.facts()["Strength"]), (stability, strength))
        self.assertLess(float(stability), 1)
        self.assertGreater(self.place(name)[1], 0, "The picture did not come into view.")

    def test_a_click_selects_a_node_then_its_community_and_back_returns(self) -> None:
        self.browser.drag(self.place("Ann"))
        self.assert_shows_node(self.small, "Ann")
        self.browser.find(".panel p > .community").click()
        self.assertCountEqual(self.browser.texts("#members bdi"), self.small.fellows("Ann"))
        self.browser.driver.back()
        self.browser.wait(lambda: self.opened() == "Ann")
        self.browser.driver.refresh()
        self.assert_shows_node(self.small, "Ann")
        self.browser.find(".stage").send_keys(Keys.ESCAPE)
        self.assertEqual((self.opened(), self.browser.all(".highlight *")), ("", []))

    def test_a_click_on_a_discs_number_opens_its_community(self) -> None:
        badge = self.browser.find(".labels .badge")
        label = badge.text
        self.browser.drag(self.browser.middle(badge))
        self.assertEqual(self.opened(), f"Community {label}")

    def test_a_community_opens_by_an_id_that_is_text(self) -> None:
        self.browser.open(self.lasting.page)
        self.search("r&d <b>")
        self.assertEqual(self.opened(), "Community R&D <b>")
        self.browser.all("#communities a.community")[1].click()
        self.browser.wait(lambda: self.opened() == "Community Été + 5%")

    def test_members_can_be_ordered(self) -> None:
        self.search("community 0")
        self.browser.find(".panel select").send_keys("Least")
        stabilities = self.browser.texts("#members small")
        self.assertGreater(len(set(stabilities)), 1)
        self.assertEqual(stabilities, sorted(stabilities))

    def test_one_community_has_one_color(self) -> None:
        self.search("Ann")
        self.type("1")
        colors = self.browser.run("""
            return [...document.querySelectorAll(".community, .labels .badge, [role=option]")].map(e => [
                e.textContent.match(/\\d+$/)?.[0], getComputedStyle(e.querySelector(".swatch") ?? e).backgroundColor])
        """)
        fills = self.browser.run(
            "return [...document.querySelectorAll('.dots circle')].map(e => getComputedStyle(e).fill)")
        drawn = {(self.small.community[name], fill) for name, fill in zip(self.browser.texts(".dots circle"), fills)}
        self.assertEqual({(label, color) for label, color in colors if label}, drawn)
        self.assertEqual(len({color for _, color in drawn}), len(set(self.small.community.values())))

    def test_the_wheel_zooms_at_the_pointer_a_drag_pans_and_fit_returns(self) -> None:
        self.browser.open(self.small.page, motion=True)
        (x, y), size = self.place("Ann"), self.size("Ann")
        self.browser.command("Input.dispatchMouseEvent", type="mouseWheel", x=x, y=y, deltaX=0, deltaY=-150)
        self.browser.wait(lambda: self.size("Ann") > 1.3 * size)
        self.assert_at("Ann", x, y)
        self.browser.drag((x, y), (x + 20, y + 10), (x + 40, y + 20))
        self.assert_at("Ann", x + 40, y + 20)
        self.browser.wait(lambda: not self.browser.run("return document.querySelector('.stage svg').style.transform"))
        self.assert_at("Ann", x + 40, y + 20)
        self.assertEqual(self.opened(), "", "A drag is no click.")
        self.browser.find(".zoom button:last-child").click()
        self.browser.wait(lambda: abs(self.size("Ann") - size) < 0.01)
        self.assert_at("Ann", x, y)

    def test_the_wheel_scrolls_the_page_past_a_picture_that_is_not_zoomed(self) -> None:
        x, y = self.place("Ann")
        self.browser.command("Input.dispatchMouseEvent", type="mouseWheel", x=x, y=y, deltaX=0, deltaY=150)
        self.browser.wait(lambda: self.browser.run("return scrollY") > 0)
        self.assertEqual(self.browser.all(".zoomed"), [])

    def test_keys_zoom_and_pan(self) -> None:
        size = self.size("Ann")
        self.browser.find(".stage").send_keys("++")
        self.assertAlmostEqual(self.size("Ann"), 2.25 * size, delta=0.5)
        x, y = self.place("Ann")
        self.browser.find(".stage").send_keys(Keys.ARROW_LEFT)
        self.assert_at("Ann", x + 60, y)

    def test_a_finger_selects_and_two_zoom(self) -> None:
        self.browser.open(self.small.page, PHONE)
        self.browser.touch([self.place("Ann")])
        self.browser.wait(lambda: self.opened() == "Ann")
        (x, y), size = self.browser.middle(self.browser.find(".stage")), self.size("Ann")
        self.browser.touch(*([(x - spread, y), (x + spread, y)] for spread in (30, 50, 70, 90)))
        self.browser.wait(lambda: self.size("Ann") > 2 * size)
        self.assertEqual((self.opened(), self.browser.run("return visualViewport.scale")), ("Ann", 1))

    def test_names_with_markup_stay_text(self) -> None:
        for name in reports.MARKUP:
            self.type(name)
            self.assertEqual(self.browser.texts("[role=option] bdi")[0], name)
            self.search(name)
            self.assert_shows_node(self.small, name)
            x, y = self.place(name)
            self.browser.command("Input.dispatchMouseEvent", type="mouseMoved", x=x, y=y)
            self.browser.wait(lambda: name[:20] in self.browser.find(".tip").text)
            self.browser.find(".panel p > .community").click()
            self.assertIn(name, self.browser.texts("#members bdi"))
            self.assertEqual(self.browser.all("b, [onerror]"), [])
        self.assertEqual((self.browser.driver.title, len(self.browser.all("script"))), ("Communities of small.csv", 2))

    def test_a_large_network_says_what_is_drawn_and_finds_the_rest(self) -> None:
        self.browser.open(self.large.page)
        self.assertIn("more than 5,000 nodes", self.browser.find("#coverage").text)
        drawn = set(self.browser.texts(".dots circle"))
        self.assertLessEqual(len(drawn), 2000)
        for start in ("left", "n"):
            name = max(name for name in self.large.community if name.startswith(start) and name not in drawn)
            self.search(name)
            self.assert_shows_node(self.large, name)
            self.browser.find(".panel p > .community").click()
            for show_all in self.browser.all("#members button:last-child"):
                show_all.click()
            self.assertCountEqual(self.browser.texts("#members bdi"), self.large.fellows(name))
        self.assertGreater(len(self.large.fellows(name)), 200, "No list was long enough to be cut.")

    def test_a_list_that_is_cut_short_opens_its_community(self) -> None:
        self.browser.open(self.large.page)
        self.browser.find("#communities summary").click()
        self.browser.find("#communities .rest").click()
        self.assertEqual(self.opened(), f"Community {self.browser.texts('#communities .community')[0]}")

    def test_with_scripts_off_the_picture_and_the_tables_can_be_read(self) -> None:
        self.browser.open(self.small.page, scripts=False)
        self.assertEqual(self.browser.all("input, button"), [])
        self.assertTrue(self.dot("Ann").is_displayed())
        for fold in self.browser.all("#communities summary"):
            fold.click()
        self.assertTrue(self.browser.run(
            "return [...document.querySelectorAll('#communities .node')].every(e => e.checkVisibility())"))
        self.assertCountEqual([node.text for node in self.browser.all("#communities .node")], self.small.community)

    def test_the_diagnostics_are_folded_away(self) -> None:
        visible = """return [...document.querySelectorAll("#diagnostics img")].map(
            image => image.checkVisibility() && image.naturalWidth > 0)"""
        self.assertEqual(set(self.browser.run(visible)), {False})
        self.browser.find("#diagnostics summary").click()
        self.assertEqual(set(self.browser.run(visible)), {True})

    def test_everything_fits_the_screen(self) -> None:
        for report, name in ((self.small, "W" * 150), (self.large, "n1033")):
            for screen, scripts in ((PHONE, False), *((one, True) for one in SCREENS)):
                with self.subTest(page=report.page.name, screen=screen, scripts=scripts):
                    self.browser.open(report.page, screen, scripts)
                    if scripts:
                        self.search(name)
                    self.browser.run("document.querySelectorAll('details').forEach(fold => fold.open = true)")
                    self.assertLessEqual(self.browser.run("return document.documentElement.scrollWidth"), screen[0])
                    self.assertEqual(self.browser.run(MISFITS, screen[0]), [])


class FlowTests(unittest.TestCase):
    browser: Browser
    two: reports.LayeredReport
    many: reports.LayeredReport
    kinds: reports.LayeredReport

    # The title of the block under each point of the path that is drawn.
    STOPS = """
        document.querySelector(".flow").scrollIntoView();
        return [...document.querySelectorAll(".route .stop")].map(stop => {
            const { x, y } = stop.getPointAtLength(0).matrixTransform(stop.getScreenCTM());
            return document.elementFromPoint(x, y).textContent.split(":")[0];
        });
    """

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.driver.quit)
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.two, cls.many = reports.slices(folder, 2), reports.slices(folder, 86)
        cls.kinds = reports.slices(folder, 4, "categorical")

    def tearDown(self) -> None:
        self.assertEqual(self.browser.messages(), [])
        pages = {report.page.as_uri() for report in (self.two, self.many, self.kinds)}
        self.assertLessEqual({url.split("#")[0] for url in self.browser.requests()}, pages)

    def enter(self, selector: str, text: str) -> None:
        field = self.browser.find(selector)
        field.click()
        field.send_keys(Keys.CONTROL, "a")
        self.browser.command("Input.insertText", text=text)
        field.send_keys(Keys.ENTER)

    def assert_follows(self, report: reports.LayeredReport, name: str) -> None:
        self.assertEqual(self.browser.texts("#history b"), [name])
        self.assertEqual(
            self.browser.run(self.STOPS),
            [f"Community {label} in layer {layer}" for layer, label in report.history[name].items()])

    def test_the_blocks_are_the_communities_of_each_slice_with_scripts_off_too(self) -> None:
        for report in (self.two, self.many):
            self.browser.open(report.page, scripts=False)
            sizes = Counter(state for history in report.history.values() for state in history.items())
            self.assertCountEqual(
                self.browser.texts(".blocks title"),
                [f"Community {label} in layer {layer}: {size} nodes" for (layer, label), size in sizes.items()])
            self.assertTrue(self.browser.find(".flows path").is_displayed())
            self.assertEqual(self.browser.all("input, button"), [])

    def test_a_path_goes_through_the_communities_of_its_node(self) -> None:
        for report, gaps in ((self.two, 0), (self.many, 17)):
            self.browser.open(report.page)
            self.enter(".follow input", "ann")
            self.assert_follows(report, "Ann")
            self.assertEqual(len(self.browser.all(".route .absent")), gaps)
            self.assertEqual(len(self.browser.all(".route .step")), len(report.history["Ann"]) - 1 - gaps)
            self.assertEqual(
                self.browser.texts(".stay .community"), list(dict.fromkeys(report.history["Ann"].values())))
            self.assertIn(f"is {1 / (len(report.history['Ann']) - 1):.2f}.", self.browser.find("#history").text)
            self.browser.find("#history button").click()
            self.assertEqual(self.browser.all(".route path, #history *"), [])

    def test_the_nodes_that_change_are_offered_and_any_name_is_found_as_text(self) -> None:
        self.browser.open(self.two.page)
        self.assertEqual(self.browser.texts(".choices button"), ["Ann"])
        for name in reports.MARKUP:
            self.enter(".follow input", name)
            self.assert_follows(self.two, name)
        self.enter(".follow input", "nobody")
        self.assertEqual(self.browser.texts(".choices"), ["No such node."])
        self.assertNotEqual(self.browser.driver.title, "run")

    def test_the_diagram_and_the_explorer_open_each_other(self) -> None:
        self.browser.open(self.many.page)
        block = self.browser.all(".blocks rect")[100]
        title = block.get_attribute("textContent")
        block.click()
        self.assertEqual(self.browser.texts(".panel h3"), [title.split(" in layer")[0]])
        self.enter(".search input", "Ann@86")
        self.assert_follows(self.many, "Ann")

    def test_layers_with_no_order_have_no_bands_and_no_line(self) -> None:
        self.browser.open(self.kinds.page)
        self.enter(".follow input", "Ann")
        self.assert_follows(self.kinds, "Ann")
        self.assertEqual(self.browser.all(".flows path, .route .step, .route .absent"), [])

    def test_everything_fits_the_screen(self) -> None:
        for report in (self.two, self.many):
            for screen in (SCREENS[0], DESKTOP):
                with self.subTest(page=report.page.name, screen=screen):
                    self.browser.open(report.page, screen)
                    self.enter(".follow input", "WW")
                    self.assertLessEqual(self.browser.run("return document.documentElement.scrollWidth"), screen[0])
                    self.assertEqual(self.browser.run(MISFITS, screen[0]), [])


if __name__ == "__main__":
    unittest.main()
