"""The built zip in headless QGIS, running the unpacked distribution."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from unittest import mock

from qgis import core

from served import DATA, ROOT

DEM = {"dem": str(DATA / "jacksboro.tif")}
TOWERS = str(DATA / "synthetic_observers.shp")
EYES = {**DEM, "observers": TOWERS, "maxDistance": 3000}
ENDS = {"sources": TOWERS, "targets": TOWERS}
ROADS = {"network": str(DATA / "synthetic_roads.shp")}
VOLUME = {"volume": str(DATA / "synthetic_layers.vtu")}


def scratch_layer(kind, wkt):
    layer = core.QgsVectorLayer(kind, "scratch", "memory")
    feature = core.QgsFeature(layer.fields())
    feature.setGeometry(core.QgsGeometry.fromWkt(wkt))
    feature.setAttributes(["--help; $(exit) <b>"] * len(layer.fields()))
    layer.dataProvider().addFeature(feature)
    return layer


class QgisTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="é with spaces ")))
        subprocess.run(["unzip", "-q", next(ROOT.glob("src/distribution/target/ridgeline-*.zip")), "-d", cls.folder], check=True)
        zipfile.ZipFile(ROOT / "plugin/qgis/target/ridgeline-qgis.zip").extractall(cls.folder / "plugins")
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(cls.folder),
                          RIDGELINE_HOME=str(next(cls.folder.glob("ridgeline-*"))))
        sys.path[:0] = [str(cls.folder / "plugins"), "/usr/share/qgis/python/plugins"]
        cls.application = core.QgsApplication([], False)
        cls.application.initQgis()
        cls.plugin = __import__("ridgeline").classFactory(None)
        cls.plugin.initProcessing()

    def run_algorithm(self, name, values, feedback=None):
        algorithm = core.QgsApplication.processingRegistry().createAlgorithmById("ridgeline:" + name.lower())
        self.context = core.QgsProcessingContext()
        self.context.setProject(core.QgsProject.instance())
        result = core.QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", core.QgsProject.instance())
        prepared = {"PrepareRouting": str(self.folder / "roads.rix"), "PrepareTerrain": str(self.folder / "hills.rter")}
        values = {"result": prepared.get(name, result), **values}
        self.assertEqual(algorithm.checkParameterValues(values, self.context), (True, ""))
        return algorithm.run(values, self.context, feedback or core.QgsProcessingFeedback(), {}, False)[0]["result"]

    def test_every_process_runs_and_is_styled(self):
        inputs = {
            "Triangulate": {**DEM, "maxPoints": 100}, "Viewshed": {**EYES, "observerHeightField": "height", "curvature": False},
            "Horizon": EYES, "HorizonProfile": {**EYES, "north": 1}, "LineOfSight": {**DEM, "observers": TOWERS, "targets": TOWERS},
            "VisibilityRaster": EYES, "SiteObservers": {**DEM, "count": 1, "maxDistance": 2000},
            "GeodesicPath": {**DEM, **ENDS, "method": 1}, "GeodesicDistance": {**DEM, "sources": TOWERS},
            "LeastCostPath": {**DEM, **ENDS, "steinerPoints": 1, "maxError": 30}, "Partition": {**ROADS, "parts": 3},
            "PrepareTerrain": DEM, "PrepareRouting": ROADS, "Route": {"index": str(self.folder / "roads.rix"), **ENDS},
            "DistanceMatrix": {**ROADS, **ENDS}, "ServiceArea": {**ROADS, "sources": TOWERS, "limits": "2000,4000"},
            "VolumeSection": {**VOLUME, "point": "0,0,-900", "normal": "0,0,1"}, "VolumeBox": {**VOLUME, "box": "0,0,-9,1e7,1e7,0"},
            "VolumeProbe": {**VOLUME, "path": scratch_layer("LineStringZ", "LINESTRING Z (746100 4053200 1000, 746300 4053100 -3000)")},
        }
        self.assertEqual({algorithm.name() for algorithm in self.plugin.provider.algorithms()}, {name.lower() for name in inputs})
        for name, values in inputs.items():
            with self.subTest(name):
                result = self.run_algorithm(name, values)
                if name.startswith("Prepare"):
                    self.assertEqual(Path(result).read_bytes()[:8], b"RIDGELIN")
                    continue
                layer = core.QgsProcessingUtils.mapLayerFromString(result, self.context)
                self.context.layerToLoadOnCompletionDetails(result).postProcessor().postProcessLayer(layer, None, None)
                if isinstance(layer, core.QgsRasterLayer):
                    self.assertEqual(layer.renderer().type(), "singlebandpseudocolor")
                else:
                    self.assertGreater(layer.featureCount(), 0)

    def test_any_layer_serves_and_text_stays_text(self):
        subprocess.run(["gdal_translate", "-q", DEM["dem"], self.folder / "dem.img"], check=True)
        eye = scratch_layer("Point?crs=EPSG:32616&field=id:string", "POINT (746000 4053000)")
        feedback = core.QgsProcessingFeedback()
        result = self.run_algorithm("Viewshed", {"dem": str(self.folder / "dem.img"), "observers": eye}, feedback)
        layer = core.QgsProcessingUtils.mapLayerFromString(result, self.context)
        self.assertEqual([feature["observer"] for feature in layer.getFeatures()], ["--help; $(exit) <b>"])
        self.assertEqual(feedback.progress(), 100)

    def test_it_can_be_cancelled(self):
        feedback = core.QgsProcessingFeedback()
        feedback.progressChanged.connect(feedback.cancel)
        with self.assertRaisesRegex(core.QgsProcessingException, "cancelled"):
            self.run_algorithm("GeodesicDistance", {**DEM, "sources": TOWERS, "model": 0, "steinerPoints": 40}, feedback)

    def test_it_says_what_is_missing(self):
        for variable, message in (("JAVA_HOME", "Java is missing"), ("RIDGELINE_HOME", "Ridgeline is missing")):
            with mock.patch.dict(os.environ, {variable: str(self.folder / "none")}):
                with self.assertRaisesRegex(core.QgsProcessingException, message):
                    self.run_algorithm("Viewshed", EYES)

    def test_its_descriptions_are_current(self):
        described = subprocess.check_output([Path(os.environ["RIDGELINE_HOME"], "ridgeline"), "describe"], cwd="/")
        self.assertEqual(json.loads((self.folder / "plugins/ridgeline/processes.json").read_text()), json.loads(described))
