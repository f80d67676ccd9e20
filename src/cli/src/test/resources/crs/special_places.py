"""Says where PROJ puts the places at which a projection's formulas divide by zero or change their branch.

Usage: special_places.py count. It takes so many of the EPSG's CRSs for each method, and one CRS for each method and aspect
that has no code. Each gets a line: a label, its WKT, and for each place "x y longitude latitude", in degrees on its own datum.
"""

import itertools
import json
import math
import random
import sys

from osgeo import gdal, osr

# PROJ has put the first two where the EPSG does only since its version 9.8, and leaves out the turn of the third.
DISPUTED = {"Equidistant Cylindrical", "Lambert Azimuthal Equal Area (Spherical)", "Lambert Conic Conformal (2SP Belgium)"}

FIGURES = ["+ellps=WGS84", "+R=6371000"]
UNCODED = [
    *(f"+proj={name} +lat_0={latitude} +lon_0=10" for name in ("aeqd", "laea", "stere", "ortho", "cass", "poly", "tmerc")
      for latitude in (-90, -35, 0, 50, 90)),
    *(f"+proj={name} +lat_1={one} +lat_2={other} +lat_0={origin} +lon_0=10" for name in ("aea", "eqdc", "lcc")
      for one, other, origin in ((33, 45, 39), (-18, -36, 0), (40, 40, 40), (70, 80, 90))),
    *(f"+proj=omerc +lat_0={latitude} +lonc=10 +alpha={azimuth} +gamma={azimuth} {variant}" for variant in ("", "+no_uoff")
      for latitude, azimuth in ((46, 90), (-35, 90), (46, 70), (-35, -20), (0, 45), (46, 0.5), (46, 89.9))),
    *(f"+proj={name} +lon_0=10" for name in ("sinu", "moll", "eck4", "eqearth", "wag4", "wag5", "aitoff", "wintri", "vandg",
                                             "robin", "igh", "merc", "merc +lat_ts=41", "cea +lat_ts=30", "geos +h=35785831")),
    "+proj=sterea +lat_0=0 +lon_0=10",
    "+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=10",
]
ON_SPHERES = [*(f"+proj=gnom +lat_0={latitude} +lon_0=10" for latitude in (0, 50, 90)), "+proj=eqc +lat_ts=15 +lon_0=10"]

# Units beside a special place: formulas that guard the place itself lose their digits next to it.
OFFSETS = [0, 1e-6, -1e-3, 0.1, -10, 2000]


def in_files(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def chosen(count):
    """Each CRS, with a latitude at which it is used."""
    infos = [info for info in osr.GetCRSInfoListFromDatabase("EPSG") if info.type == osr.OSR_CRS_TYPE_PROJECTED
             and not info.deprecated and info.bbox_valid and info.projection_method not in DISPUTED]
    random.Random(28).shuffle(infos)
    infos.sort(key=lambda info: info.projection_method)
    for _, alike in itertools.groupby(infos, lambda info: info.projection_method):
        for info in itertools.islice(alike, count):
            yield f"EPSG:{info.code}", (info.south_lat_degree + info.north_lat_degree) / 2
    yield from ((f"{text} {figure}", None) for text in UNCODED for figure in FIGURES)
    yield from ((f"{text} {FIGURES[1]}", None) for text in ON_SPHERES)


def degrees(value, unit):
    return value if unit == "degree" else math.degrees(value * unit["conversion_factor"])


def special_degrees(crs, usual):
    """The origin, and where the central meridian and one beside it cross the standard parallels and the usual latitude."""
    described = json.loads(crs.ExportToPROJJSON())
    datum = described["base_crs"].get("datum", {})
    prime = datum.get("prime_meridian", {}).get("longitude", 0)
    prime = degrees(**prime) if isinstance(prime, dict) else prime

    def named(word):
        return [degrees(each["value"], each["unit"]) for each in described["conversion"]["parameters"]
                if each["name"].startswith(word)]

    parallels = named("Latitude") or [0]
    usual = parallels[0] - math.copysign(3, parallels[0]) if usual is None else usual
    return {(prime + meridian + aside, latitude) for meridian in named("Longitude") or [0] for aside in (0, 1)
            for latitude in [*parallels, usual]}


def places(crs, usual):
    globe = in_files(f"+proj=longlat +a={crs.GetSemiMajor()} +b={crs.GetSemiMinor()}")
    forward, inverse = osr.CoordinateTransformation(globe, crs), osr.CoordinateTransformation(crs, globe)
    images = [forward.TransformPoint(*place)[:2] for place in sorted(special_degrees(crs, usual))]
    # Users type the false origin in round numbers.
    points = {point for x, y in images if math.isfinite(x + y) for aside in OFFSETS
              for point in ((x + aside, y), (x, y + aside), (round(x, 3) + aside, round(y, 3) + aside), (round(x), round(y) - aside))}
    points = sorted(points)
    found = [place[:2] for place in inverse.TransformPoints(points)] if points else []
    for point, place, back in zip(points, found, forward.TransformPoints(found) if found else []):
        # PROJ is an oracle only where it agrees with itself.
        if math.dist(point, back[:2]) < 1e-3:
            yield " ".join(map(repr, [*point, *place]))


def main(count):
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    osr.UseExceptions()
    for text, usual in chosen(count):
        try:
            crs = in_files(text)
            print(text, " ".join(crs.ExportToWkt(["FORMAT=WKT2_2019"]).split()), *places(crs, usual), sep="\t")
        except RuntimeError:
            pass  # This PROJ lacks the method.


if __name__ == "__main__":
    main(int(sys.argv[1]))
