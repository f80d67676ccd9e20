"""The provider, with an algorithm for each process."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import icons, process, settings
from .algorithm import Algorithm


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "ridgeline"

    def name(self) -> str:
        return "Ridgeline"

    def icon(self) -> QIcon:
        return QIcon(icons.OWN)

    def svgIconPath(self) -> str:
        return icons.OWN

    def load(self) -> bool:
        settings.add(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.remove()

    def loadAlgorithms(self) -> None:
        for described in process.load_all():
            self.addAlgorithm(Algorithm(described))
