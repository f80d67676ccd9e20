"""Every process through OWSLib, with results opened by GDAL."""

import json
import time
import unittest

from osgeo import gdal
from owslib.wps import ComplexDataInput, WebProcessingService

import served

gdal.UseExceptions()


def wkt(text):
    return ComplexDataInput(text, mimeType="application/wkt")


DEM = [("dem", ComplexDataInput("http://geoserver/wcs?coverage=jacksboro"))]
TOWERS = ComplexDataInput("http://geoserver/wfs?typeName=synthetic_observers")
EYES = DEM + [("observers", TOWERS), ("maxDistance", "3000")]
PAIR = [("sources", wkt("POINT (-84.25 36.6)")), ("targets", ComplexDataInput(
    json.dumps({"type": "Point", "coordinates": [-84.22, 36.62]}), mimeType="application/json"))]
ROADS = [("network", ComplexDataInput("http://geoserver/wfs?typeName=synthetic_roads"))]
VOLUME = [("volume", "synthetic_layers")]
INPUTS = {
    "Triangulate": DEM + [("maxPoints", "100")],
    "Viewshed": EYES,
    "Horizon": EYES,
    "HorizonProfile": EYES,
    "LineOfSight": DEM + [("observers", TOWERS), ("targets", TOWERS)],
    "VisibilityRaster": EYES,
    "SiteObservers": DEM + [("count", "2"), ("maxDistance", "2000")],
    "TotalViewshed": DEM + [("maxDistance", "300")],
    "Shadow": DEM + [("time", "2026-12-21T10:30-05:00")],
    "Sunlight": EYES + [("from", "2026-12-21")],
    "SunHours": DEM + [("from", "2026-12-21"), ("directions", "16")],
    "SkyView": DEM + [("directions", "8")],
    "GeodesicPath": DEM + PAIR,
    "GeodesicDistance": DEM + PAIR[:1],
    "LeastCostPath": DEM + PAIR,
    "Corridor": DEM + PAIR,
    "Panorama": EYES,
    "Partition": ROADS + [("parts", "3")],
    "PrepareTerrain": DEM,
    "PrepareRouting": ROADS,
    "Route": ROADS + PAIR,
    "DistanceMatrix": ROADS + PAIR,
    "ServiceArea": ROADS + PAIR[:1] + [("limits", "3000")],
    "VolumeSection": VOLUME + [("line", wkt("LINESTRING (740000 4050000, 750000 4056000)"))],
    "VolumeBox": VOLUME + [("box", "745000,4052000,-1000,747000,4054000,0")],
    "VolumeProbe": VOLUME + [("path", wkt("LINESTRING Z (746100 4053200 1000, 746300 4053100 -3000)"))],
}


class OwsLibTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.wps = WebProcessingService(served.address() + "wps")

    def finish(self, name, inputs, output):
        job = self.wps.execute("ridgeline:" + name, inputs, output=output)
        while not job.isComplete():
            time.sleep(0.05)
            job.checkStatus(sleepSecs=0)
        return job

    def test_every_process_is_described_and_runs(self):
        self.assertEqual({process.identifier for process in self.wps.processes}, {"ridgeline:" + name for name in INPUTS})
        for name, inputs in INPUTS.items():
            with self.subTest(name):
                described = self.wps.describeprocess("ridgeline:" + name)
                self.assertLessEqual({key for key, _ in inputs}, {given.identifier for given in described.dataInputs})
                job = self.finish(name, inputs, [("result", True, None), ("report", False, None)])
                self.assertTrue(job.isSucceded(), [error.text for error in job.errors])
                result, report = job.processOutputs
                self.assertEqual(json.loads(report.data[0])["process"], name)
                if result.reference:
                    gdal.FileFromMemBuffer(f"/vsimem/{name}", result.retrieveData())
                    opened = gdal.OpenEx(f"/vsimem/{name}")
                    self.assertGreater(opened.RasterCount or opened.GetLayer().GetFeatureCount(), 0)

    def test_a_failure_names_its_cause(self):
        job = self.finish("Viewshed", DEM + [("observers", wkt("POINT (0 0)"))], [("result", False, None)])
        self.assertIn("is outside the terrain", job.errors[0].text)
