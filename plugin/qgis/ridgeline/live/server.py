"""A warm Ridgeline on loopback that holds one DEM, and the views that it is asked for."""

import csv
import http.client
import io
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Dict, List, NamedTuple, Optional
from urllib.parse import urlencode
from xml.etree import ElementTree

from osgeo import ogr
from qgis import core

from ..engine import Engine
from ..rasters import Raster

HOST = "127.0.0.1"
LONGEST_WKT = 2**31 - 1
LABELS = {"`dem`": "the DEM", "`observers`": "the pointer"}


class Eye(NamedTuple):
    """A place in the DEM's CRS, with a height and a range in metres."""

    x: float
    y: float
    height: float
    max_distance: Optional[float]


class Shape(NamedTuple):
    geometry: core.QgsGeometry
    attributes: Dict[str, str]


class View(NamedTuple):
    eye: Eye
    viewshed: List[Shape]
    skyline: List[Shape]


class Refusal(Exception):
    """There is no view from this eye, though there may be from the next."""


class Server:
    """It is ready when it has been made, which takes seconds, and runs until it is closed."""

    def __init__(self, dem: Raster, feedback: core.QgsFeedback) -> None:
        with ExitStack() as resources:
            engine = Engine()
            folder = resources.enter_context(tempfile.TemporaryDirectory(prefix="ridgeline-"))
            dem.copy_to(Path(folder, "dem.tif"), feedback)
            self._requests = resources.enter_context(ThreadPoolExecutor(2))
            self._running = resources.enter_context(engine.start(["serve", f"--host={HOST}", "--port=0", f"--data={folder}"]))
            said = []
            for line in self._running.lines(feedback):
                address = re.match(r"Serving \S+:(\d+)/", line)
                if address:
                    self._port = int(address[1])
                    self._resources = resources.pop_all()
                    return
                said.append(line)
            raise core.QgsProcessingException("Ridgeline did not start. " + " ".join(said))

    def interrupt(self) -> None:
        """Makes a view that another thread waits for fail."""
        self._running.stop()

    def close(self) -> None:
        self._resources.close()

    def view(self, eye: Eye) -> View:
        viewshed, skyline = (self._requests.submit(self._shapes, process, eye) for process in ("Viewshed", "Horizon"))
        return View(eye, viewshed.result(), skyline.result())

    def _shapes(self, process: str, eye: Eye) -> List[Shape]:
        inputs = ["dem=dem", f"observers=POINT({eye.x!r} {eye.y!r})@mimeType=application/wkt", f"observerHeight={eye.height!r}"]
        inputs += [f"maxDistance={eye.max_distance!r}"] if eye.max_distance else []
        query = {"service": "WPS", "version": "1.0.0", "request": "Execute", "identifier": process, "DataInputs": ";".join(inputs)}
        # CSV has the attributes, and unlike GeoJSON stays in the DEM's CRS. Unlike urllib, this client asks no proxy.
        with closing(http.client.HTTPConnection(HOST, self._port)) as connection:
            connection.request("GET", "/wps?" + urlencode({**query, "RawDataOutput": "result@mimeType=text/csv"}))
            answer = connection.getresponse().read().decode("utf-8-sig")
        if answer.startswith("<"):
            message = "".join(ElementTree.fromstring(answer).itertext()).strip()
            raise Refusal(re.sub(r"`\w+`", lambda name: LABELS.get(name[0], name[0]), message))
        csv.field_size_limit(LONGEST_WKT)
        return [Shape(_geometry(row.pop("WKT")), row) for row in csv.DictReader(io.StringIO(answer))]


def _geometry(wkt: str) -> core.QgsGeometry:
    """OGR parses a long text much faster than QGIS does."""
    geometry = core.QgsGeometry()
    if wkt:
        geometry.fromWkb(bytes(ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkb()))
    return geometry
