"""Prints each file that Ridgeline wrote in whose CRS, as GDAL reads it, a point is elsewhere than in its input's.

Usage: read_back.py folder. Each line of the folder's written.tsv has a file, its input's CRS, and the point.
"""

import math
import sys
from functools import lru_cache
from pathlib import Path

from osgeo import gdal, osr

METRES_PER_DEGREE = 111_000
TOLERANCE = 0.05


@lru_cache(maxsize=64)
def degrees(wkt, x, y):
    """On WGS 84, so that a lost datum shows too; on another body, on that."""
    crs, target = osr.SpatialReference(), osr.SpatialReference()
    crs.SetFromUserInput(wkt)
    on_earth = abs(crs.GetSemiMajor() / 6371e3 - 1) < 0.01
    target.SetFromUserInput("EPSG:4326" if on_earth else f"+proj=longlat +R={crs.GetSemiMajor()}")
    for system in crs, target:
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CoordinateTransformation(crs, target).TransformPoint(x, y)[:2]


def crs_of(file):
    data = gdal.OpenEx(str(file))
    return (data.GetSpatialRef() if data.RasterCount else data.GetLayer(0).GetSpatialRef()).ExportToWkt(["FORMAT=WKT2_2019"])


def main(folder):
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.SetConfigOption("GDAL_READDIR_LIMIT_ON_OPEN", "1")
    osr.UseExceptions()
    for line in (folder / "written.tsv").read_text(encoding="utf-8").splitlines():
        file, text, x, y = line.split("\t")
        try:
            off = METRES_PER_DEGREE * math.dist(degrees(text, float(x), float(y)), degrees(crs_of(folder / file), float(x), float(y)))
        except (RuntimeError, AttributeError) as error:
            print(file, text, error)
        else:
            if not off < TOLERANCE:
                print(file, text, f"is {off:.2f} m off")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
