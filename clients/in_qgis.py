"""Installs the built zip, and nothing else, into a headless QGIS for the tests of the plugin."""

import atexit
import contextlib
import functools
import importlib
import os
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from qgis import core

from served import DATA, ROOT

DEM = str(DATA / "jacksboro.tif")
TOWERS = str(DATA / "synthetic_observers.shp")
PLACES = [(746000, 4053000), (747500, 4052000), (744000, 4055000), (749000, 4050500), (743000, 4051000)]


@functools.cache
def installation():
    """The folder of the profile, the application and the plugin."""
    scratch = tempfile.TemporaryDirectory(prefix="é with spaces ")
    folder = Path(scratch.name)
    # Like QGIS's installer, this drops the files' modes.
    with zipfile.ZipFile(ROOT / "plugin/qgis/target/ridgeline-qgis.zip") as archive:
        archive.extractall(folder / "plugins")
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(folder), XDG_CACHE_HOME=str(folder / "cache"))
    os.environ.pop("RIDGELINE_HOME", None)
    application = core.QgsApplication([], True)
    application.initQgis()
    sys.path[:0] = [str(folder / "plugins"), str(Path(application.pkgDataPath(), "python", "plugins"))]
    plugin = importlib.import_module("ridgeline").classFactory(None)
    plugin.initProcessing()
    atexit.register(lambda: (plugin.unload(), application.exitQgis(), scratch.cleanup()))
    return folder, application, plugin


def module(name):
    installation()
    return importlib.import_module("ridgeline." + name)


def algorithm(name):
    installation()
    return core.QgsApplication.processingRegistry().createAlgorithmById("ridgeline:" + name.lower())


def scratch_layer(kind, *rows):
    """A row is a geometry's WKT, and then the attributes."""
    layer = core.QgsVectorLayer(kind, "scratch", "memory")
    for wkt, *attributes in rows:
        feature = core.QgsFeature(layer.fields())
        feature.setGeometry(core.QgsGeometry.fromWkt(wkt))
        feature.setAttributes(attributes)
        layer.dataProvider().addFeature(feature)
    return layer


def engine_commands():
    """The command lines of all that runs from the installed plugin."""
    commands = []
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            commands.append(os.fsdecode((process / "cmdline").read_bytes()))
    return [command for command in commands if str(installation()[0]) in command]


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, warning):
        self.warnings.append(warning)


class QgisCase(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=installation()[0]))
        self.project = core.QgsProject.instance()
        self.addCleanup(self.project.clear)
        self.context = core.QgsProcessingContext()
        self.context.setProject(self.project)
        self.log = Log()

    def results(self, name, values):
        made = algorithm(name)
        values = {"result": core.QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", self.project), **values}
        self.assertEqual(made.checkParameterValues(values, self.context), (True, ""))
        return made.run(values, self.context, self.log, {}, False)[0]

    def layer(self, name, values):
        return core.QgsProcessingUtils.mapLayerFromString(self.results(name, values)["result"], self.context)

    def column(self, field, name, values):
        return [feature[field] for feature in self.layer(name, values).getFeatures()]
