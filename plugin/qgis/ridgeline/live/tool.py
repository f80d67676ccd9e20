"""The map tool."""

from typing import Optional

from qgis import core, gui
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ..rasters import Raster
from . import keeping
from .follower import Follower
from .overlay import Overlay
from .server import Eye, View


class ViewshedTool(gui.QgsMapTool):
    """Shows what is seen from the pointer, and keeps that on a click. Ridgeline runs only while it is the map's tool."""

    told = pyqtSignal(str)
    failed = pyqtSignal(str)

    def __init__(self, canvas: gui.QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.eye_height = 0.0
        self.max_distance: Optional[float] = None
        self.overlay: Optional[Overlay] = None
        self._follower: Optional[Follower] = None
        self._crs = core.QgsCoordinateReferenceSystem()

    def look_over(self, dem: core.QgsRasterLayer) -> None:
        self._stop()
        try:
            self._follower = Follower(Raster(dem))
        except core.QgsProcessingException as error:
            self.failed.emit(str(error))
            return
        self._crs = dem.crs()
        self.overlay = Overlay(self.canvas())
        self._follower.started.connect(self._invite)
        self._follower.viewed.connect(self._show)
        self._follower.refused.connect(self._explain)
        self._follower.failed.connect(self._fail)
        self._follower.start()
        self.told.emit("Starting Ridgeline…")

    def deactivate(self) -> None:
        self._stop()
        super().deactivate()

    def canvasMoveEvent(self, event: gui.QgsMapMouseEvent) -> None:
        eye = self._eye_at(event.mapPoint())
        if self._follower and eye:
            self._follower.hover(eye)

    def canvasReleaseEvent(self, event: gui.QgsMapMouseEvent) -> None:
        eye = self._eye_at(event.mapPoint())
        if self._follower and eye and event.button() == Qt.MouseButton.LeftButton:
            self._follower.click(eye)

    def _eye_at(self, point: core.QgsPointXY) -> Optional[Eye]:
        settings = self.canvas().mapSettings()
        try:
            place = core.QgsCoordinateTransform(settings.destinationCrs(), self._crs, settings.transformContext()).transform(point)
        except core.QgsCsException:
            return None
        return Eye(place.x(), place.y(), self.eye_height, self.max_distance)

    def _is_current(self) -> bool:
        """A follower's last signals may arrive after it has been stopped."""
        return self._follower is not None and self.sender() is self._follower

    def _invite(self) -> None:
        if self._is_current():
            self.told.emit("Move over the DEM, and click to keep a view.")

    def _show(self, view: View, is_clicked: bool) -> None:
        if not (self._is_current() and self.overlay):
            return
        self.overlay.show_view(view, self._crs)
        area = sum(float(shape.attributes["area"]) for shape in view.viewshed)
        assumed = "".join(shape.attributes.get("assumed", "") for shape in view.viewshed)
        self.told.emit(f"{area / 1e6:.3f} km² are seen." + (f" Assumed: {assumed}." if assumed else ""))
        if is_clicked:
            for layer in keeping.layers_of(view, self._crs):
                core.QgsProject.instance().addMapLayer(layer)

    def _explain(self, refusal: str, is_clicked: bool) -> None:
        if self._is_current() and self.overlay:
            self.overlay.show_view(None, self._crs)
            self.told.emit(("Nothing was kept. " if is_clicked else "") + refusal)

    def _fail(self, message: str) -> None:
        if self._is_current():
            self.failed.emit(message)

    def _stop(self) -> None:
        if self._follower:
            self._follower.stop()
        if self.overlay:
            self.canvas().scene().removeItem(self.overlay)
        self._follower = self.overlay = None
