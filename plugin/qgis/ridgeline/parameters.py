"""Dialog fields from a process's description."""

from typing import Any, Dict, List, Optional

from qgis import core

Description = Dict[str, Any]

PREPARED = {"index": "*.rix", "terrain": "*.rter", "volume": "*.rvol *.ele *.msh *.vtk *.vtu"}

# The layers whose fields an input may name, in order of preference.
PARENTS: Dict[str, List[str]] = {
    "targetHeightField": ["targets", "observers", "candidates"],
    "frictionField": ["frictionAreas"],
    "weightField": [],
}
USUAL_PARENTS = ["observers", "candidates", "hideFrom", "network", "points"]


def label(parameter: Description) -> str:
    if "label" not in parameter:
        return str(parameter["name"]).capitalize()
    return str(parameter["label"]) + (f" ({parameter['unit']})" if "unit" in parameter else "")


def choices(parameter: Description) -> Optional[List[str]]:
    """A tick box cannot be left unset, so a boolean with no default is a list too."""
    return ["true", "false"] if parameter["type"] == "boolean" and "default" not in parameter else parameter.get("options")


def input_field(parameter: Description, siblings: List[str]) -> Any:
    name, kind, default = parameter["name"], parameter["type"], parameter.get("default")
    common = {"name": name, "description": label(parameter), "optional": not parameter["required"]}
    preferred = ["hideFrom"] if name == "targetHeightField" and "hideFrom" in siblings else PARENTS.get(name, USUAL_PARENTS)
    parent = next((layer for layer in preferred if layer in siblings), None)
    options = choices(parameter)
    if options:
        field = core.QgsProcessingParameterEnum(options=options, defaultValue=options.index(default) if default else None, **common)
    elif kind in ("number", "integer"):
        field = core.QgsProcessingParameterNumber(type=_number_type(kind), defaultValue=default, **common)
    elif name in PREPARED:
        field = core.QgsProcessingParameterFile(fileFilter=f"{label(parameter)} ({PREPARED[name]})", **common)
    elif name.endswith("Field") and parent:
        field = core.QgsProcessingParameterField(parentLayerParameterName=parent, **common)
    else:
        field = {
            "raster": core.QgsProcessingParameterRasterLayer,
            "layer": core.QgsProcessingParameterFeatureSource,
            "crs": core.QgsProcessingParameterCrs,
            "boolean": core.QgsProcessingParameterBoolean,
            "text": core.QgsProcessingParameterString,
        }[kind](defaultValue=default, **common)
    field.setHelp(parameter["description"])
    if parameter["advanced"]:
        field.setFlags(field.flags() | _enum("ProcessingParameterFlag", "Advanced", core.QgsProcessingParameterDefinition, "FlagAdvanced"))
    return field


def output_field(output: Description, file_filter: str) -> Any:
    is_main = output["name"] == "result"
    common = {"name": output["name"], "description": label(output), "optional": not is_main, "createByDefault": is_main}
    if output["type"] == "text":
        field = core.QgsProcessingParameterFileDestination(fileFilter=file_filter, **common)
    elif output["type"] == "raster":
        field = core.QgsProcessingParameterRasterDestination(**common)
    else:
        field = core.QgsProcessingParameterFeatureSink(**common)
    field.setHelp(output["description"])
    return field


def _number_type(kind: str) -> Any:
    name = "Double" if kind == "number" else "Integer"
    return _enum("ProcessingNumberParameterType", name, core.QgsProcessingParameterNumber, name)


def _enum(group: str, name: str, older_owner: Any, older_name: str) -> Any:
    """Later versions of QGIS have moved their enumerations into Qgis."""
    return getattr(getattr(core.Qgis, group), name) if hasattr(core.Qgis, group) else getattr(older_owner, older_name)
