"""Moves rasters between QGIS and the files that Ridgeline reads and writes."""

import os
import re
import shutil
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator, List, NamedTuple, Optional, Tuple

import numpy
from osgeo import gdal
from qgis import core

NATIVE_EXTENSIONS = {"GTiff": (".tif", ".tiff"), "AAIGrid": (".asc",), "SRTMHGT": (".hgt",)}
NATIVE_COMPRESSIONS = (None, "PACKBITS", "LZW", "DEFLATE", "ZSTD")
COPY_OPTIONS = ["BIGTIFF=IF_SAFER"]
ROWS_AT_ONCE = 256


class Band(NamedTuple):
    """What a layer's properties say of a band's voids."""

    uses_own_nodata: bool
    user_nodata: List[core.QgsRasterRange]


class Raster:
    """A layer as QGIS shows it. It has its own provider, so another thread may make its file."""

    def __init__(self, layer: core.QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        if provider.xSize() == 0:
            raise core.QgsProcessingException(f"{layer.name()} is a picture or a service with no cells of its own.")
        self.name, self.source, self.crs = layer.name(), layer.source(), layer.crs()
        self.has_own_crs = self.crs == provider.crs()
        # This is the only clone, as a clone of a virtual raster's clone reads wrong cells.
        self.pipe = core.QgsRasterPipe()
        self.pipe.set(provider.clone())
        self.provider = self.pipe.provider()
        self.bands = [
            Band(provider.useSourceNoDataValue(band) or not provider.sourceHasNoDataValue(band), provider.userNoDataValues(band))
            for band in range(1, provider.bandCount() + 1)
        ]

    def file(self, copy: Path, feedback: core.QgsFeedback) -> str:
        """The layer's own file if Ridgeline would read that as QGIS does, else a copy."""
        return self.source if self._is_native() else self.copy_to(copy, feedback)

    def copy_to(self, copy: Path, feedback: core.QgsFeedback) -> str:
        """A GeoTIFF with the same grid, unit, scale and voids. QGIS's own writer would drop the unit and resample a turned grid."""
        has_user_nodata = any(band.user_nodata for band in self.bands)
        with _gdal_errors(f"{self.name} cannot be copied as a GeoTIFF"):
            source = self.source if self._has_gdal_grid() else self._written_by_qgis(copy.with_suffix(".cells.tif"))
            _translate(
                copy,
                source,
                format="GTiff",
                creationOptions=COPY_OPTIONS,
                outputSRS=None if self.has_own_crs else self.crs.toWkt(core.QgsCoordinateReferenceSystem.WKT_PREFERRED_GDAL),
                noData=None if any(band.uses_own_nodata for band in self.bands) else "none",
                outputType=gdal.GDT_Float64 if has_user_nodata else gdal.GDT_Unknown,
                callback=lambda *_: not feedback.isCanceled(),
            )
            if has_user_nodata:
                self._void_user_nodata(copy)
        return str(copy)

    def _is_native(self) -> bool:
        as_stored = self.has_own_crs and all(band.uses_own_nodata and not band.user_nodata for band in self.bands)
        if not (as_stored and os.path.isfile(self.source) and self._has_gdal_grid()):
            return False
        dataset = gdal.Open(self.source)
        structure = dataset.GetMetadata("IMAGE_STRUCTURE")
        notes = Path(self.source + ".aux.xml")
        return (
            self.source.lower().endswith(NATIVE_EXTENSIONS.get(dataset.GetDriver().ShortName, ()))
            and structure.get("COMPRESSION") in NATIVE_COMPRESSIONS
            and "SOURCE_COLOR_SPACE" not in structure
            and not (notes.is_file() and re.search(b"<(GeoTransform|Scale|Offset)", notes.read_bytes()))
            and dataset.GetGeoTransform() == _grid_as_specified(self.source)
        )

    def _has_gdal_grid(self) -> bool:
        """One with control points in place of a grid has none until QGIS warps it."""
        dataset = _opened(self.source) if self.provider.name() == "gdal" else None
        return dataset is not None and (dataset.GetGCPCount() == 0 or dataset.GetGeoTransform(can_return_null=True) is not None)

    def _written_by_qgis(self, path: Path) -> str:
        size = (self.provider.xSize(), self.provider.ySize())
        writer = core.QgsRasterFileWriter(str(path))
        if writer.writeRaster(self.pipe, *size, self.provider.extent(), self.crs, core.QgsCoordinateTransformContext()):
            raise RuntimeError("QGIS cannot read its cells.")
        return str(path)

    def _void_user_nodata(self, copy: Path) -> None:
        dataset = gdal.Open(str(copy), gdal.GA_Update)
        for number, band in enumerate(self.bands, 1):
            stored = dataset.GetRasterBand(number)
            # QGIS compares the scaled values, at the precision in which it holds them.
            precision = numpy.float32 if self.provider.dataType(number) == core.Qgis.DataType.Float32 else numpy.float64
            for top in range(0, stored.YSize, ROWS_AT_ONCE):
                window = (0, top, stored.XSize, min(ROWS_AT_ONCE, stored.YSize - top))
                cells = numpy.frombuffer(stored.ReadRaster(*window), numpy.float64).copy()
                shown = (cells * (stored.GetScale() or 1) + (stored.GetOffset() or 0)).astype(precision)
                for voids in band.user_nodata:
                    cells[~((shown < precision(voids.min())) | (shown > precision(voids.max())))] = numpy.nan
                stored.WriteRaster(*window, cells.tobytes())


def deliver(made: Path, wanted: str) -> str:
    """Moves a GeoTIFF to its place, in the format of that name, and returns the source under which it opens."""
    extension = Path(wanted).suffix.lower()
    if extension in (".tif", ".tiff"):
        # These describe the raster that was there before.
        for sidecar in (".aux.xml", ".ovr", ".msk"):
            Path(wanted + sidecar).unlink(missing_ok=True)
        return str(shutil.move(str(made), wanted))
    with _gdal_errors(f"{wanted} cannot be written"):
        if extension == ".gpkg":
            return _add_to_geopackage(made, Path(wanted))
        # A VRT has no cells of its own.
        cells = deliver(made, wanted + ".tif") if extension == ".vrt" else str(made)
        _translate(Path(wanted), cells)
        if not _has_same_values(cells, wanted):
            Path(wanted).unlink()
            raise RuntimeError("that format cannot hold its values. Choose .tif.")
    return wanted


def _add_to_geopackage(made: Path, package: Path) -> str:
    """The package keeps its other layers. Its widest cells are floats, which hold every count."""
    options = {"format": "GPKG", "outputType": gdal.GDT_Float32}
    if not package.exists():
        _translate(package, str(made), **options)
        return str(package)
    source = f"GPKG:{package}:{package.stem}"
    if _opened(source) is not None:
        gdal.OpenEx(str(package), gdal.OF_UPDATE).ExecuteSQL('DROP TABLE "{}"'.format(package.stem.replace('"', '""')))
    _translate(package, str(made), creationOptions=["APPEND_SUBDATASET=YES", f"RASTER_TABLE={package.stem}"], **options)
    return source


def _has_same_values(one: str, other: str) -> bool:
    """A format for pictures rounds them, or cuts them off, with no error."""
    datasets = [_opened(one), _opened(other)]
    ranges = [dataset.GetRasterBand(1).ComputeRasterMinMax(False) for dataset in datasets if dataset is not None]
    return len(ranges) == 2 and bool(numpy.allclose(ranges[0], ranges[1], equal_nan=True))


def _opened(source: str) -> Optional[gdal.Dataset]:
    try:
        return gdal.Open(source)
    except RuntimeError:
        return None


def _grid_as_specified(source: str) -> Tuple[float, ...]:
    """GDAL takes a GeoTIFF's negative pixel scale for a mistake, unless it is told not to. Ridgeline follows it."""
    gdal.SetThreadLocalConfigOption("GTIFF_HONOUR_NEGATIVE_SCALEY", "YES")
    try:
        return tuple(gdal.Open(source).GetGeoTransform())
    finally:
        gdal.SetThreadLocalConfigOption("GTIFF_HONOUR_NEGATIVE_SCALEY", None)


def _translate(target: Path, source: str, **options: Any) -> None:
    """GDAL raises or returns nothing, as other plugins have chosen."""
    if gdal.Translate(str(target), source, **options) is None:
        raise RuntimeError(gdal.GetLastErrorMsg())


@contextmanager
def _gdal_errors(failure: str) -> Iterator[None]:
    try:
        yield
    except RuntimeError as error:
        raise core.QgsProcessingException(f"{failure}: {error}") from None
