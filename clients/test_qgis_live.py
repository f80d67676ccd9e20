"""The map tool, on a real canvas."""

import time
from unittest import mock

from qgis import core, gui
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtWidgets import QMainWindow

from in_qgis import DEM, QgisCase, engine_commands, module

UTM = core.QgsCoordinateReferenceSystem("EPSG:32616")


class LiveViewshedTest(QgisCase):
    def setUp(self):
        super().setUp()
        self.window, self.canvas = QMainWindow(), gui.QgsMapCanvas()
        self.window.setCentralWidget(self.canvas)
        self.window.resize(600, 600)
        self.window.show()
        self.canvas.setDestinationCrs(UTM)
        self.canvas.setExtent(core.QgsRectangle(741000, 4048000, 751000, 4058000))
        self.iface = mock.Mock(mapCanvas=lambda: self.canvas, mainWindow=lambda: self.window, addToolBar=self.window.addToolBar)
        self.said = []
        self.iface.statusBarIface().showMessage = self.said.append
        self.toolbar = module("live.toolbar").Toolbar(self.iface)
        self.addCleanup(self.toolbar.remove)

    def wait_until(self, condition):
        for _ in range(6000):
            core.QgsApplication.processEvents()
            if condition():
                return
            time.sleep(0.01)
        self.fail(f"The tool got no further than {self.said}.")

    def mouse(self, kind, x, y):
        event = gui.QgsMapMouseEvent(self.canvas, kind, QPoint(x, y), Qt.LeftButton)
        (self.toolbar.tool.canvasMoveEvent if kind == QEvent.MouseMove else self.toolbar.tool.canvasReleaseEvent)(event)
        return event.mapPoint()

    def test_it_follows_the_pointer_and_a_click_keeps_the_exact_view(self):
        self.project.addMapLayer(core.QgsRasterLayer(DEM, "hills"))
        self.toolbar.action.trigger()
        self.toolbar.eye_height.setValue(30)
        overlay = self.toolbar.tool.overlay
        self.mouse(QEvent.MouseMove, 200, 200)
        self.wait_until(lambda: overlay.view)
        first = self.canvas.grab().toImage()

        clicked = self.mouse(QEvent.MouseButtonRelease, 300, 300)
        self.mouse(QEvent.MouseMove, -5000, 300)
        self.wait_until(lambda: not overlay.view)
        self.assertIn("outside", self.said[-1])
        self.assertNotEqual(self.canvas.grab().toImage(), first)

        kept = {layer.name().split()[0]: layer for layer in self.project.mapLayers().values()}
        values = {"dem": DEM, "observersPoint": core.QgsReferencedPointXY(clicked, UTM), "observerHeight": 30}
        for title, name in (("Viewshed", "Viewshed"), ("Skyline", "Horizon")):
            live, run = ([row.geometry().length() for row in layer.getFeatures()] for layer in (kept[title], self.layer(name, values)))
            self.assertEqual(len(live), len(run))
            self.assertAlmostEqual(sum(live) / sum(run), 1, places=4)
        self.assertEqual([row["eye_height"] for row in kept["Viewshed"].getFeatures()], [30])

        self.assertTrue(engine_commands())
        self.canvas.setMapTool(gui.QgsMapToolPan(self.canvas))
        self.assertFalse(self.toolbar.action.isChecked())
        self.wait_until(lambda: not engine_commands())

    def test_it_ends_when_its_dem_is_removed(self):
        self.project.addMapLayer(core.QgsRasterLayer(DEM, "hills"))
        self.toolbar.action.trigger()
        self.wait_until(engine_commands)
        self.project.removeAllMapLayers()
        self.wait_until(lambda: not engine_commands())
        self.assertFalse(self.toolbar.action.isChecked())
        self.iface.messageBar().pushWarning.assert_called_once_with("Live viewshed", "Add a DEM to the project first.")
