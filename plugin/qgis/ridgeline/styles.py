"""Styles results as they are added to a project, as their outputs declare."""

from typing import Any, List, Tuple

from qgis import core
from qgis.PyQt.QtGui import QColor

from .process import Description

MOST_CLASSES = 100
OPACITY = 0.6
# The shares of excess cost that the style's colours stand for. The last is clear.
EXCESS_STOPS = [0.0, 0.05, 0.2]


def style(layer: Any, output: Description) -> None:
    if isinstance(layer, core.QgsRasterLayer):
        _shade(layer, _stops(layer, output))
    elif layer.isSpatial():
        layer.setRenderer(_renderer(layer, output))


def _stops(layer: core.QgsRasterLayer, output: Description) -> List[Tuple[float, QColor]]:
    colours = [QColor(colour) for colour in output["colours"]]
    if output["style"] == "excess":
        colours[-1].setAlpha(0)
        return list(zip(EXCESS_STOPS, colours))
    shares = [step / (len(colours) - 1) for step in range(len(colours))]
    if output["style"] == "sky":
        # Open ground sees most of the sky, so the high shares get most of the colours.
        return [(share ** 0.5, colour) for share, colour in zip(shares, colours)]
    top = max(layer.dataProvider().bandStatistics(1).maximumValue, 1)
    if output["style"] == "sun":
        return [(top * share, colour) for share, colour in zip(shares, colours)]
    # Cells of 0 and below, which are hidden or out of range in a count, stay clear.
    return [(0, QColor(0, 0, 0, 0)), *((top * max(share, 0.001), colour) for share, colour in zip(shares, colours))]


def _shade(layer: core.QgsRasterLayer, stops: List[Tuple[float, QColor]]) -> None:
    ramp = core.QgsColorRampShader(stops[0][0], stops[-1][0])
    ramp.setColorRampItemList([ramp.ColorRampItem(value, colour, f"{value:.4g}") for value, colour in stops])
    shader = core.QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    layer.renderer().setOpacity(OPACITY)


def _renderer(layer: core.QgsVectorLayer, output: Description) -> core.QgsFeatureRenderer:
    kind, colours, field = output["style"], output["colours"], output["styleField"]
    if kind == "zones":
        return core.QgsGraduatedSymbolRenderer(field, _zones(layer, colours))
    values = _values(layer, field) if kind in ("classes", "bands") else []
    # Bands of one class take a colour each. Those of several take that of their class, which fades as they widen.
    if kind == "bands" and len(values) == 1:
        kind, field, values = "classes", output["field"], _values(layer, output["field"])
    symbols = [_symbol(layer, colours[series % len(colours)]) for series in range(max(len(values), 1))]
    if kind == "bands" and isinstance(symbols[0], core.QgsFillSymbol):
        widest = layer.maximumValue(layer.fields().indexOf(output["field"]))
        for symbol in symbols:
            fading = core.QgsProperty.fromExpression(f'90 - 60 * "{output["field"]}" / {widest}')
            symbol.setDataDefinedProperty(core.QgsSymbol.Property.PropertyOpacity, fading)
    elif kind == "shade":
        symbols[0].symbolLayer(0).setStrokeColor(QColor(0, 0, 0, 0))
    elif kind == "sun":
        ramp = ", ".join(f"{step / (len(colours) - 1)}, '{colour}'" for step, colour in enumerate(colours))
        share = f'coalesce("{output["field"]}" / nullif("{field}", 0), 0)'
        symbols[0].setSize(3)
        symbols[0].symbolLayer(0).setDataDefinedProperty(
            core.QgsSymbolLayer.PropertyFillColor, core.QgsProperty.fromExpression(f"ramp_color(create_ramp(map({ramp})), {share})"))
    if not 0 < len(values) <= MOST_CLASSES:
        return core.QgsSingleSymbolRenderer(symbols[0])
    categories = [core.QgsRendererCategory(value, symbol, str(value)) for value, symbol in zip(values, symbols)]
    return core.QgsCategorizedSymbolRenderer(field, categories)


def _values(layer: core.QgsVectorLayer, field: str) -> list:
    """Numbers in their order, and then all else."""
    values = layer.uniqueValues(layer.fields().indexOf(field), MOST_CLASSES + 1)
    return sorted(values, key=lambda value: (0, value, "") if isinstance(value, (int, float)) else (1, 0, str(value)))


def _symbol(layer: core.QgsVectorLayer, colour: Any) -> core.QgsSymbol:
    made = core.QgsSymbol.defaultSymbol(layer.geometryType())
    made.setColor(QColor(colour))
    if isinstance(made, core.QgsFillSymbol):
        made.setOpacity(OPACITY)
    elif isinstance(made, core.QgsLineSymbol):
        made.setWidth(0.7)
    return made


def _zones(layer: core.QgsVectorLayer, colours: List[str]) -> List[core.QgsRendererRange]:
    bounds = sorted((zone["above"], zone["level"]) for zone in layer.getFeatures())
    ramp = core.QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]))
    ramp.setStops([core.QgsGradientStop(step / (len(colours) - 1), QColor(colours[step])) for step in range(1, len(colours) - 1)])
    return [
        core.QgsRendererRange(above, level, _symbol(layer, ramp.color(step / max(len(bounds) - 1, 1))), f"{above:g} to {level:g}")
        for step, (above, level) in enumerate(bounds)
    ]


class Styler(core.QgsProcessingLayerPostProcessorInterface):
    """QGIS does not keep the Python side of a post-processor alive, so the class does."""

    waiting: list = []

    def __init__(self, output: Description) -> None:
        super().__init__()
        self.output = output
        Styler.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        style(layer, self.output)
        Styler.waiting.remove(self)
