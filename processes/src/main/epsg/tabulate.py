"""Tabulates the facts about CRSs that Ridgeline needs, from PROJ's copy of the EPSG dataset.

Usage: tabulate.py proj.db. It rewrites the tables among the module's resources. Angles become degrees, and lengths metres.
"""

import math
import sqlite3
import sys
from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from typing import Any, Iterable, Iterator, Optional, Sequence

FOLDER = Path(__file__).parent.parent / "resources/org/ridgeline/process/crs/epsg"
SEXAGESIMAL = 9110
ARC_SECOND = math.radians(1 / 3600)
POSITION_VECTOR = {1033, 1053, 1061, 1063, 9606}
FULL_MATRIX = {1133, 1140}
AT_ONE_EPOCH = {1065, 1066}
LONGITUDE_ROTATION, OFFSETS = 9601, 9619
ROTATIONS = f"method_code = {LONGITUDE_ROTATION} AND NOT deprecated"

# A translation in metres, a rotation of the position vector in arc-seconds, and a change of scale in parts per million.
Helmert = list[float]


class Registry:
    def __init__(self, file: str) -> None:
        self.database = sqlite3.connect(f"file:{file}?mode=ro", uri=True)
        self.database.row_factory = sqlite3.Row
        self.units = {row["code"]: row for row in self.rows("unit_of_measure")}
        self.datum_of = {row["code"]: row["datum_code"] for row in self.rows("geodetic_crs")}
        self.meridian_of = {row["code"]: row["prime_meridian_code"] for row in self.rows("geodetic_datum")}
        # Datums that differ in their prime meridian alone share their shifts.
        self.twin_of = {source: target for source, target in map(self.ends, reversed(self.rows("other_transformation", ROTATIONS)))
                        if self.meridian_of[source] != self.meridian_of[target]}
        self.aliases: dict[tuple[str, int], list[sqlite3.Row]] = defaultdict(list)
        for row in self.rows("alias_name"):
            self.aliases[row["table_name"], row["code"]].append(row)

    def rows(self, table: str, condition: str = "1", *values: Any) -> list[sqlite3.Row]:
        query = f"SELECT * FROM {table} WHERE auth_name = 'EPSG' AND {condition} ORDER BY code"
        return self.database.execute(query, values).fetchall()

    def ends(self, operation: sqlite3.Row) -> tuple[int, int]:
        return self.datum_of[operation["source_crs_code"]], self.datum_of[operation["target_crs_code"]]

    def names(self, table: str, row: sqlite3.Row, sources: Sequence[str]) -> str:
        others = [alias["alt_name"] for source in sources for alias in self.aliases[table, row["code"]]
                  if alias["source"] == source]
        return "|".join(dict.fromkeys([row["name"], *others]))

    def measure(self, value: Optional[float], unit: Optional[int]) -> float:
        """A value in degrees, metres or as a ratio."""
        if value is None or unit is None:
            return 0
        if unit == SEXAGESIMAL:
            degrees, rest = divmod(abs(Decimal(str(value))), 1)
            minutes, seconds = divmod(100 * rest, 1)
            return math.copysign(float(degrees + minutes / 60 + seconds / 36), value)
        size = self.units[unit]["conv_factor"]
        return float(value * (float(f"{math.degrees(size):.14g}") if self.units[unit]["type"] == "angle" else size))

    def axes(self, crs: sqlite3.Row) -> list[sqlite3.Row]:
        found = self.rows("axis", "coordinate_system_code = ?", crs["coordinate_system_code"])
        return sorted(found, key=lambda axis: int(axis["coordinate_system_order"]))

    def compass(self, crs: sqlite3.Row) -> str:
        """The first letters of two axes' directions. Those of a polar plane are known by their names."""
        return "".join(axis["name" if "along" in axis["orientation"] else "orientation"][0].upper()
                       for axis in self.axes(crs)[:2])


def units(epsg: Registry) -> Iterator[list[Any]]:
    for code, unit in epsg.units.items():
        if unit["type"] in ("length", "angle") and unit["conv_factor"]:
            yield [code, unit["type"], epsg.measure(1, code), unit["name"].split(" (supplier")[0]]


def ellipsoids(epsg: Registry) -> Iterator[list[Any]]:
    for row in epsg.rows("ellipsoid"):
        major, minor = row["semi_major_axis"], row["semi_minor_axis"]
        flattening = row["inv_flattening"] or (0 if major == minor else major / (major - minor))
        yield [row["code"], epsg.measure(major, row["uom_code"]), flattening, row["name"]]


