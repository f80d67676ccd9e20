"""The button that starts the map tool, and the fields that show while it runs."""

import html
from typing import Any

from qgis import core, gui
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .. import icons
from ..compat import RASTER_LAYERS
from .tool import ViewshedTool

MENU = "&Ridgeline"
TITLE = "Live viewshed"
EYE_HEIGHT = 1.75


class Toolbar:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.tool = ViewshedTool(iface.mapCanvas())
        self.action = QAction(QIcon(icons.path("visibility")), TITLE, iface.mainWindow())
        self.action.setCheckable(True)
        self.action.setToolTip(f"<b>{TITLE}</b><br>The viewshed and the skyline follow the pointer. A click keeps them.")
        self.tool.setAction(self.action)

        self.dem = gui.QgsMapLayerComboBox()
        self.dem.setFilters(RASTER_LAYERS)
        self.dem.setExcludedProviders(["wms", "arcgismapserver"])
        self.dem.setToolTip("DEM")
        self.dem.setMinimumContentsLength(20)
        self.eye_height = _metres("Eye height", 100_000, 2, EYE_HEIGHT)
        self.max_distance = _metres("Greatest distance", 1_000_000, 0, 0)
        self.max_distance.setSpecialValueText("Any distance")
        self.max_distance.setSingleStep(500)

        self.bar = iface.addToolBar("Ridgeline")
        self.bar.setObjectName("RidgelineToolbar")
        self.bar.addAction(self.action)
        self._fields = [self.bar.addWidget(field) for field in (self.dem, self.eye_height, self.max_distance)]
        iface.addPluginToMenu(MENU, self.action)

        self.action.triggered.connect(self._toggle)
        self.dem.layerChanged.connect(self._change_dem)
        self.eye_height.valueChanged.connect(self._change_eye)
        self.max_distance.valueChanged.connect(self._change_eye)
        self.tool.deactivated.connect(self._hide_fields)
        self.tool.told.connect(iface.statusBarIface().showMessage)
        self.tool.failed.connect(self._fail)
        self._change_eye()
        self._hide_fields()

    def remove(self) -> None:
        self._toggle(False)
        self.iface.removePluginMenu(MENU, self.action)
        for part in (self.bar, self.action, self.tool):
            part.deleteLater()

    def _toggle(self, is_on: bool) -> None:
        if not is_on:
            self.iface.mapCanvas().unsetMapTool(self.tool)
            return
        if isinstance(self.iface.activeLayer(), core.QgsRasterLayer) and self.iface.activeLayer().dataProvider().xSize() > 0:
            self.dem.setLayer(self.iface.activeLayer())
        self.iface.mapCanvas().setMapTool(self.tool)
        for field in self._fields:
            field.setVisible(True)
        self._change_dem()

    def _change_dem(self) -> None:
        if self.iface.mapCanvas().mapTool() is not self.tool:
            return
        if self.dem.currentLayer() is None:
            self._fail("Add a DEM to the project first.")
        else:
            self.tool.look_over(self.dem.currentLayer())

    def _change_eye(self) -> None:
        self.tool.eye_height = self.eye_height.value()
        self.tool.max_distance = self.max_distance.value() or None

    def _hide_fields(self) -> None:
        self.iface.statusBarIface().clearMessage()
        for field in self._fields:
            field.setVisible(False)

    def _fail(self, message: str) -> None:
        self._toggle(False)
        self.iface.messageBar().pushWarning(TITLE, html.escape(message, quote=False))


def _metres(label: str, most: float, decimals: int, usual: float) -> gui.QgsDoubleSpinBox:
    box = gui.QgsDoubleSpinBox()
    box.setDecimals(decimals)
    box.setRange(0, most)
    box.setValue(usual)
    box.setClearValue(usual)
    box.setPrefix(label + " ")
    box.setSuffix(" m")
    box.setToolTip(label)
    return box
