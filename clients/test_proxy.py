"""The server behind nginx, on loopback, under a path and a port that are not its own."""

import json
import shutil
import socket
import subprocess
import tempfile
import time
import unittest
import urllib.error
import urllib.request
from pathlib import Path

from owslib.wps import ComplexDataInput, WebProcessingService

import served
from map_browser import DESK, Page, chromium

NGINX = shutil.which("nginx") or "/usr/sbin/nginx"
CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen 127.0.0.1:{port};
        location /terrain/ {{ proxy_pass {public}; }}
        location /unset/ {{ proxy_pass {plain}; }}
    }}
}}
"""


def is_listening(port):
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


class ProxyTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        plain = served.address()
        port = served.free_port()
        cls.origin = f"http://127.0.0.1:{port}"
        cls.url = cls.origin + "/terrain/"
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (folder / "nginx.conf").write_text(
            CONFIGURATION.format(port=port, public=served.address("--public-url", cls.url), plain=plain))
        nginx = cls.enterClassContext(subprocess.Popen([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]))
        cls.addClassCleanup(nginx.terminate)
        while nginx.poll() is None and not is_listening(port):
            time.sleep(0.05)

    def status_of_page_request(self, path, origin):
        request = urllib.request.Request(
            self.origin + path, (served.ROOT / "plugin/geoserver/requests/Viewshed.xml").read_bytes(), {"Origin": origin})
        try:
            with urllib.request.urlopen(request) as answer:
                return answer.status
        except urllib.error.HTTPError as refusal:
            return refusal.code

    def test_every_link_of_a_job_leads_through_the_proxy(self):
        wps = WebProcessingService(self.url + "wps")
        self.assertEqual({method["url"] for operation in wps.operations for method in operation.methods}, {self.url + "wps"})
        inputs = [("dem", ComplexDataInput("http://geoserver/wcs?coverageId=ridgeline__jacksboro")),
                  ("position", "POINT (-84.25 36.6)"), ("maxDistance", "500")]
        job = wps.execute("ridgeline:Viewshed", inputs, output=[("result", True, "application/json")])
        self.assertTrue(job.statusLocation.startswith(self.url), job.statusLocation)
        while not job.isComplete():
            time.sleep(0.05)
            job.checkStatus(sleepSecs=0)
        result, = job.processOutputs
        self.assertTrue(result.reference.startswith(self.url), result.reference)
        self.assertEqual(len(json.loads(result.retrieveData())["features"]), 1)

    def test_the_map_page_works_under_the_path(self):
        with tempfile.TemporaryDirectory() as downloads, chromium(downloads) as browser:
            page = Page(browser, self.url, DESK)
            self.assertRegex(page.open(tool="viewshed", dem="jacksboro", observers="36.585,-84.265"), "km² in sight$")
            page.wait_for_tiles()
            self.assertEqual(page.errors(), [])
            fetched = page.script("return performance.getEntriesByType('resource').map(entry => entry.name)")
            self.assertIn(self.url + "wps", fetched)
            self.assertEqual([address for address in fetched if not address.startswith(self.url)], [])

    def test_only_the_page_at_the_public_url_is_answered(self):
        self.assertEqual(self.status_of_page_request("/terrain/wps", self.origin), 200)
        self.assertEqual(self.status_of_page_request("/terrain/wps", "http://elsewhere.invalid"), 403)
        self.assertEqual(self.status_of_page_request("/unset/wps", self.origin), 403)
