"""Drives the map page in headless Chromium as a person would: with a mouse on a desk, and a finger on a phone."""

import math
import os
import shutil
import urllib.parse
from typing import NamedTuple

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait


class Screen(NamedTuple):
    name: str
    width: int
    height: int
    is_touched: bool


DESK = Screen("desk", 1200, 750, False)
PHONE = Screen("phone", 390, 760, True)


def chromium(downloads):
    options = webdriver.ChromeOptions()
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for flag in ("--headless=new", "--disable-gpu", "--disable-dev-shm-usage", "--disable-background-networking",
                 "--disable-component-update", "--disable-sync", "--no-first-run", "--force-prefers-reduced-motion",
                 "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def world_pixels(zoom, lat, lon):
    side = 256 * 2 ** zoom
    return side * (lon / 360 + 0.5), side * (0.5 - math.asinh(math.tan(math.radians(lat))) / (2 * math.pi))


class Page:
    def __init__(self, browser, url, screen):
        self.browser, self.url, self.screen = browser, url, screen
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": screen.width, "height": screen.height, "deviceScaleFactor": 1, "mobile": screen.is_touched})
        browser.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": screen.is_touched})
        # The page chooses some of its sizes as it loads.
        if browser.execute_script("return window.loadedFor") != screen.name:
            browser.get("about:blank")

    def open(self, **state):
        """As a link does that is pasted over an open page, which is quicker than loading that anew."""
        fragment = "#" + urllib.parse.urlencode(state)
        if not self.browser.current_url.startswith(self.url):
            return self.load(self.url + fragment)
        self.unfold(False)
        self.script("""
            document.querySelector("dialog").close();
            document.activeElement.blur();
            await new Promise(done => { addEventListener("popstate", done, {once: true}); location.hash = arguments[0]; });""", fragment)
        return self.status()

    def load(self, link):
        self.browser.get("about:blank")
        self.browser.get(link)
        self.script("window.loadedFor = arguments[0]", self.screen.name)
        return self.status()

    def wait(self, condition):
        return WebDriverWait(self.browser, 90, 0.05).until(lambda browser: condition())

    def script(self, source, *arguments):
        return self.browser.execute_script(source, *arguments)

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())", selector)

    def status(self, wanted=""):
        """The headline, once all work is done and it has some words in it."""
        done = "#result[aria-busy=false] #status"
        return self.wait(lambda: next((text for text in self.texts(done) if wanted in text), None))

    def facts(self):
        return dict(zip(self.texts("#result dt"), self.texts("#result dd")))

    def state(self):
        return dict(urllib.parse.parse_qsl(self.script("return location.hash.slice(1)"), keep_blank_values=True))

    def points(self, role):
        return [[float(number) for number in point.split(",")] for point in self.state()[role].split(";")]

    def box(self, selector):
        return self.script("return document.querySelector(arguments[0]).getBoundingClientRect().toJSON()", selector)

    def spot_in(self, selector, across=0.5, down=0.5):
        box = self.box(selector)
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def spot_of(self, lat, lon):
        zoom, *middle = map(float, self.state()["at"].split("/"))
        return tuple(on_screen + place - centre for on_screen, place, centre in zip(
            self.spot_in("#map"), world_pixels(zoom, lat, lon), world_pixels(zoom, *middle)))

    def _pointer(self, phase, spot, is_down=True):
        x, y = spot
        if self.screen.is_touched:
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {
                "type": {"down": "touchStart", "move": "touchMove", "up": "touchEnd"}[phase],
                "touchPoints": [] if phase == "up" else [{"x": x, "y": y}]})
        else:
            self.browser.execute_cdp_cmd("Input.dispatchMouseEvent", {
                "type": {"down": "mousePressed", "move": "mouseMoved", "up": "mouseReleased"}[phase], "x": x, "y": y,
                "button": "left" if is_down else "none", "buttons": int(is_down and phase != "up"), "clickCount": 1})

    def tap(self, spot):
        self._pointer("down", spot)
        self._pointer("up", spot)

    def point_at(self, spot):
        if self.screen.is_touched:
            self.tap(spot)
        else:
            self._pointer("move", spot, is_down=False)

    def step(self, action):
        """Does what changes more of the address than the view, and gives the headline that follows."""
        before = {**self.state(), "at": ""}
        action()
        self.wait(lambda: {**self.state(), "at": ""} != before)
        return self.status()

    def place(self, lat, lon):
        return self.step(lambda: self.tap(self.spot_of(lat, lon)))

    def hold_and_move(self, start, end):
        self._pointer("down", start)
        for share in (0.5, 1):
            self._pointer("move", [one + share * (other - one) for one, other in zip(start, end)])

    def drop(self, spot):
        return self.step(lambda: self._pointer("up", spot))

    def press(self, label):
        self.browser.find_element(By.XPATH, f"//button[normalize-space()='{label}' or @aria-label='{label}']").click()

    def unfold(self, wanted=True):
        """A phone shows either the settings or the chart."""
        if self.screen.is_touched and (self.find("#fold").get_attribute("aria-expanded") == "true") != wanted:
            self.find("#fold").click()
            self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")

    def type(self, selector, text):
        self.unfold()
        self.find(selector).send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE, Keys.ENTER)

    def fill(self, name, value):
        self.unfold()
        control = self.find(f"[name={name}]")
        if control.tag_name == "select":
            return self.step(lambda: Select(control).select_by_value(value))
        return self.step(lambda: self.type(f"[name={name}]", value))

    def share_painted(self, selector):
        return self.script("""
            const canvas = document.querySelector(arguments[0]);
            const bytes = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data ?? [0];
            let painted = 0;
            for (let at = 3; at < bytes.length; at += 4) painted += bytes[at] > 0;
            return 4 * painted / bytes.length;""", selector)

    def wait_for_tiles(self):
        self.wait(lambda: self.script("return [...document.images].every(image => image.complete)"))

    def errors(self):
        return [entry["message"] for entry in self.browser.get_log("browser")]
