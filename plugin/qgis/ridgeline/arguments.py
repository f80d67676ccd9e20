"""Turns the values of a dialog into the command's flags and files."""

from pathlib import Path
from typing import Any, Dict, List, Optional

from qgis import core

from . import vectors
from .compat import is_blank
from .engine import Engine
from .parameters import DECIMALS
from .process import KEEP_FIELDS, LEVEL_GROUND, Process, choices
from .rasters import Raster


class Arguments:
    def __init__(self, algorithm: Any, values: Dict[str, Any], context: core.QgsProcessingContext) -> None:
        self.algorithm, self.values, self.context = algorithm, values, context
        self.process: Process = algorithm.process
        self.given = [name for name in self.process.inputs if not is_blank(values.get(name))]
        if LEVEL_GROUND in self.given and not algorithm.parameterAsBoolean(values, LEVEL_GROUND, context):
            self.given.remove(LEVEL_GROUND)
        if "friction" in self.given and not {"dem", *self.process.stand_ins["dem"]}.intersection(self.given):
            self.given.append(LEVEL_GROUND)
        #: A dialog cannot empty its list of layers, so a stand-in that is given counts instead.
        self.replaced = {self.process.lead_of(name): name for name in self.given if self.process.lead_of(name) in self.given}
        self.used = [name for name in self.given if name not in self.replaced and name != LEVEL_GROUND]
        self._shown_names: Dict[str, str] = {}

    def fault(self) -> Optional[str]:
        """What is missing or not allowed, in the dialog's words."""
        if LEVEL_GROUND in self.given and "friction" not in self.given:
            return f"Give {self.process.quoted('friction')}."
        for name, described in self.process.inputs.items():
            ways = [name, *self.process.stand_ins.get(name, [])]
            if name in self.process.needed and not any(way in self.given for way in ways):
                return "Give " + " or ".join(map(self.process.quoted, ways)) + "."
            rivals = [way for way in ways[1:] if way in self.given]
            if len(rivals) > 1:
                return "Give only one of " + " and ".join(map(self.process.quoted, rivals)) + "."
            if name in self.used and not self.algorithm.parameterDefinition(name).checkValueIsAcceptable(self.values[name], self.context):
                bounds = [f"{words} {described[key]:g}" for key, words in (("min", "at least"), ("max", "at most")) if key in described]
                allowed = "one of " + ", ".join(choices(described)) if choices(described) else " and ".join(bounds)
                if allowed:
                    return f"{self.process.quoted(name)} must be {allowed}, not {self.values[name]}."
        return None

    def flags(self, engine: Engine, folder: Path, feedback: core.QgsProcessingFeedback) -> List[str]:
        for lead, stand_in in self.replaced.items():
            feedback.pushWarning(f"{self.process.quoted(stand_in)} is used in place of {self.process.quoted(str(lead))}.")
        texts = {name: self._text_of(name, folder, feedback) for name in self.used}
        if KEEP_FIELDS in self.process.inputs and (KEEP_FIELDS not in self.values or texts.get(KEEP_FIELDS) == "*"):
            can_keep = engine.takes(self.process.command, self.process.inputs[KEEP_FIELDS]["flag"], feedback)
            texts[KEEP_FIELDS] = self._own_fields() if can_keep else ""
        return [f"{self.process.inputs[name]['flag']}={text}" for name, text in texts.items() if text]

    def reworded(self, message: str) -> str:
        """With the dialog's words for flags, and for the temporary copies."""
        for path, name in self._shown_names.items():
            message = message.replace(path, name)
        return self.process.reworded(message)

    def _text_of(self, name: str, folder: Path, feedback: core.QgsProcessingFeedback) -> str:
        described, place = self.process.inputs[name], (self.values, name, self.context)
        kind = described["type"]
        if kind in ("layer", "raster", "point"):
            copy = folder / (name + (".tif" if kind == "raster" else ".gpkg"))
            self._shown_names[str(copy)] = self.process.quoted(name)
            return {"layer": self._features, "raster": self._raster, "point": self._point}[kind](name, copy, feedback)
        if choices(described):
            return self._choice(name)
        if kind == "crs":
            crs = self.algorithm.parameterAsCrs(*place)
            return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
        if kind == "boolean":
            return str(self.algorithm.parameterAsBoolean(*place)).lower()
        if kind == "number":
            number = self.algorithm.parameterAsDouble(*place)
            # A dialog rounds a default such as 1/7.
            return "" if "default" in described and number == round(described["default"], DECIMALS) else repr(number)
        return str(self.algorithm.parameterAsInt(*place) if kind == "integer" else self.algorithm.parameterAsString(*place))

    def _choice(self, name: str) -> str:
        field = self.algorithm.parameterDefinition(name)
        text = self.algorithm.parameterAsString(self.values, name, self.context)
        number = field.number_of(text)
        return str(text if number is None else field.names[number])

    def _features(self, name: str, copy: Path, feedback: core.QgsProcessingFeedback) -> str:
        extract = self._openstreetmap_file(name) if name == "network" else None
        if extract:
            return extract
        source = self.algorithm.parameterAsSource(self.values, name, self.context)
        if source is None:
            raise self._unreadable(name)
        # The id of a change names a road, and a TIN with parts and ids is a partition's, so those get none from us.
        # Nor do roads that go by OpenStreetMap's ids.
        is_numbered = name != "changes" and not (name == "tin" and source.fields().lookupField("part") >= 0)
        is_numbered &= not (name == "network" and "profile" in self.used and source.fields().lookupField("osm_id") >= 0)
        return vectors.copy(source, vectors.numbering(self._whole_layer(name)) if is_numbered else None, copy, self.context, feedback)

    def _openstreetmap_file(self, name: str) -> Optional[str]:
        """A whole file goes as it is, as a copy of its lines would lack the turn restrictions and barriers."""
        value = self.values[name]
        if isinstance(value, core.QgsProcessingFeatureSourceDefinition):
            return None
        layer = self._whole_layer(name)
        path = str(value if layer is None else layer.source()).split("|")[0]
        is_whole = layer is None or not layer.subsetString()
        return path if is_whole and path.lower().endswith((".pbf", ".osm")) and Path(path).is_file() else None

    def _whole_layer(self, name: str) -> Optional[core.QgsVectorLayer]:
        value = self.values[name]
        whole = value.source if isinstance(value, core.QgsProcessingFeatureSourceDefinition) else value
        return self.algorithm.parameterAsVectorLayer({name: whole}, name, self.context)

    def _raster(self, name: str, copy: Path, feedback: core.QgsProcessingFeedback) -> str:
        layer = self.algorithm.parameterAsRasterLayer(self.values, name, self.context)
        if layer is None:
            raise self._unreadable(name)
        return Raster(layer).file(copy, feedback)

    def _point(self, name: str, copy: Path, feedback: core.QgsProcessingFeedback) -> str:
        point = self.algorithm.parameterAsPoint(self.values, name, self.context)
        crs = self.algorithm.parameterAsPointCrs(self.values, name, self.context)
        return vectors.point_file(point, crs, copy, self.context) if crs.isValid() else f"{point.x()!r},{point.y()!r}"

    def _own_fields(self) -> str:
        """The fields that the user's layers have; * would also keep the id that their copies get."""
        kept = [name for name in self.used if self.process.inputs[name].get("namesRows")]
        sources = [self.algorithm.parameterAsSource(self.values, name, self.context) for name in kept]
        names = dict.fromkeys(name for source in sources for name in source.fields().names())
        return "*" if any("," in name or name != name.strip() for name in names) else ",".join(names)

    def _unreadable(self, name: str) -> core.QgsProcessingException:
        return core.QgsProcessingException(f"QGIS cannot open {self.values[name]}, which is given as {self.process.quoted(name)}.")
