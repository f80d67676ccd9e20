"""The provider, with an algorithm for each process."""

import json
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider

from .algorithm import Algorithm
from .command import FOLDER_SETTING


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "ridgeline"

    def name(self) -> str:
        return "Ridgeline"

    def load(self) -> bool:
        ProcessingConfig.addSetting(
            Setting(self.name(), FOLDER_SETTING, "Ridgeline's folder", "", valuetype=Setting.FOLDER)
        )
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(FOLDER_SETTING)

    def loadAlgorithms(self) -> None:
        # The descriptions ship with the plugin, so the dialogs are there to say what is missing if Ridgeline is.
        for process in json.loads(Path(__file__).with_name("processes.json").read_text("utf-8")):
            self.addAlgorithm(Algorithm(process))


class Plugin:
    def initProcessing(self) -> None:
        self.provider = Provider()
        QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        QgsApplication.processingRegistry().removeProvider(self.provider)
