"""The map page in headless Chromium. RIDGELINE_SCREENSHOTS names a folder for a picture of each test's end."""

import atexit
import contextlib
import functools
import http.server
import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
import threading
import unittest
import urllib.request
import zipfile
from pathlib import Path

import numpy
from osgeo import gdal, ogr
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

import served
from map_browser import DESK, PHONE, Page, chromium

HILL = "36.585,-84.265"
TOWN = {"network": "synthetic_town", "sources": "36.595,-84.268", "at": "13/36.603/-84.255"}
WINTER_MORNING = "2026-12-21T10:00:00-05:00"

# Markup, and all that is special to a shell, an address and XML.
ODD_LAYER = "-<img src=x onerror=alert(1)> it's $(a) & #b"
ODD_NAME = "<b>Tom & 'Ann'</b>"
CREDIT = "<i>Tiles</i> & co"


class Tiles(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "image/svg+xml")
        self.end_headers()
        self.wfile.write(b'<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><circle r="99" fill="tan"/></svg>')

    def log_message(self, *arguments):
        pass


def layer_of(properties, kind, coordinates):
    feature = {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
    return json.dumps({"type": "FeatureCollection", "features": [feature]})


@functools.cache
def stage():
    """The browser, the server's address, and a folder with its data and the downloads, which all tests share."""
    stack = contextlib.ExitStack()
    atexit.register(stack.close)
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    data = shutil.copytree(served.DATA, folder / "data")
    (data / f"{ODD_LAYER}.geojson").write_text(layer_of({"id": ODD_NAME, "name": ODD_NAME}, "Point", [-84.25, 36.6]))
    block = [[[-84.262, 36.58], [-84.26, 36.58], [-84.26, 36.59], [-84.262, 36.59], [-84.262, 36.58]]]
    (data / "block.geojson").write_text(layer_of({"height": 400}, "Polygon", block))
    gdal.Translate(str(data / "taveuni.tif"), str(data / "jacksboro.tif"), outputBounds=[179.85, -16.6, 180.15, -16.9])
    gdal.Warp(str(data / "taveuni_grid.tif"), str(data / "taveuni.tif"), dstSRS="EPSG:3460", dstNodata=-9999)
    tiles = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Tiles)
    threading.Thread(target=tiles.serve_forever, daemon=True).start()
    basemap = f"http://127.0.0.1:{tiles.server_port}/{{z}}/{{x}}/{{y}}.svg"
    url = served.address("--basemap", basemap, "--basemap-credit", CREDIT, data=data, java_options=served.QUICK_COMPILER)
    return stack.enter_context(chromium(folder)), url, folder


def number_in(text):
    return float(re.search(r"\d[\d,.]*", text)[0].replace(",", ""))


class PageTest(unittest.TestCase):
    screen = DESK

    def setUp(self):
        browser, url, self.folder = stage()
        self.page = Page(browser, url, self.screen)

    def tearDown(self):
        if "RIDGELINE_SCREENSHOTS" in os.environ:
            self.page.wait_for_tiles()
            name = f"{self.screen.name}-{self._testMethodName.removeprefix('test_')}.png"
            self.page.browser.save_screenshot(Path(os.environ["RIDGELINE_SCREENSHOTS"]) / name)
        self.assertEqual(self.page.errors(), [])
        self.assertEqual(self.page.script("return document.documentElement.scrollWidth"), self.screen.width)

    def open(self, **state):
        return self.page.open(**{"basemap": "off", **state})

    def download(self, label, name):
        self.page.press(label)
        saved = self.page.wait(lambda: next((file for file in self.folder.glob(name) if file.stat().st_size), None))
        self.addCleanup(saved.unlink)
        return saved


