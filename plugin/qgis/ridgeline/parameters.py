"""Dialog fields from a process's description."""

from typing import Any, Dict, List, Optional

from qgis import core, utils

from . import compat, wording
from .process import Description, Process, choices

PREPARED = {"index": "*.rix", "terrain": "*.rter", "volume": "*.rvol *.ele *.msh *.vtk *.vtu"}
DECIMALS = 6
DECIMALS_WITH_UNIT = 3


class _MayBeBlank:
    """Not marked optional, though a default or a stand-in may take its place. The algorithm checks what is missing."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return compat.is_blank(value) or bool(super().checkValueIsAcceptable(value, context))  # type: ignore[misc]


class Raster(_MayBeBlank, core.QgsProcessingParameterRasterLayer):
    pass


class Features(_MayBeBlank, core.QgsProcessingParameterFeatureSource):
    pass


class Number(_MayBeBlank, core.QgsProcessingParameterNumber):
    pass


class Text(_MayBeBlank, core.QgsProcessingParameterString):
    pass


class Choice(core.QgsProcessingParameterEnum):
    """Takes a choice by its number, its name or its label."""

    def __init__(self, names: List[str], default: Optional[str], **common: Any) -> None:
        labels = [wording.choice_label(name) for name in names]
        super().__init__(options=labels, defaultValue=names.index(default) if default else None, **common)
        self.names = names

    def number_of(self, value: Any) -> Optional[int]:
        text = f"{value:g}" if isinstance(value, float) else str(value).strip().lower()
        spellings = ((str(number), name.lower(), label.lower()) for number, (name, label) in enumerate(zip(self.names, self.options())))
        return next((number for number, known in enumerate(spellings) if text in known), None)

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return compat.is_blank(value) or isinstance(value, core.QgsProperty) or self.number_of(value) is not None

    def valueAsPythonString(self, value: Any, context: Any) -> str:
        number = self.number_of(value)
        return str(super().valueAsPythonString(value if number is None else number, context))


def input_field(process: Process, name: str) -> Any:
    given = process.inputs[name]
    kind, default = given["type"], given.get("default")
    # A main input with a default is not marked optional. An advanced one is, or a model saved before it was added would be invalid.
    is_optional = name not in process.needed and (default is None or given["advanced"])
    common: Dict[str, Any] = {"name": name, "description": process.label(name), "optional": is_optional}
    if choices(given):
        field: Any = Choice(choices(given), default, **common)
    elif kind in ("number", "integer"):
        field = _number(given, common)
    elif kind == "layer":
        shapes = ["Vector" + shape.capitalize() for shape in given.get("shapes", [""])]
        field = Features(types=[compat.source_type(shape) for shape in shapes], **common)
    elif "prepared" in given:
        field = core.QgsProcessingParameterFile(fileFilter=f"{given['label']} ({PREPARED[given['prepared']]})", **common)
    elif "fieldOf" in given:
        field = core.QgsProcessingParameterField(parentLayerParameterName=given["fieldOf"], **common)
    else:
        field = {
            "raster": Raster,
            "point": core.QgsProcessingParameterPoint,
            "crs": core.QgsProcessingParameterCrs,
            "boolean": core.QgsProcessingParameterBoolean,
            "text": Text,
        }[kind](defaultValue=default, **common)
    field.setHelp(process.reworded(given["description"]))
    if given["advanced"]:
        field.setFlags(field.flags() | compat.ADVANCED)
    return field


def output_field(process: Process, output: Description) -> Any:
    is_main = output["name"] == "result"
    common = {"name": output["name"], "description": output["label"], "optional": not is_main, "createByDefault": is_main}
    if output["type"] == "text":
        field = core.QgsProcessingParameterFileDestination(fileFilter=f"{output['label']} (*.{output['extension']})", **common)
    elif output["type"] == "raster":
        field = core.QgsProcessingParameterRasterDestination(**common)
    else:
        field = core.QgsProcessingParameterFeatureSink(**common)
    field.setHelp(process.reworded(output["description"]))
    return field


def preselect(field: Any, given: Description) -> None:
    """A dialog would open with the active layer or none, and roads taken as observers stand for a great many."""
    layers = [utils.iface and utils.iface.activeLayer(), *core.QgsProject.instance().mapLayers().values()]
    likely = next((layer for layer in layers if _is_likely(layer, given)), None)
    if likely is not None:
        field.setGuiDefaultValueOverride(likely.id())


def _is_likely(layer: Any, given: Description) -> bool:
    if isinstance(layer, core.QgsRasterLayer):
        return bool(given["type"] == "raster" and layer.isValid() and layer.dataProvider().xSize() > 0)
    shape = layer.geometryType() if isinstance(layer, core.QgsVectorLayer) else None
    shapes = core.QgsWkbTypes.GeometryType
    return bool(shape == shapes.PointGeometry and "onePlace" in given or shape == shapes.LineGeometry and given.get("shapes") == ["line"])


def _number(given: Description, common: Dict[str, Any]) -> Number:
    bounds = {f"{bound}Value": given[bound] for bound in ("min", "max") if bound in given}
    kind = compat.number_type("Double" if given["type"] == "number" else "Integer")
    field = Number(type=kind, defaultValue=given.get("default"), **bounds, **common)
    field.setMetadata({"widget_wrapper": {"decimals": DECIMALS_WITH_UNIT if "unit" in given else DECIMALS}})
    return field
