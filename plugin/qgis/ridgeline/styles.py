"""Styles results as they are added to a project."""

from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QColor

COLOURS = ["#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442"]
RAMP = ["#2c7bb6", "#90c830", "#f9d030", "#d7191c"]
CLASSES = ["problem", "visible", "groups", "kind", "part", "limit", "observer", "source"]
MOST_CLASSES = 100
OPACITY = 0.6
# Routes that are over a fifth dearer than the best stay clear. Colours with four pairs begin with their opacity.
EXCESS = [(0.0, "#d7191c"), (0.05, "#f9d030"), (0.2, "#002c7bb6")]
SKY = [(0.0, "#10162b"), (0.6, "#2c5c94"), (0.85, "#8fc1e3"), (1.0, "#ffffff")]
SUN = ["#1b2a49", "#7a4e8c", "#e8833a", "#fff3a3"]


def style(layer: Any, output: str = "result", process: str = "") -> None:
    if output == "excess" or process == "SkyView":
        _shade(layer, [(share, QColor(colour)) for share, colour in (EXCESS if output == "excess" else SKY)])
    elif process == "SunHours":
        top = max(layer.dataProvider().bandStatistics(1).maximumValue, 1)
        _shade(layer, [(top * step / (len(SUN) - 1), QColor(colour)) for step, colour in enumerate(SUN)])
    elif process == "Sunlight" and layer.isSpatial():
        symbol = core.QgsMarkerSymbol.createSimple({"size": "3"})
        colours = ", ".join(f"{step / (len(SUN) - 1)}, '{colour}'" for step, colour in enumerate(SUN))
        share = 'coalesce("hours" / nullif("daylight", 0), 0)'
        symbol.symbolLayer(0).setDataDefinedProperty(
            core.QgsSymbolLayer.PropertyFillColor,
            core.QgsProperty.fromExpression(f"ramp_color(create_ramp(map({colours})), {share})"))
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
    elif process == "Shadow":
        fill = core.QgsFillSymbol.createSimple({"color": SUN[0], "outline_style": "no"})
        fill.setOpacity(OPACITY)
        layer.setRenderer(core.QgsSingleSymbolRenderer(fill))
    elif isinstance(layer, core.QgsRasterLayer):
        _style_raster(layer)
    elif layer.isSpatial():
        _style_vector(layer)


def _style_raster(layer: core.QgsRasterLayer) -> None:
    """Cells of 0 and below, which are hidden or out of range in a count, stay clear."""
    top = max(layer.dataProvider().bandStatistics(1).maximumValue, 1)
    stops = [(max(top * step / (len(RAMP) - 1), top / 1000), QColor(colour)) for step, colour in enumerate(RAMP)]
    _shade(layer, [(0, QColor(0, 0, 0, 0)), *stops])


def _shade(layer: core.QgsRasterLayer, stops: list[tuple[float, QColor]]) -> None:
    ramp = core.QgsColorRampShader(stops[0][0], stops[-1][0])
    ramp.setColorRampItemList([ramp.ColorRampItem(value, colour, f"{value:.4g}") for value, colour in stops])
    shader = core.QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    layer.renderer().setOpacity(OPACITY)


def _style_vector(layer: core.QgsVectorLayer) -> None:
    # The service areas of several sources take a colour each, which fades with the limit.
    is_catchments = {"above", "limit"} <= set(layer.fields().names()) and len(layer.uniqueValues(layer.fields().indexOf("source"), 2)) > 1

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
    if {"above", "level"} <= set(layer.fields().names()):
        layer.setRenderer(core.QgsGraduatedSymbolRenderer("level", _zones(layer, symbol(0))))
    elif 0 < len(values) <= MOST_CLASSES:
        categories = [core.QgsRendererCategory(value, symbol(i), str(value)) for i, value in enumerate(values)]
        layer.setRenderer(core.QgsCategorizedSymbolRenderer(field, categories))
    else:
        layer.setRenderer(core.QgsSingleSymbolRenderer(symbol(0)))


def _zones(layer: core.QgsVectorLayer, symbol: core.QgsSymbol) -> list[core.QgsRendererRange]:
    bounds = sorted((zone["above"], zone["level"]) for zone in layer.getFeatures())
    ramp = core.QgsGradientColorRamp(QColor(RAMP[0]), QColor(RAMP[-1]))
    ramp.setStops([core.QgsGradientStop(step / 3, QColor(RAMP[step])) for step in (1, 2)])
    ranges = []
    for step, (above, level) in enumerate(bounds):
        symbol.setColor(ramp.color(step / max(len(bounds) - 1, 1)))
        ranges.append(core.QgsRendererRange(above, level, symbol.clone(), f"{above:g} to {level:g}"))
    return ranges


class Styler(core.QgsProcessingLayerPostProcessorInterface):
    """QGIS does not keep the Python side of a post-processor alive, so the class does."""

    waiting: list = []

    def __init__(self, output: str, process: str) -> None:
        super().__init__()
        self.output = output
        self.process = process
        Styler.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        style(layer, self.output, self.process)
        Styler.waiting.remove(self)
