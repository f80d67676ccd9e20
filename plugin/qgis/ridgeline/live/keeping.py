"""Turns a view into layers."""

from typing import List

from qgis import core
from qgis.PyQt.QtGui import QColor

from ..compat import new_field
from ..process import output_of
from ..styles import style
from .overlay import SKYLINE_COLOUR
from .server import Eye, Shape, View


def layers_of(view: View, crs: core.QgsCoordinateReferenceSystem) -> List[core.QgsVectorLayer]:
    viewshed = _layer("Viewshed", "MultiPolygon", view.viewshed, view.eye, crs)
    skyline = _layer("Skyline", "LineStringZ", view.skyline, view.eye, crs)
    skyline.renderer().symbol().setColor(QColor(SKYLINE_COLOUR))
    return [viewshed, skyline]


def _layer(title: str, kind: str, shapes: List[Shape], eye: Eye, crs: core.QgsCoordinateReferenceSystem) -> core.QgsVectorLayer:
    decimals = 5 if crs.isGeographic() else 0
    layer = core.QgsVectorLayer(kind, f"{title} from {eye.x:.{decimals}f}, {eye.y:.{decimals}f}", "memory")
    layer.setCrs(crs)
    of_eye = {"eye_x": eye.x, "eye_y": eye.y, "eye_height": eye.height, "max_dist": eye.max_distance}
    kinds = {name: str if name == "assumed" else float for shape in shapes for name in shape.attributes if name != "observer"}
    layer.dataProvider().addAttributes([new_field(name, kinds.get(name, float)) for name in [*of_eye, *kinds]])
    layer.updateFields()
    for shape in shapes:
        feature = core.QgsFeature(layer.fields())
        feature.setGeometry(shape.geometry)
        feature.setAttributes([*of_eye.values(), *(parse(shape.attributes[name]) for name, parse in kinds.items())])
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    style(layer, output_of("Viewshed"))
    return layer
