"""The words that only QGIS needs: the names of layers and of choices, and what people search the toolbox for."""

import re
from typing import List

RESULT_LABELS = {
    "GeodesicDistance": "Distance or cost",
    "GeodesicPath": "Shortest paths",
    "LeastCostPath": "Least-cost paths",
    "LineOfSight": "Sight lines",
    "Partition": "Parts",
    "PrepareRouting": "Route index",
    "PrepareTerrain": "Prepared terrain",
    "Route": "Routes",
    "ServiceArea": "Service areas",
    "SiteObservers": "Chosen sites",
    "Triangulate": "TIN",
    "VisibilityRaster": "Visibility",
    "VolumeBox": "Cells in the box",
    "VolumeProbe": "Cells along the paths",
    "VolumeSection": "Section",
}
OUTPUT_LABELS = {
    "excess": "Excess cost",
    "lines": "Reached roads",
    "members": "Members of the parts",
    "profile": "Ground profile",
    "pvgis": "PVGIS horizon file",
    "pvsyst": "PVsyst horizon file",
    "meteonorm": "Meteonorm horizon file",
    "view": "View in azimuth and elevation",
    "report": "Report of the run",
    "seen": "Times seen",
    "separator": "Separator vertices",
}
POINT_LABELS = {
    "observers": "An observer",
    "candidates": "A candidate site",
    "sources": "A source",
    "targets": "A target",
    "via": "A via point",
    "hideFrom": "An observer to avoid",
    "root": "The root",
}
CHOICE_LABELS = {"astar": "A*", "cch": "CCH", "jts": "JTS", "kd": "k-d", "usFoot": "US foot"}
FAMILY_TAGS = {
    "Visibility": "viewshed,visible,sight,view,observer,dem,terrain",
    "Paths over terrain": "walking,hiking,cost,distance,path,dem,terrain",
    "Road routing": "network,roads,shortest,fastest,path,travel",
    "Sun and sky": "solar,sun,shade,sky,horizon,dem,terrain",
    "Terrain": "dem,tin,mesh,elevation",
    "Partitions": "split,divide,graph,mesh",
    "Volumes": "3d,tetrahedra,mesh,geology",
}
PROCESS_TAGS = {
    "DistanceMatrix": "od,origin,destination",
    "GeodesicDistance": "isochrone,accumulated,surface",
    "Horizon": "skyline",
    "HorizonProfile": "skyline,solar,pvgis",
    "LineOfSight": "intervisibility,los,fresnel,radio",
    "Panorama": "wireline,photomontage,turbine,skyline",
    "ServiceArea": "isochrone,catchment",
    "SiteObservers": "tower,coverage,placement",
    "Triangulate": "delaunay,breaklines",
    "VisibilityRaster": "cumulative,zvi,ztv",
    "VolumeProbe": "borehole,tunnel",
    "VolumeSection": "slice,fence",
}


def output_label(process: str, title: str, output: str) -> str:
    return RESULT_LABELS.get(process, title) if output == "result" else OUTPUT_LABELS.get(output, _spelled_out(output))


def choice_label(choice: str) -> str:
    return CHOICE_LABELS.get(choice, _spelled_out(choice))


def tags(process: str, family: str) -> List[str]:
    return [tag for tag in f"{FAMILY_TAGS.get(family, family.lower())},{PROCESS_TAGS.get(process, '')}".split(",") if tag]


def in_sentence(label: str) -> str:
    """An abbreviation keeps its capitals."""
    return label if label[1:2].isupper() else label[0].lower() + label[1:]


def _spelled_out(name: str) -> str:
    return re.sub("(?=[A-Z])", " ", name).capitalize()
