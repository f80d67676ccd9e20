"""The map page in headless Chromium. RIDGELINE_SCREENSHOT names a file for a picture of it."""

import json
import os
import shutil
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

import served


class MapPageTest(unittest.TestCase):
    def setUp(self):
        self.downloads = Path(self.enterContext(tempfile.TemporaryDirectory()))
        options = webdriver.ChromeOptions()
        options.add_experimental_option("prefs", {"download.default_directory": str(self.downloads)})
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        for flag in ("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1100,900",
                     "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
            options.add_argument(flag)
        self.browser = self.enterContext(webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options))
        self.browser.get(served.address())
        self.wait(lambda: self.browser.execute_script("return document.querySelector('img')?.naturalWidth"))

    def wait(self, condition):
        return WebDriverWait(self.browser, 60, 0.1).until(lambda browser: condition())

    def status(self, wanted):
        return self.wait(lambda: wanted in (text := self.browser.find_element(By.ID, "status").text) and text)

    def click(self, x, y):
        chain = webdriver.ActionChains(self.browser)
        chain.move_to_element_with_offset(self.browser.find_element(By.ID, "map"), x, y).click().perform()

    def test_an_observer_is_placed_dragged_and_downloaded(self):
        self.click(60, -40)
        first = self.status("are visible")
        pin = self.browser.find_element(By.CLASS_NAME, "pin")
        webdriver.ActionChains(self.browser).click_and_hold(pin).move_by_offset(-40, 9).move_by_offset(-50, 50).release().perform()
        self.wait(lambda: self.status("are visible") != first)
        self.assertTrue(self.browser.execute_script(
            "const c = document.getElementById('skyline'); return c.getContext('2d').getImageData(99, c.height - 25, 1, 1).data[3]"))
        if "RIDGELINE_SCREENSHOT" in os.environ:
            self.browser.save_screenshot(os.environ["RIDGELINE_SCREENSHOT"])
        self.browser.find_element(By.ID, "download").click()
        saved = self.wait(lambda: next(self.downloads.glob("Viewshed.geojson"), None))
        self.assertEqual(json.loads(saved.read_text())["features"][0]["geometry"]["type"], "MultiPolygon")
        self.assertEqual(self.browser.get_log("browser"), [])

    def test_paths_routes_and_parts_are_shown(self):
        tools = Select(self.browser.find_element(By.ID, "tool"))
        for tool in ("GeodesicPath", "LeastCostPath", "Route"):
            tools.select_by_value(tool)
            self.status("two points")
            self.click(-90, 0)
            self.click(80, 60)
            self.assertRegex(self.status(" km"), r"^\d+\.\d\d km")
        tools.select_by_value("Partition")
        self.assertEqual(self.status("parts"), "8 parts.")
        self.assertEqual(self.browser.get_log("browser"), [])