def meridians(epsg: Registry) -> Iterator[list[Any]]:
    for row in epsg.rows("prime_meridian"):
        yield [row["code"], epsg.measure(row["longitude"], row["uom_code"]), row["name"]]


def datums(epsg: Registry) -> Iterator[list[Any]]:
    for row in sorted(epsg.rows("geodetic_datum"), key=lambda datum: int(datum["deprecated"])):
        systems = sorted(epsg.rows("geodetic_crs", "datum_code = ? AND type = 'geographic 2D'", row["code"]),
                         key=lambda crs: (crs["deprecated"], epsg.compass(crs) != "NE", crs["code"] != row["code"] - 2000))
        if systems:
            yield [row["code"], row["ellipsoid_code"], row["prime_meridian_code"], systems[0]["code"],
                   epsg.twin_of.get(row["code"], row["code"]),
                   epsg.names("geodetic_datum", row, ["ESRI", "PROJ", "EPSG_OLD", "ESRI_OLD", "EPSG"])]


def geographic(epsg: Registry) -> Iterator[list[Any]]:
    for row in sorted(epsg.rows("geodetic_crs", "type LIKE 'geographic%'"), key=lambda crs: int(crs["deprecated"])):
        unit = epsg.axes(row)[0]["uom_code"]
        yield [row["code"], row["datum_code"], epsg.compass(row), unit if epsg.units[unit]["conv_factor"] else 9122,
               len(epsg.axes(row)), epsg.names("geodetic_crs", row, ["ESRI", "EPSG_OLD", "ESRI_OLD"])]


def projected(epsg: Registry) -> Iterator[list[Any]]:
    for row in sorted(epsg.rows("projected_crs"), key=lambda crs: int(crs["deprecated"])):
        conversion, = epsg.rows("conversion", "code = ?", row["conversion_code"])
        given = ([conversion[f"param{i}_{part}"] for part in ("code", "value", "uom_code")] for i in range(1, 8))
        values = " ".join(f"{code}={text(epsg.measure(value, unit))}" for code, value, unit in given if code)
        yield [row["code"], epsg.datum_of[row["geodetic_crs_code"]], epsg.compass(row), epsg.axes(row)[0]["uom_code"],
               conversion["method_code"], values, row["conversion_code"], epsg.names("projected_crs", row, ["ESRI"])]


def methods(epsg: Registry) -> Iterator[list[Any]]:
    yield from ([row["code"], row["name"]] for row in epsg.rows("conversion_method"))


def vertical(epsg: Registry) -> Iterator[list[Any]]:
    for row in epsg.rows("vertical_crs"):
        axis, = epsg.axes(row)
        yield [row["code"], axis["orientation"], axis["uom_code"], row["name"]]


def compound(epsg: Registry) -> Iterator[list[Any]]:
    yield from ([row["code"], row["horiz_crs_code"], row["vertical_crs_code"]] for row in epsg.rows("compound_crs"))


def helmert(epsg: Registry, row: sqlite3.Row) -> Helmert:
    """Every variant as seven parameters about the Earth's centre. One that changes in time is taken at its epoch."""
    shift = [epsg.measure(row[key], row["translation_uom_code"]) for key in ("tx", "ty", "tz")]
    sign = 1 if row["method_code"] in POSITION_VECTOR else -1
    turn = [sign * 3600 * epsg.measure(row[key], row["rotation_uom_code"]) for key in ("rx", "ry", "rz")]
    scale = 1e6 * epsg.measure(row["scale_difference"], row["scale_difference_uom_code"])
    pivot = [epsg.measure(row[key], row["pivot_uom_code"]) for key in ("px", "py", "pz")]
    moved = apply([0, 0, 0, *turn, scale], pivot)
    return [shift[i] + pivot[i] - moved[i] for i in range(3)] + turn + [scale]


def apply(step: Helmert, point: Sequence[float]) -> list[float]:
    turn = [angle * ARC_SECOND for angle in step[3:6]]
    return [step[i] + (1 + step[6] / 1e6) * (point[i] + turn[i - 2] * point[i - 1] - turn[i - 1] * point[i - 2])
            for i in range(3)]