class ToolsOnADeskTest(PageTest):
    def test_viewshed(self):
        page = self.page
        self.assertEqual(self.open(observerHeight=60), "Click the map to place the observer.")
        self.assertGreater(page.box("#map")["height"], self.screen.height / 2)
        first = page.place(36.6, -84.25)
        self.assertRegex(first, r"^[\d.]+ km² in sight$")
        page.wait(lambda: re.match(r"36\.\d{5}, -84\.\d{5} · \d{3} m", page.texts("#pointer")[0]))

        hill = page.spot_of(36.585, -84.265)
        page.hold_and_move(page.spot_in(".pin"), hill)
        page.wait(lambda: page.texts("#status") != [first])
        page.drop(hill)
        self.assertAlmostEqual(page.points("observers")[0][1], -84.265, delta=0.001)

        page.point_at(page.spot_in("#chart", 0.3, 0.3))
        in_panorama = page.wait(lambda: next((text for text in page.texts("#reading") if "A ridge" in text), None))
        cursor, ridge = page.spot_in("#cursor"), page.spot_in(".mark")
        metres_per_pixel = 125_700 / 2 ** int(page.state()["at"].split("/")[0])
        pixels = abs(complex(*ridge) - complex(*page.spot_in(".pin")))
        self.assertAlmostEqual(pixels * metres_per_pixel / 1000, number_in(in_panorama), delta=0.2)
        page.point_at(page.spot_in("#chart", 0.8, 0.3))
        page.wait(lambda: page.spot_in("#cursor") != cursor)
        page.point_at(ridge)
        page.wait(lambda: abs(page.spot_in("#cursor")[0] - cursor[0]) < 5)

    def test_several_observers(self):
        page = self.page
        whole = self.open(observers=HILL, maxDistance=6000, observerHeight=60)
        self.assertLess(number_in(page.fill("azimuthTo", "90")), number_in(whole))
        page.press("Add observer")
        page.step(lambda: page.type("input[aria-label='Observer 2']", "36°33'N 84°12'36\"W"))
        self.assertEqual(page.points("observers")[1], [36.55, -84.21])
        low = page.facts()
        page.step(lambda: page.type("[aria-label='Eye height of Observer 2']", "300"))
        self.assertEqual(page.facts()["Observer 1"], low["Observer 1"])
        self.assertGreater(number_in(page.facts()["Observer 2"]), number_in(low["Observer 2"]))

    def test_sight_line(self):
        page = self.page
        self.assertEqual(self.open(tool="sight-line", observers=HILL, frequency=400), "Click the map to place the target.")
        self.assertEqual(page.place(36.65, -84.32), "The target is hidden")
        needed = number_in(page.facts()["It must be higher by"])
        self.assertEqual(page.fill("targetHeight", str(needed + 1)), "The target is in sight")
        page.unfold(False)
        page.wait(lambda: page.share_painted("#chart") > 0.1)

    def test_shadows(self):
        page = self.page
        morning = self.open(tool="shadows", time=WINTER_MORNING, timeZone="America/New_York", observers=HILL)
        self.assertRegex(morning, "km² in shade at 10:00")
        self.assertRegex(page.facts()["Sun at the spot"], r"^0[78]:\d\d to 1[5-7]:\d\d")
        noon = page.step(lambda: page.tap(page.spot_in("[name=clock]", 0.52)))
        self.assertRegex(noon, "in shade at 12:")
        self.assertLess(number_in(noon), number_in(morning))

    def test_hours_of_sun(self):
        page = self.page
        winter = self.open(tool="sun-hours", dem="synthetic_site", **{"from": "2026-12-21"})
        self.assertRegex(winter, r"to 9\.\d hours of sun$")
        page.wait(lambda: page.script("return [...document.images].some(tile => tile.src.includes('result') && tile.naturalWidth)"))
        self.assertRegex(page.fill("to", "2026-12-30"), r"to 9\d(\.\d)? hours of sun$")
        self.assertEqual(page.facts(), {"Days": "2026-12-21 to 2026-12-30"})

    def test_walks(self):
        page = self.page
        self.open(tool="walk", at="13/36.595/-84.255", sources=HILL)
        self.assertRegex(page.place(36.605, -84.245), r"min, [\d.]+ km$")
        walked = number_in(page.status().split(",")[1])
        page.point_at(page.spot_in("#chart"))
        page.wait(lambda: "the ground is at" in page.texts("#reading")[0] and page.texts(".mark"))
        self.assertLess(number_in(page.step(lambda: page.press("Shortest"))), walked)
        self.assertRegex(page.step(lambda: page.press("Corridor")), "km² on walks within 5% of the best")
        self.assertEqual(number_in(page.facts()["Best walk"].split(",")[1]), walked)

    def test_catchments(self):
        self.assertRegex(self.open(tool="catchments", at="12/36.595/-84.255", sources=HILL), "km² within 1 h$")
        self.page.unfold()
        self.page.press("Add source")
        self.page.unfold(False)
        both = self.page.place(36.61, -84.24)
        self.assertAlmostEqual(sum(map(number_in, self.page.facts().values())), number_in(both), delta=0.15)
        self.assertIn("Up to 15 min", self.page.texts("#legend li"))
        self.assertRegex(self.page.fill("model", "distance"), "km² within 4 km$")

    def test_route(self):
        page = self.page
        self.open(tool="route", **TOWN)
        by_car = page.place(36.6, -84.24)
        self.assertEqual(page.state()["profile"], "car")
        page.point_at(page.spot_in("#chart"))
        page.wait(lambda: page.texts(".mark"))
        self.assertNotEqual(page.step(lambda: page.tap(page.spot_in(".mark"))), by_car)
        self.assertGreater(number_in(page.facts()["The closures add"]), 0)
        self.assertEqual(page.step(lambda: page.tap(page.spot_in(".pin[title='Closure 1']"))), by_car)
        self.assertGreater(number_in(page.fill("profile", "bicycle")), number_in(by_car))

    def test_service_area(self):
        near = self.open(tool="service-area", limits="1,2", **TOWN)
        self.assertRegex(near, "km of road within 2 min")
        self.page.fill("limits", "2,4")
        self.assertTrue(near.startswith(self.page.facts()["Road within 2 min"]))

    def test_partition(self):
        self.assertEqual(self.open(tool="partition", maxError=40), "8 parts")
        self.assertEqual(self.page.fill("parts", "3"), "3 parts")

    def test_any_process(self):
        page = self.page
        self.open(tool="process", process="VisibilityRaster", observers=HILL, maxDistance=5000)
        page.fill("measure", "heightNeeded")
        page.unfold(False)
        page.press("Run")
        self.assertRegex(page.status("values"), "^Visibility raster: values from 0 to")
        page.wait(lambda: page.script("return document.querySelector('.leaflet-rasters-pane img')?.naturalWidth"))
        page.press("Export")
        self.assertIn("--measure heightNeeded", page.texts(".command")[0])
        self.assertRegex(self.download("GeoTIFF", "visibility-raster.tif").read_bytes()[:2], b"II|MM")


