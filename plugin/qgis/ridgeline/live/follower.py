"""Asks for views on a thread of its own, so that the map never waits."""

import http.client
import threading
from collections import deque
from contextlib import closing
from typing import Deque, Optional, Tuple

from qgis import core
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..rasters import Raster
from .server import Eye, Refusal, Server


class Follower(QObject):
    """Of the places that the pointer has passed, only the latest is worked out. Every click is."""

    started = pyqtSignal()
    #: A view, and whether it was clicked.
    viewed = pyqtSignal(object, bool)
    #: Why there is none, and whether it was clicked.
    refused = pyqtSignal(str, bool)
    failed = pyqtSignal(str)

    def __init__(self, dem: Raster) -> None:
        super().__init__()
        self._hovered: Optional[Eye] = None
        self._clicked: Deque[Eye] = deque()
        self._changed = threading.Condition()
        self._feedback = core.QgsFeedback()
        self._server: Optional[Server] = None
        self._thread = threading.Thread(target=self._follow, args=(dem,), daemon=True)

    def start(self) -> None:
        self._thread.start()

    def hover(self, eye: Eye) -> None:
        with self._changed:
            self._hovered = eye
            self._changed.notify()

    def click(self, eye: Eye) -> None:
        with self._changed:
            self._clicked.append(eye)
            self._changed.notify()

    def stop(self) -> None:
        """Returns when the server has ended."""
        with self._changed:
            self._feedback.cancel()
            self._changed.notify()
        if self._server:
            self._server.interrupt()
        self._thread.join()

    def _follow(self, dem: Raster) -> None:
        try:
            with closing(Server(dem, self._feedback)) as self._server:
                self.started.emit()
                for eye, is_clicked in iter(self._next, None):
                    try:
                        self.viewed.emit(self._server.view(eye), is_clicked)
                    except Refusal as refusal:
                        self.refused.emit(str(refusal), is_clicked)
        except core.QgsProcessingException as error:
            self.failed.emit(str(error))
        except (OSError, http.client.HTTPException) as error:
            self.failed.emit(f"Ridgeline has stopped: {error}")

    def _next(self) -> Optional[Tuple[Eye, bool]]:
        with self._changed:
            while not self._feedback.isCanceled():
                if self._clicked:
                    return self._clicked.popleft(), True
                if self._hovered:
                    eye, self._hovered = self._hovered, None
                    return eye, False
                self._changed.wait()
        return None
