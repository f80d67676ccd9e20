"""What differs between the versions of QGIS."""

from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QMetaType, QVariant


def _moved(group: str, name: str, older_owner: Any, older_name: str) -> Any:
    """Later versions have moved their enumerations into Qgis."""
    return getattr(getattr(core.Qgis, group), name) if hasattr(core.Qgis, group) else getattr(older_owner, older_name)


ADVANCED = _moved("ProcessingParameterFlag", "Advanced", core.QgsProcessingParameterDefinition, "FlagAdvanced")
SKIP_GEOMETRY_CHECKS = _moved(
    "ProcessingFeatureSourceFlag", "SkipGeometryValidityChecks", core.QgsProcessingFeatureSource, "FlagSkipGeometryValidityChecks"
)
RASTER_LAYERS = _moved("LayerFilter", "RasterLayer", core.QgsMapLayerProxyModel, "RasterLayer")


def number_type(name: str) -> Any:
    return _moved("ProcessingNumberParameterType", name, core.QgsProcessingParameterNumber, name)


def source_type(name: str) -> Any:
    return _moved("ProcessingSourceType", name, core.QgsProcessing, "Type" + name)


def new_field(name: str, kind: type) -> core.QgsField:
    if core.Qgis.QGIS_VERSION_INT >= 33800:
        return core.QgsField(name, {int: QMetaType.Type.LongLong, float: QMetaType.Type.Double, str: QMetaType.Type.QString}[kind])
    return core.QgsField(name, {int: QVariant.LongLong, float: QVariant.Double, str: QVariant.String}[kind])


def is_blank(value: Any) -> bool:
    return value is None or isinstance(value, str) and not value.strip() or isinstance(value, QVariant) and value.isNull()
