"""Styles results as they are added to a project."""

from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QColor

COLOURS = ["#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442"]
RAMP = ["#2c7bb6", "#90c830", "#f9d030", "#d7191c"]
CLASSES = ["problem", "visible", "part", "limit", "observer", "source"]
MOST_CLASSES = 100
OPACITY = 0.6


def style(layer: Any) -> None:
    if isinstance(layer, core.QgsRasterLayer):
        _style_raster(layer)
    elif layer.isSpatial():
        _style_vector(layer)


def _style_raster(layer: core.QgsRasterLayer) -> None:
    """Cells of 0 and below, which are hidden or out of range in a count, stay clear."""
    top = max(layer.dataProvider().bandStatistics(1).maximumValue, 1)
    stops = [core.QgsColorRampShader.ColorRampItem(0, QColor(0, 0, 0, 0), "0")]
    for step, colour in enumerate(RAMP):
        value = max(top * step / (len(RAMP) - 1), top / 1000)
        stops.append(core.QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:.4g}"))
    ramp = core.QgsColorRampShader(0, top)
    ramp.setColorRampItemList(stops)
    shader = core.QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    layer.renderer().setOpacity(OPACITY)


def _style_vector(layer: core.QgsVectorLayer) -> None:
    # The service areas of several sources take a colour each, which fades with the limit.
    is_catchments = "above" in layer.fields().names() and len(layer.uniqueValues(layer.fields().indexOf("source"), 2)) > 1

    def symbol(series: int) -> core.QgsSymbol:
        made = core.QgsSymbol.defaultSymbol(layer.geometryType())
        made.setColor(QColor(COLOURS[series % len(COLOURS)]))
        if isinstance(made, core.QgsFillSymbol):
            made.setOpacity(OPACITY)
            if is_catchments:
                fading = core.QgsProperty.fromExpression(f'90 - 60 * "limit" / {layer.maximumValue(layer.fields().indexOf("limit"))}')
                made.setDataDefinedProperty(core.QgsSymbol.Property.PropertyOpacity, fading)
        elif isinstance(made, core.QgsLineSymbol):
            made.setWidth(0.7)
        return made

    field = next((name for name in (["source"] if is_catchments else CLASSES) if name in layer.fields().names()), None)
    values = sorted(layer.uniqueValues(layer.fields().indexOf(field), MOST_CLASSES + 1), key=str) if field else []
    if 0 < len(values) <= MOST_CLASSES:
        categories = [core.QgsRendererCategory(value, symbol(i), str(value)) for i, value in enumerate(values)]
        layer.setRenderer(core.QgsCategorizedSymbolRenderer(field, categories))
    else:
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol(0)))


class Styler(core.QgsProcessingLayerPostProcessorInterface):
    """QGIS does not keep the Python side of a post-processor alive, so the class does."""

    waiting: list = []

    def __init__(self) -> None:
        super().__init__()
        Styler.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        style(layer)
        Styler.waiting.remove(self)
