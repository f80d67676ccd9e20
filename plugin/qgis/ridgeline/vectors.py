"""Moves features between QGIS and the files that Ridgeline reads and writes."""

from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

from osgeo import gdal
from qgis import core
from qgis.PyQt import sip

from .compat import SKIP_GEOMETRY_CHECKS, is_blank, new_field

ID = "id"
Numbering = Callable[[core.QgsFeature], Any]


def numbering(layer: Optional[core.QgsVectorLayer]) -> Numbering:
    """A feature's key, else its row from 1 in the whole layer: neither changes with a selection or a filter."""
    if layer is None or layer.providerType() == "memory":
        return lambda feature: feature.id()
    keys = layer.primaryKeyAttributes()
    if len(keys) == 1:
        return lambda feature: feature.id() if is_blank(feature[keys[0]]) else feature[keys[0]]
    if layer.subsetString():
        layer = core.QgsVectorLayer(layer.source(), layer.name(), layer.providerType())
        layer.setSubsetString("")
    bare = core.QgsFeatureRequest().setNoAttributes().setFlags(core.QgsFeatureRequest.Flag.NoGeometry)
    rows = {feature.id(): row for row, feature in enumerate(layer.dataProvider().getFeatures(bare), 1)}
    return lambda feature: rows.get(feature.id(), feature.id())


def copy(source: Any, number: Optional[Numbering], path: Path, context: core.QgsProcessingContext, feedback: core.QgsFeedback) -> str:
    """A GeoPackage of any provider's features, selected or filtered. With a numbering, each that has no id gets one."""
    fields = core.QgsFields(source.fields())
    id_column = next((i for i, name in enumerate(fields.names()) if name.lower() == ID), len(fields))
    if number and id_column == len(fields):
        first = next(source.getFeatures(core.QgsFeatureRequest().setLimit(1), SKIP_GEOMETRY_CHECKS), None)
        fields.append(new_field(ID, int if first is None or isinstance(number(first), int) else str))
    with _writer(path, fields, core.QgsWkbTypes.linearType(source.wkbType()), source.sourceCrs(), context) as write:
        for feature in source.getFeatures(core.QgsFeatureRequest(), SKIP_GEOMETRY_CHECKS):
            if feedback.isCanceled():
                break
            values = (feature.attributes() + [None])[:len(fields)]
            if number and is_blank(values[id_column]):
                values[id_column] = number(feature)
            feature.setAttributes(values)
            if feature.hasGeometry() and core.QgsWkbTypes.isCurvedType(feature.geometry().wkbType()):
                feature.setGeometry(core.QgsGeometry(feature.geometry().constGet().segmentize()))
            write(feature)
    return str(path)


def point_file(point: core.QgsPointXY, crs: core.QgsCoordinateReferenceSystem, path: Path, context: core.QgsProcessingContext) -> str:
    feature = core.QgsFeature()
    feature.setGeometry(core.QgsGeometry.fromPointXY(point))
    with _writer(path, core.QgsFields(), feature.geometry().wkbType(), crs, context) as write:
        write(feature)
    return str(path)


@contextmanager
def opened(path: Path) -> Iterator[core.QgsVectorLayer]:
    """Closes the file whatever still refers to the layer, as Windows deletes none that is open."""
    layer = core.QgsVectorLayer(str(path), path.stem, "ogr", core.QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    try:
        yield layer
    finally:
        # This closes the connections that QGIS would keep in its pool until its next event.
        layer.dataProvider().reloadData()
        sip.delete(layer)


def pour(layer: core.QgsVectorLayer, sink: core.QgsFeatureSink) -> None:
    features = layer.getFeatures()
    try:
        if not (sink.addFeatures(features) and sink.flushBuffer()):
            raise core.QgsProcessingException(f"The result cannot be written: {sink.lastError()}")
    finally:
        sip.delete(features)


@contextmanager
def _writer(path: Path, fields: core.QgsFields, shape: Any, crs: Any, context: Any) -> Iterator[Callable[[core.QgsFeature], None]]:
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    # Under these names, fields called fid or geom stay plain ones.
    options.layerOptions = ["FID=ridgeline_row", "GEOMETRY_NAME=ridgeline_shape", "SPATIAL_INDEX=NO"]
    if not crs.isValid() and int(gdal.VersionInfo()) >= 3_09_00_00:
        # The standard's own code for no CRS, which these versions replace by a made-up CRS.
        options.layerOptions += ["SRID=-1"]
    writer = core.QgsVectorFileWriter.create(str(path), fields, shape, crs, context.transformContext(), options)

    def write(feature: core.QgsFeature) -> None:
        if not writer.addFeature(feature):
            raise core.QgsProcessingException(writer.errorMessage())

    try:
        if writer.hasError():
            raise core.QgsProcessingException(writer.errorMessage())
        yield write
    finally:
        sip.delete(writer)
