"""Ridgeline's processes as a QGIS Processing provider."""

from .provider import Plugin


def classFactory(iface: object) -> Plugin:
    return Plugin()
