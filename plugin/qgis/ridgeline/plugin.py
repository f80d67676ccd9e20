"""What QGIS loads and unloads."""

from typing import Any, Optional

from qgis.core import QgsApplication

from .live.toolbar import Toolbar
from .provider import Provider


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Optional[Provider] = None
        self.toolbar: Optional[Toolbar] = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.toolbar = Toolbar(self.iface)

    def unload(self) -> None:
        if self.toolbar:
            self.toolbar.remove()
        QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.toolbar = None
