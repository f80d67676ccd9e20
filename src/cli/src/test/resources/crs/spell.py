"""Spells CRSs in every way that GDAL can, and says where PROJ puts a point of each.

Usage: spell.py folder count|table. It takes a seeded sample of the EPSG's projected CRSs, with one of each method and some
that have no code; or those of a table. Each gets files in the folder, and a line in its cases.tsv.
"""

import csv
import gzip
import json
import random
import sys
from pathlib import Path

from osgeo import gdal, osr

# PROJ has put these where the EPSG does only since its version 9.8.
CORRECTED_SINCE = {"Equidistant Cylindrical", "Lambert Azimuthal Equal Area (Spherical)"}

# Keys cannot hold their axes, or the variant of their method.
ONLY_BY_CODE = {"EPSG:4087", "EPSG:8044", "EPSG:8045", "EPSG:9311"}

UNCODED = [
    ("+proj=utm +zone=32 +ellps=GRS80", 9.3, 48),
    ("+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7", 9.3, 48),
    ("+proj=tmerc +lon_0=9.5 +lat_0=3 +k=0.9997 +x_0=1234 +datum=WGS84 +units=us-ft", 9.3, 48),
    ("+proj=stere +lat_0=-90 +R=1737400", 30, -88),
    ("+proj=stere +lat_0=90 +lat_ts=75 +lon_0=-20 +datum=WGS84", 30, 80),
    ("+proj=stere +lat_0=50 +lon_0=10 +k=0.999 +datum=WGS84", 11, 51),
    ("+proj=eqc +lat_ts=15 +lon_0=180 +R=3396190", 137, -5),
    ("+proj=omerc +lat_0=4 +lonc=102 +alpha=323.02 +gamma=323.13 +k=0.99984 +x_0=800000 +no_uoff +datum=WGS84", 102.5, 4.2),
    ("+proj=omerc +lat_0=46 +lonc=7 +alpha=70 +gamma=70 +x_0=600000 +y_0=200000 +datum=WGS84", 7.5, 46.2),
    ("+proj=lcc +lat_1=46.8 +lat_0=46.8 +lon_0=1 +k_0=0.9998 +x_0=600000 +ellps=clrk80ign +pm=paris", 3, 47),
    ("+proj=merc +lat_ts=41 +lon_0=100 +datum=WGS84", 104, 40),
    ("+proj=aeqd +lat_0=50 +lon_0=10 +datum=WGS84", 11, 51),
    ("+proj=eqdc +lat_1=33 +lat_2=45 +lat_0=39 +lon_0=-96 +datum=NAD83", -100, 40),
    ("+proj=ortho +lat_0=50 +lon_0=10 +datum=WGS84", 11, 51),
    ("+proj=sinu +R=6371007.181", 11, 51),
    ("+proj=moll +datum=WGS84", 11, 51),
    ("+proj=eck4 +datum=WGS84", 11, 51),
    ("+proj=eqearth +lon_0=20 +datum=WGS84", 11, 51),
    ("+proj=longlat +R=3396190", 137, -5),
    ("EPSG:4269", -100, 40),
    ("EPSG:4314", 9.3, 48),
    ("EPSG:4807", 3, 47),
]


def in_files(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def on_own_datum(crs):
    """Degrees from Greenwich, with no shift."""
    return in_files(f"+proj=longlat +a={crs.GetSemiMajor()} +b={crs.GetSemiMinor()}")


def move(source, target, x, y):
    return osr.CoordinateTransformation(source, target).TransformPoint(x, y)[:2]


def without_shift(crs):
    described = json.loads(crs.ExportToPROJJSON())
    return in_files(json.dumps(described["source_crs"])) if "source_crs" in described else crs


def without_code(crs):
    """As a user might define it, so that a GeoTIFF has a key for each of its parts."""
    described = json.loads(crs.ExportToPROJJSON())
    described.pop("id", None)
    described.get("conversion", {}).pop("id", None)
    return in_files(json.dumps({**described, "name": "mine"}))


def sample(count):
    infos = [info for info in osr.GetCRSInfoListFromDatabase("EPSG")
             if info.type == osr.OSR_CRS_TYPE_PROJECTED and not info.deprecated and info.bbox_valid
             and info.projection_method not in CORRECTED_SINCE]
    random.Random(15).shuffle(infos)
    for info in {info.code: info for info in [*infos[:count], *{info.projection_method: info for info in infos}.values()]}.values():
        west, east = info.west_lon_degree, info.east_lon_degree
        yield (f"EPSG:{info.code}", (west + (east - west) % 360 * 0.45 + 180) % 360 - 180,
               0.45 * info.north_lat_degree + 0.55 * info.south_lat_degree)
    yield from UNCODED


def tabled(file):
    with gzip.open(file, "rt", encoding="utf-8") as rows:
        yield from ((f"EPSG:{row['epsg']}", float(row["lon"]), float(row["lat"])) for row in csv.DictReader(rows))


def write_raster(file, crs, x, y):
    raster = gdal.GetDriverByName("GTiff").Create(str(file), 2, 2, 1, gdal.GDT_Float32)
    raster.SetGeoTransform([x - 0.5, 1, 0, y + 0.5, 0, -1])
    raster.SetSpatialRef(crs)


def spell(folder, number, text, longitude, latitude):
    crs = in_files(text)
    plain = without_shift(crs)
    on_earth = abs(crs.GetSemiMajor() / 6371e3 - 1) < 0.01
    x, y = move(in_files("EPSG:4326") if on_earth else on_own_datum(crs), crs, longitude, latitude)
    own = move(plain, on_own_datum(crs), x, y)
    for name, form in ("esri", "WKT1_ESRI"), ("wkt1", "WKT1_GDAL"), ("wkt2", "WKT2_2019"):
        try:
            (folder / f"{number}-{name}.prj").write_text(crs.ExportToWkt([f"FORMAT={form}"]), encoding="utf-8")
        except RuntimeError:
            pass  # GDAL has no such spelling of it.
    write_raster(folder / f"{number}-keys.tif", crs, x, y)
    if text not in ONLY_BY_CODE:
        write_raster(folder / f"{number}-parts.tif", without_code(crs), x, y)
    return "\t".join(map(str, [number, text, x, y, *own, longitude, latitude]))


def main(folder, which):
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    osr.UseExceptions()
    lines = []
    for number, case in enumerate(sample(int(which)) if which.isdigit() else tabled(which)):
        try:
            lines.append(spell(folder, number, *case))
        except RuntimeError:
            pass  # This PROJ lacks the CRS, or its method.
    (folder / "cases.tsv").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
