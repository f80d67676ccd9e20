"""Draws a view over the map."""

from typing import Any, List, Optional

from qgis import core, gui
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen

from ..process import output_of
from ..styles import OPACITY
from .server import Shape, View

VIEWSHED_COLOUR, SKYLINE_COLOUR = output_of("Viewshed")["colours"][:2]
SKYLINE_PIXELS = 2


class Overlay(gui.QgsMapCanvasItem):
    """One path for all the parts, of which a viewshed has thousands; a rubber band draws them one by one."""

    def __init__(self, canvas: gui.QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.view: Optional[View] = None
        self._crs = core.QgsCoordinateReferenceSystem()
        self._bounds = QRectF()
        self._viewshed, self._skyline = QPainterPath(), QPainterPath()

    def show_view(self, view: Optional[View], crs: core.QgsCoordinateReferenceSystem) -> None:
        self.view, self._crs = view, crs
        self.updatePosition()

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self._bounds = QRectF(self.canvas.rect())
        self._viewshed = self._path(self.view.viewshed if self.view else [])
        self._skyline = self._path(self.view.skyline if self.view else [])
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: Any) -> None:
        fill = QColor(VIEWSHED_COLOUR)
        fill.setAlphaF(OPACITY)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillPath(self._viewshed, fill)
        painter.strokePath(self._skyline, QPen(QColor(SKYLINE_COLOUR), SKYLINE_PIXELS, join=Qt.PenJoinStyle.RoundJoin))

    def _path(self, shapes: List[Shape]) -> QPainterPath:
        settings = self.canvas.mapSettings()
        to_map = core.QgsCoordinateTransform(self._crs, settings.destinationCrs(), settings.transformContext())
        path = QPainterPath()
        for shape in shapes:
            geometry = core.QgsGeometry(shape.geometry)
            if geometry.isEmpty():
                continue
            try:
                geometry.transform(to_map)
            except core.QgsCsException:
                continue  # It is off this map, as on the far side of a globe.
            geometry.mapToPixel(settings.mapToPixel())
            path.addPath(geometry.constGet().asQPainterPath())
        return path
