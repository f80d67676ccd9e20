"""The provider's settings, which are both optional."""

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.PyQt.QtGui import QIcon

ENGINE_FOLDER = "RIDGELINE_HOME"
JAVA_FOLDER = "RIDGELINE_JAVA_HOME"
LABELS = {ENGINE_FOLDER: "Ridgeline's folder (empty for the plugin's own)", JAVA_FOLDER: "Java's folder (empty to look for it)"}


def add(group: str, icon: QIcon) -> None:
    ProcessingConfig.settingIcons[group] = icon
    for name, label in LABELS.items():
        ProcessingConfig.addSetting(Setting(group, name, label, "", valuetype=Setting.FOLDER))
    ProcessingConfig.readSettings()


def remove() -> None:
    for name in LABELS:
        ProcessingConfig.removeSetting(name)


def value(name: str) -> str:
    return str(ProcessingConfig.getSetting(name) or "")
