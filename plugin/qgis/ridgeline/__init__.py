"""Ridgeline's processes as a QGIS Processing provider, and a live viewshed as a map tool."""

from typing import Any

from .plugin import Plugin


def classFactory(iface: Any) -> Plugin:
    return Plugin(iface)