def shifts(epsg: Registry) -> Iterator[list[Any]]:
    """The operations that need no grid, once for each of their areas. A chain of them becomes one."""
    steps = {(row["auth_name"], row["code"]): row for table in ("helmert_transformation", "other_transformation")
             for row in epsg.database.execute(f"SELECT * FROM {table} WHERE auth_name IN ('EPSG', 'PROJ')")
             if row["source_crs_auth_name"] == row["target_crs_auth_name"] == "EPSG"
             and row["source_crs_code"] in epsg.datum_of and row["target_crs_code"] in epsg.datum_of
             and ("tx" in row.keys() and row["method_code"] not in AT_ONE_EPOCH
                  or row["method_code"] in (LONGITUDE_ROTATION, OFFSETS))}
    for row in steps.values():
        if row["method_code"] == OFFSETS:
            yield from placed(epsg, row, "offsets", [epsg.measure(row[f"param{i}_value"], row[f"param{i}_uom_code"]) for i in (2, 1)])
        elif row["method_code"] == LONGITUDE_ROTATION:
            if len({epsg.meridian_of[datum] for datum in epsg.ends(row)}) == 1:
                yield from placed(epsg, row, "offsets", [epsg.measure(row["param1_value"], row["param1_uom_code"]), 0])
        else:
            yield from placed(epsg, row, "matrix" if row["method_code"] in FULL_MATRIX else "helmert", helmert(epsg, row))
    for row in epsg.rows("concatenated_operation"):
        chain = [steps.get((step[0], step[1])) for step in epsg.database.execute(
            "SELECT step_auth_name, step_code FROM concatenated_operation_step"
            " WHERE operation_auth_name = 'EPSG' AND operation_code = ? ORDER BY step_number", [row["code"]])]
        if all(step and step["method_code"] not in FULL_MATRIX and ("tx" in step.keys() or epsg.ends(step)[0] in epsg.twin_of)
               for step in chain):
            yield from placed(epsg, row, "helmert", joined(epsg, epsg.datum_of[row["source_crs_code"]], filter(None, chain)))


def joined(epsg: Registry, datum: int, chain: Iterable[sqlite3.Row]) -> Helmert:
    whole: Helmert = [0] * 7
    for row in chain:
        source, target = epsg.ends(row)
        sign, datum = (-1, source) if target == datum else (1, target)
        if row["method_code"] != LONGITUDE_ROTATION:
            step = [sign * value for value in helmert(epsg, row)]
            whole = apply(step, whole[:3]) + [whole[i] + step[i] for i in range(3, 7)]
    return whole


def placed(epsg: Registry, row: sqlite3.Row, kind: str, values: Sequence[float]) -> Iterator[list[Any]]:
    key = [row["auth_name"], row["code"]]
    superseded = epsg.database.execute(
        "SELECT 1 FROM supersession WHERE superseded_auth_name = ? AND superseded_code = ? AND same_source_target_crs"
        " AND superseded_table_name NOT LIKE '%crs' AND replacement_table_name != 'grid_transformation'", key).fetchone()
    source, target = (epsg.twin_of.get(datum, datum) for datum in epsg.ends(row))
    if row["deprecated"] or superseded or source == target:
        return
    for area in epsg.database.execute(
            "SELECT west_lon, south_lat, east_lon, north_lat, extent.description FROM extent JOIN usage"
            " ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code) WHERE object_auth_name = ? AND object_code = ?"
            " AND (object_table_name LIKE '%transformation' OR object_table_name = 'concatenated_operation')", key):
        yield [row["code"], source, target, "" if row["accuracy"] is None else row["accuracy"], " ".join(map(text, area[:4])),
               kind, " ".join(text(round(value, 9)) for value in values), "sea" if "- offshore" in area["description"] else "land"]


def text(value: Any) -> str:
    return f"{value + 0:.15g}" if isinstance(value, float) else str(value)


COLUMNS = {
    units: "kind, size, name",
    ellipsoids: "semi-major axis, inverse flattening, name",
    meridians: "longitude, name",
    datums: "ellipsoid, meridian, geographic CRS, the datum whose shifts it takes, names",
    geographic: "datum, axes, unit, dimensions, names",
    projected: "datum, axes, unit, method, parameters, conversion, names",
    methods: "name",
    vertical: "direction, unit, name",
    compound: "horizontal CRS, vertical CRS",
    shifts: "source datum, target datum, accuracy, area (west south east north), kind, parameters, ground",
}


def main(file: str) -> None:
    epsg = Registry(file)
    version, = epsg.database.execute("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'").fetchone()
    for table, columns in COLUMNS.items():
        lines = [f"# Derived by tabulate.py from the EPSG Dataset {version}, which IOGP owns. Columns: code, {columns}.",
                 *("\t".join(map(text, row)) for row in table(epsg))]
        (FOLDER / f"{table.__name__}.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
