"""One process as a Processing algorithm: its inputs become files and flags, and its files become results."""

import shutil
import tempfile
from pathlib import Path
from typing import Any, Dict, List, Tuple

from qgis import core
from qgis.PyQt.QtGui import QIcon

from . import guide, icons, parameters, rasters, vectors
from .arguments import Arguments
from .engine import Engine
from .process import Description, Process
from .styles import Styler

EXTENSIONS = {"layer": "gpkg", "raster": "tif", "text": "txt"}


class Algorithm(core.QgsProcessingAlgorithm):
    def __init__(self, process: Process) -> None:
        super().__init__()
        self.process = process

    def createInstance(self) -> "Algorithm":
        return Algorithm(self.process)

    def name(self) -> str:
        return self.process.name.lower()

    def displayName(self) -> str:
        return self.process.title

    def group(self) -> str:
        return self.process.family

    def groupId(self) -> str:
        return self.group().lower().replace(" ", "")

    def tags(self) -> List[str]:
        return self.process.keywords

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icons.path(self.groupId())

    def shortDescription(self) -> str:
        return self.process.reworded(self.process.description)

    def shortHelpString(self) -> str:
        return guide.page(self.process)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for name in self.process.inputs:
            self.addParameter(parameters.input_field(self.process, name))
        for output in sorted(self.process.outputs, key=lambda output: output["name"] == "report"):
            self.addParameter(parameters.output_field(self.process, output))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks this just before it makes its own dialog."""
        for name in self.process.needed:
            parameters.preselect(self.parameterDefinition(name), self.process.inputs[name])

    def checkParameterValues(self, values: Dict[str, Any], context: Any) -> Tuple[bool, str]:
        fault = Arguments(self, values, context).fault()
        return (False, fault) if fault else super().checkParameterValues(values, context)

    def processAlgorithm(self, values: Dict[str, Any], context: Any, feedback: Any) -> Dict[str, str]:
        engine, arguments = Engine(), Arguments(self, values, context)
        # A model's steps come here unchecked.
        fault = arguments.fault()
        if fault:
            raise core.QgsProcessingException(fault)
        wanted = [output for output in self.process.outputs if values.get(output["name"])]
        with tempfile.TemporaryDirectory(prefix="ridgeline-") as name:
            folder = Path(name)
            files = [folder / f"made-{output['name']}.{EXTENSIONS[output['type']]}" for output in wanted]
            flags = arguments.flags(engine, folder, feedback) + [f"{output['flag']}={file}" for output, file in zip(wanted, files)]
            engine.run([self.process.command, *flags], arguments.reworded, feedback)
            return {output["name"]: self._deliver(output, file, values, context, feedback) for output, file in zip(wanted, files)}

    def _deliver(self, output: Description, file: Path, values: Dict[str, Any], context: Any, feedback: Any) -> str:
        name = output["name"]
        if output["type"] == "text":
            return _deliver_texts(file, Path(self.parameterAsFileOutput(values, name, context)), feedback)
        if output["type"] == "raster":
            wanted = self.parameterAsOutputLayer(values, name, context)
            place = rasters.deliver(file, wanted)
            if context.willLoadLayerOnCompletion(wanted) and place != wanted:
                context.setLayersToLoadOnCompletion({place if key == wanted else key: details
                                                     for key, details in context.layersToLoadOnCompletion().items()})
        else:
            with vectors.opened(file) as made:
                sink, place = self.parameterAsSink(values, name, context, made.fields(), made.wkbType(), made.crs())
                if sink is None:
                    raise core.QgsProcessingException(self.invalidSinkError(values, name))
                vectors.pour(made, sink)
        if context.willLoadLayerOnCompletion(place):
            context.layerToLoadOnCompletionDetails(place).setPostProcessor(Styler(output))
        return str(place)


def _deliver_texts(made: Path, wanted: Path, feedback: Any) -> str:
    """A text about several observers comes as a file for each, with its name after the stem. The first stands for them all."""
    parts = [made] if made.exists() else sorted(made.parent.glob(made.stem + "_*"))
    places = [shutil.move(str(part), str(wanted.with_name(wanted.stem + part.stem[len(made.stem):] + wanted.suffix))) for part in parts]
    if len(places) > 1:
        feedback.pushInfo(f"Wrote {len(places)} files, one for each observer: {places[0]} and the others beside it.")
    return str(places[0])
