"""One process as a Processing algorithm: its inputs become files and flags, and its files become results."""

import html
import shutil
import tempfile
from pathlib import Path
from typing import Any, Dict, Optional

from qgis import core

from . import command, layers, parameters
from .parameters import Description
from .styles import Styler

EXTENSIONS = {"layer": "gpkg", "raster": "tif", "text": "txt"}
FILE_FILTERS = {
    "PrepareRouting": "Route index (*.rix)",
    "PrepareTerrain": "Prepared terrain (*.rter)",
    "report": "JSON (*.json)",
    "pvgis": "Text (*.txt)",
}


class Algorithm(core.QgsProcessingAlgorithm):
    def __init__(self, process: Description) -> None:
        super().__init__()
        self.process = process
        # Here prepared data goes to a file, not under a name in the store.
        self.inputs = [given for given in process["inputs"] if given["name"] != "name"]

    def createInstance(self) -> "Algorithm":
        return Algorithm(self.process)

    def name(self) -> str:
        return str(self.process["name"]).lower()

    def displayName(self) -> str:
        return str(self.process["title"])

    def group(self) -> str:
        return str(self.process["family"])

    def groupId(self) -> str:
        return self.group().lower().replace(" ", "")

    def shortHelpString(self) -> str:
        return html.escape(self.process["description"] + "\n" + self.process["outputs"][0]["description"])

    def initAlgorithm(self, configuration: Any = None) -> None:
        names = [given["name"] for given in self.inputs]
        for given in self.inputs:
            self.addParameter(parameters.input_field(given, names))
        for output in self.process["outputs"]:
            file_filter = FILE_FILTERS.get(output["name"], FILE_FILTERS.get(self.process["name"], ""))
            self.addParameter(parameters.output_field(output, file_filter))

    def processAlgorithm(self, values: Dict[str, Any], context: Any, feedback: Any) -> Dict[str, str]:
        arguments = [*command.launcher(), self.process["command"]]
        wanted = [output for output in self.process["outputs"] if values.get(output["name"])]
        with tempfile.TemporaryDirectory(prefix="ridgeline-") as name:
            folder = Path(name)
            for given in self.inputs:
                text = self._text_of(given, values, folder, context)
                if text:
                    arguments.append(f"{given['flag']}={text}")
            files = [folder / f"made-{output['name']}.{EXTENSIONS[output['type']]}" for output in wanted]
            command.run(arguments + [f"{output['flag']}={file}" for output, file in zip(wanted, files)], feedback)
            return {output["name"]: self._deliver(output, file, values, context) for output, file in zip(wanted, files)}

    def _text_of(self, given: Description, values: Dict[str, Any], folder: Path, context: Any) -> Optional[str]:
        name, kind, options = given["name"], given["type"], parameters.choices(given)
        if values.get(name) is None or values[name] == "":
            return None
        if options:
            return options[self.parameterAsEnum(values, name, context)]
        if kind == "layer":
            return layers.vector_file(self.parameterAsSource(values, name, context), folder / f"{name}.gpkg", context)
        if kind == "raster":
            return layers.raster_file(self.parameterAsRasterLayer(values, name, context), folder / f"{name}.tif", context)
        if kind == "crs":
            crs = self.parameterAsCrs(values, name, context)
            return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
        if kind == "boolean":
            return str(self.parameterAsBoolean(values, name, context)).lower()
        if kind == "number":
            return repr(self.parameterAsDouble(values, name, context))
        return str(self.parameterAsString(values, name, context))

    def _deliver(self, output: Description, file: Path, values: Dict[str, Any], context: Any) -> str:
        name = output["name"]
        if output["type"] == "text":
            return str(shutil.move(str(file), self.parameterAsFileOutput(values, name, context)))
        if output["type"] == "raster":
            place = self.parameterAsOutputLayer(values, name, context)
            layers.deliver_raster(file, place)
        else:
            made = core.QgsVectorLayer(str(file), name, "ogr")
            sink, place = self.parameterAsSink(values, name, context, made.fields(), made.wkbType(), made.crs())
            if sink is None or not sink.addFeatures(made.getFeatures()):
                raise core.QgsProcessingException(self.invalidSinkError(values, name))
        if context.willLoadLayerOnCompletion(place):
            context.layerToLoadOnCompletionDetails(place).setPostProcessor(Styler())
        return str(place)