class ToolsOnAPhoneTest(ToolsOnADeskTest):
    screen = PHONE


class WholePageTest(PageTest):
    def test_a_link_shows_the_same_and_back_undoes(self):
        page = self.page
        first = self.open(observers=HILL, maxDistance=3000)
        view = page.state()["at"]
        page.find(".leaflet-control-zoom-in").click()
        page.wait(lambda: page.state()["at"] != view)
        radius = page.spot_in(".pin[title=Radius]")
        page.hold_and_move(radius, page.spot_of(36.54, -84.265))
        wider = page.drop(page.spot_of(36.54, -84.265))
        self.assertAlmostEqual(float(page.state()["maxDistance"]), 5000, delta=100)
        link, pin = page.browser.current_url, page.spot_in(".pin")
        self.assertEqual(page.step(page.browser.back), first)
        self.assertEqual(page.load(link), wider)
        self.assertEqual(page.spot_in(".pin"), pin)

    def test_the_keyboard_alone_will_do(self):
        page = self.page
        self.open(maxDistance=3000)

        def keys(*pressed):
            ActionChains(page.browser).send_keys(*pressed).perform()

        def tab_to(selector):
            page.wait(lambda: keys(Keys.TAB) or page.script("return document.activeElement.matches(arguments[0])", selector))

        tab_to("#map")
        page.step(lambda: keys(Keys.ENTER))
        (lat, lon), = page.points("observers")
        tab_to(".pin[title='Observer 1']")
        page.step(lambda: keys(Keys.RIGHT, Keys.RIGHT))
        self.assertAlmostEqual(page.points("observers")[0][0], lat, places=5)
        self.assertGreater(page.points("observers")[0][1], lon)
        tab_to("#chart")
        keys(Keys.RIGHT)
        self.assertIn("A ridge", page.texts("#reading")[0])
        page.find(".pin[title='Observer 1']").send_keys(Keys.DELETE)
        self.assertEqual(page.status("Click"), "Click the map to place the observer.")

    def test_the_download_the_command_and_the_request_agree(self):
        page = self.page
        self.open(observers=f"{HILL},45;36.6,-84.25", maxDistance=2000, obstacles="block", obstacleHeightField="height")
        page.press("Export")

        def areas(text):
            return [feature["properties"]["area"] for feature in json.loads(text)["features"]]

        shown = areas(self.download("GeoJSON", "viewshed.geojson").read_text())
        self.assertEqual(len(shown), 2)
        with zipfile.ZipFile(self.download("Shapefile", "viewshed.zip")) as archive:
            self.assertIn("result.shp", archive.namelist())
        with urllib.request.urlopen(page.url + "wps", page.texts(".request")[0].encode()) as answer:
            self.assertEqual(areas(answer.read()), shown)
        self.assertEqual(self.run_command("SELECT area FROM viewshed"), shown)

    def test_ground_across_180_degrees_is_whole(self):
        page = self.page
        for dem in "taveuni", "taveuni_grid":
            with self.subTest(dem):
                self.assertIn("in sight", page.load(f"{page.url}#dem={dem}&observers=-16.75,-179.99&observerHeight=200"))
                self.assertGreaterEqual(int(page.state()["at"].split("/")[0]), 9)
                whole, pin = page.box("#map"), page.box(".pin")
                self.assertAlmostEqual(pin["x"], whole["x"] + whole["width"] / 2, delta=60)
                page.wait(lambda: page.share_painted(".leaflet-overlay-pane canvas") > 0.003)
                tiles = [image.rect for image in page.browser.find_elements("css selector", ".leaflet-relief-pane img")]
                self.assertGreater(max(tile["x"] + tile["width"] for tile in tiles), pin["x"] + 100)
                self.assertLess(min(tile["x"] for tile in tiles), pin["x"] - 100)

    def test_a_walk_across_180_degrees_is_one_track(self):
        self.page.load(f"{self.page.url}#dem=taveuni&tool=walk&sources=-16.75,179.995&targets=-16.75,-179.995")
        self.page.press("Export")
        (walk,) = json.loads(self.download("GeoJSON", "least-cost-path.geojson").read_text())["features"]
        self.assertEqual(walk["geometry"]["type"], "MultiLineString")
        track = ogr.Open(str(self.download("GPX", "least-cost-path.gpx")))
        longitudes = [point.geometry().GetX() for point in track.GetLayerByName("track_points")]
        numpy.testing.assert_allclose([longitudes[0], longitudes[-1]], [179.995, -179.995])

    def test_a_walk_is_saved_as_a_track_that_gdal_reads(self):
        self.open(tool="walk", sources=HILL, targets="36.605,-84.245")
        self.page.press("Export")
        (walk,) = json.loads(self.download("GeoJSON", "least-cost-path.geojson").read_text())["features"]
        track = ogr.Open(str(self.download("GPX", "least-cost-path.gpx")))
        points = [[*point.geometry().GetPoint_2D(), point["ele"]] for point in track.GetLayerByName("track_points")]
        line = numpy.array(walk["geometry"]["coordinates"])
        numpy.testing.assert_array_less(abs(points - line).max(axis=0), [1e-7, 1e-7, 0.051])

    def run_command(self, query):
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(self.folder / "data", folder, dirs_exist_ok=True)
            subprocess.run(["sh", "-ec", self.page.texts(".command")[0]], cwd=folder, check=True, stdout=subprocess.DEVNULL,
                           env={**os.environ, "PATH": f"{served.ROOT}{os.pathsep}{os.environ['PATH']}"})
            with contextlib.closing(sqlite3.connect(next(Path(folder).glob("*.gpkg")))) as written:
                return [value for value, in written.execute(query)]

    def test_names_stay_text(self):
        page = self.page
        page.open(tool="process", process="LineOfSight", observers=ODD_LAYER, targets=HILL, ran="true")
        self.assertIn(ODD_NAME, page.texts("td"))
        page.wait(lambda: page.texts(".name") == [ODD_NAME])
        page.point_at(page.spot_of(36.5925, -84.2575))
        page.wait(lambda: any(ODD_NAME in text for text in page.texts(".leaflet-tooltip")))
        self.assertEqual(page.state()["observers"], ODD_LAYER)
        self.assertEqual(page.texts("#credit"), [CREDIT])
        page.wait(lambda: page.script("return document.querySelector('.leaflet-basemap-pane img')?.naturalWidth"))
        page.press("Export")
        self.assertEqual(page.texts("img[src=x], #map b, td b, #credit i"), [])
        self.assertEqual(self.run_command('SELECT observer FROM "line-of-sight"'), [ODD_NAME])

    def test_faults_are_told_in_plain_words(self):
        page = self.page
        self.assertEqual(self.open(tool="walk", sources=HILL, targets="36.9,-84.2"), "The destination is outside the terrain.")
        page.type("input[aria-label=Destination]", "the pub")
        self.assertRegex(page.status("pub"), "^“the pub” is not a place. Type a latitude")
        self.assertEqual(page.fill("maxSlope", "steep"), "“Steepest grade” must be a number, not steep.")
        self.assertEqual(self.open(observers="36.9,-84.2"), "Observer 1 is outside the terrain.")
        self.open(tool="route", network="synthetic_roads", sources=HILL, targets="36.6,-84.24")
        self.assertEqual((page.state()["onewayField"], page.texts(".note")), ("oneway", []))
        page.fill("onewayField", "")
        self.assertRegex(page.texts(".note")[0], "^One-way streets are ignored")
        self.assertRegex(self.open(dem="gone"), "^There is no raster layer named gone")
        self.assertTrue(all("layer=gone" in error for error in page.errors()))

    def test_the_sketch_follows_the_slider_and_is_close_to_the_exact_shade(self):
        page = self.page
        self.open(tool="shadows", time=WINTER_MORNING, at="14/36.585/-84.265", obstacles="block", obstacleHeightField="height")
        exact = page.script("""
            const canvas = document.querySelector(".leaflet-overlay-pane canvas");
            const [own, map] = [canvas, document.getElementById("map")].map(element => element.getBoundingClientRect());
            const bytes = canvas.getContext("2d").getImageData(map.x - own.x, map.y - own.y, map.width, map.height).data;
            return bytes.filter((opacity, at) => at % 4 === 3 && opacity > 64).length / (bytes.length / 4);""")
        # The state moves as in a drag of the slider, but never comes to rest.
        page.script("import('./state/address.js').then(({pass}) => pass({time: '2026-12-21T10:01:00-05:00'}))")
        self.assertAlmostEqual(page.wait(lambda: page.share_painted(".sketch")), exact, delta=0.15 * exact)
        self.assertEqual(page.texts("#status"), ["A sketch of the shade at 10:01"])
        page.script("import('./state/address.js').then(({pass}) => pass({time: '2026-12-21T23:00:00-05:00'}))")
        page.wait(lambda: page.share_painted(".sketch") == 1)

    def test_places_are_read_as_people_type_them(self):
        self.open()
        south_west = {"lat": -46.5, "lng": -7.26}
        places = {
            "-46.5, -7.26": south_west, "−46.5 −7.26": south_west, "46°30'S 7°15'36\"W": south_west, "7.26w,46.5s": south_west,
            "S 46 30 W 7 15.6": south_west, "398194 3801420": [398194, 3801420],
            "95, 10": None, "46°75'S 7°W": None, "46N 7S": None, "-46S 7W": None, "46,5 7,26": None, "46.5": None,
        }
        read = self.page.script("""
            const {parsePlace} = await import("./text/coordinates.js");
            return arguments[0].map(parsePlace);""", list(places))
        self.assertEqual(dict(zip(places, read)), places)

    def test_every_process_has_a_form_with_all_its_inputs(self):
        page = self.page
        with urllib.request.urlopen(page.url + "catalogue") as answer:
            processes = json.load(answer)["processes"]
        points = {"observers", "sources", "targets", "via", "candidates"}
        for process in processes:
            self.open(tool="process", process=process["name"], dem="")
            shown = page.script("return [...document.querySelectorAll('#settings [name]')].map(control => control.name)")
            self.assertEqual({each["name"] for each in process["inputs"]} - set(shown) - points, set(), process["name"])
