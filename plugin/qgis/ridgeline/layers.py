"""Moves layers between QGIS and the files that Ridgeline reads and writes."""

import os
import shutil
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis import core


def vector_file(source: Any, path: Path, context: core.QgsProcessingContext) -> str:
    """A copy, which serves any provider, selection or filter. It keeps a field named fid as a plain one."""
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["FID=ridgeline_row", "SPATIAL_INDEX=NO"]
    writer = core.QgsVectorFileWriter.create(
        str(path), source.fields(), core.QgsWkbTypes.linearType(source.wkbType()), source.sourceCrs(), context.transformContext(), options
    )
    for feature in source.getFeatures(core.QgsFeatureRequest(), _skip_geometry_checks()):
        if feature.hasGeometry() and core.QgsWkbTypes.isCurvedType(feature.geometry().wkbType()):
            feature.setGeometry(core.QgsGeometry(feature.geometry().constGet().segmentize()))
        if not writer.addFeature(feature):
            raise core.QgsProcessingException(writer.errorMessage())
    del writer
    return str(path)


def raster_file(layer: core.QgsRasterLayer, path: Path, context: core.QgsProcessingContext) -> str:
    """The layer's own file if Ridgeline would read that as QGIS does, else a GeoTIFF copy."""
    provider = layer.dataProvider()
    is_plain = layer.source().lower().endswith((".tif", ".tiff", ".asc", ".hgt")) and os.path.isfile(layer.source())
    if is_plain and layer.crs() == provider.crs() and not provider.userNoDataValues(1):
        return str(layer.source())
    if provider.xSize() == 0:
        raise core.QgsProcessingException(f"{layer.name()} is a picture or a service with no cells of its own.")
    pipe = core.QgsRasterPipe()
    pipe.set(provider.clone())
    writer = core.QgsRasterFileWriter(str(path))
    if writer.writeRaster(pipe, provider.xSize(), provider.ySize(), layer.extent(), layer.crs(), context.transformContext()):
        raise core.QgsProcessingException(f"{layer.name()} cannot be written as a GeoTIFF.")
    return str(path)


def deliver_raster(made: Path, wanted: str) -> None:
    if wanted.lower().endswith((".tif", ".tiff")):
        shutil.move(str(made), wanted)
    elif gdal.Translate(wanted, str(made)) is None:
        raise core.QgsProcessingException(f"{wanted} cannot be written.")


def _skip_geometry_checks() -> Any:
    """Ridgeline repairs what it can, and names what it cannot."""
    if hasattr(core.Qgis, "ProcessingFeatureSourceFlag"):
        return core.Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    return core.QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks
