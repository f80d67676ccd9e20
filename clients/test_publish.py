"""The script that publishes the samples, against a stand-in for GeoServer. Above all, it must not pass what has failed."""

import base64
import io
import os
import subprocess
import sys
import threading
import unittest
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

import served

PLUGIN = served.ROOT / "plugin/geoserver"
WORKSPACE = "/rest/workspaces/ridgeline"
PASSWORD = "sé:cret &"


class StandIn(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        path, query = unquote(url.path), {key: values[0] for key, values in parse_qs(url.query).items()}
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, answer = self.server.answer(self.command, path, query, body, self.headers["Authorization"])
        self.send_response(status)
        if status == 302:
            self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(answer)

    do_PUT = do_POST = do_GET

    def log_message(self, *_):
        pass


class GeoServer(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), StandIn)
        self.stored, self.executed, self.results = {}, [], {}
        self.capabilities = (200, b"<Identifier>ridgeline:Viewshed</Identifier>")
        self.blank_style = None

    def answer(self, method, path, query, body, login):
        if login != "Basic " + base64.b64encode(f"admin:{PASSWORD}".encode()).decode():
            return 401, b""
        if path == "/wms":
            return 200, b"\x89PNG" + (b"" if query["styles"] == self.blank_style else query["bbox"].encode())
        if path == "/wps" and method == "GET":
            return self.capabilities
        if path == "/wps":
            self.executed.append(next(file.stem for file in (PLUGIN / "requests").iterdir() if file.read_bytes() == body))
            return 200, self.results.get(self.executed[-1], b'{"features": [{}]}')
        if method == "GET":
            return 200 if path.removesuffix(".json") in self.stored else 404, b""
        if method == "POST" and not path.startswith("/rest/layers/"):
            path += "/" + query.get("name", "ridgeline")
            if path in self.stored:
                return 409, b""
        self.stored[path] = body
        return 201, b""


class PublishTest(unittest.TestCase):
    def setUp(self):
        self.server = GeoServer()
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.addCleanup(self.server.server_close)
        self.addCleanup(self.server.shutdown)

    def publish(self, password=PASSWORD):
        return subprocess.run(
            [sys.executable, PLUGIN / "publish.py", f"http://127.0.0.1:{self.server.server_port}/"],
            capture_output=True, text=True, env={**os.environ, "GEOSERVER_PASSWORD": password, "no_proxy": "*"},
        )

    def test_everything_is_published_and_checked_also_a_second_time(self):
        for _ in range(2):
            self.server.executed.clear()
            done = self.publish()
            self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        stored = self.server.stored
        self.assertCountEqual(self.server.executed, [file.stem for file in (PLUGIN / "requests").iterdir()])
        self.assertTrue(self.server.executed[0].startswith("Prepare"))
        for style in (PLUGIN / "styles").iterdir():
            self.assertEqual(stored[f"{WORKSPACE}/styles/{style.stem}"], style.read_bytes())
            self.assertEqual(f"ok      {style.stem}: drawn" in done.stdout, style.stem.startswith("live-"))
        self.assertEqual(stored[f"{WORKSPACE}/coveragestores/jacksboro/file.geotiff"], (served.DATA / "jacksboro.tif").read_bytes())
        roads = zipfile.ZipFile(io.BytesIO(stored[f"{WORKSPACE}/datastores/synthetic_roads/file.shp"]))
        self.assertIn("synthetic_roads.prj", roads.namelist())
        self.assertIn("/rest/resource/ridgeline/synthetic_layers.rvol", stored)

    def test_failures_that_come_with_status_200_fail_the_run(self):
        self.server.blank_style = "ridgeline:live-horizon"
        self.server.results = {
            "Viewshed": b"<ExecuteResponse><Status><ProcessFailed>No DEM.</ProcessFailed></Status></ExecuteResponse>",
            "Horizon": b'<ExceptionReport xmlns="urn:ows"><Exception>No layer.</Exception></ExceptionReport>',
            "Route": b'{"features": []}',
            "VolumeBox": b"<FeatureCollection/>",
            "Partition": b'{"features": [{',
        }
        done = self.publish()
        failed = dict(line.removeprefix("FAILED  ").split(": ", 1) for line in done.stdout.splitlines() if line.startswith("FAILED"))
        self.assertEqual(done.returncode, 1)
        self.assertCountEqual(failed, [*self.server.results, "live-horizon"])
        self.assertEqual((failed["Viewshed"], failed["Horizon"]), ("No DEM.", "No layer."))

    def test_nothing_is_written_without_the_password_or_the_plugin(self):
        self.assert_refused(self.publish("wrong"), "password is wrong")
        self.server.capabilities = (200, b"<Identifier>JTS:buffer</Identifier>")
        self.assert_refused(self.publish(), "offers no ridgeline process")
        self.server.capabilities = (302, b"")
        self.assert_refused(self.publish(), "has moved to /elsewhere")

    def assert_refused(self, done, message):
        self.assertEqual((done.returncode, self.server.stored), (2, {}))
        self.assertIn(message, done.stderr)
