"""Finds the Ridgeline command, and runs and stops it. No shell reads the users' text."""

import os
import queue
import subprocess
import threading
from pathlib import Path
from typing import IO, Callable, Iterator, List, Optional

from qgis.core import QgsFeedback, QgsProcessingException, QgsProcessingFeedback

from . import java, settings

OWN_FOLDER = Path(__file__).with_name("engine")
POLL_SECONDS = 0.1
GRACE_SECONDS = 5

# Runs the launcher, which QGIS unpacks with no right to be run. When its input closes, as it also does if QGIS crashes,
# the whole process group ends: a first run has several Javas.
TETHER = 'exec 3<&0; (read -r _ <&3; kill 0) >/dev/null 2>&1 & exec "$BASH" "$@" </dev/null 3<&-'


class Engine:
    """The plugin's own Ridgeline, or the one in the folder that the user has named."""

    def __init__(self) -> None:
        self.java = java.find(settings.value(settings.JAVA_FOLDER))
        self.folder = Path(settings.value(settings.ENGINE_FOLDER) or os.environ.get(settings.ENGINE_FOLDER) or OWN_FOLDER)
        if not ((self.folder / "lib").is_dir() if os.name == "nt" else (self.folder / "ridgeline").is_file()):
            raise QgsProcessingException(
                f"Ridgeline is missing from {self.folder}. To use the plugin's own, clear Ridgeline's folder under "
                "Settings > Options > Processing > Providers > Ridgeline, and unset RIDGELINE_HOME."
            )

    def start(self, arguments: List[str]) -> "Running":
        if os.name == "nt":
            # A .cmd file would read the users' text as commands.
            options = ["-XX:MaxRAMPercentage=75", *os.environ.get("RIDGELINE_OPTS", "").split()]
            launcher = [str(self.java.program), *options, "-cp", str(self.folder / "lib" / "*"), "org.ridgeline.cli.Main"]
        else:
            launcher = ["bash", "-c", TETHER, "ridgeline", str(self.folder / "ridgeline")]
        return Running(launcher + arguments, self.java.home)

    def takes(self, command: str, flag: str, feedback: QgsFeedback) -> bool:
        """A named folder may hold an earlier release."""
        if self.folder == OWN_FOLDER:
            return True
        with self.start([command, "--help"]) as running:
            return any(flag in line for line in running.lines(feedback))

    def run(self, arguments: List[str], reword: Callable[[str], str], feedback: QgsProcessingFeedback) -> None:
        """Passes on the command's progress and warnings. Raises if it fails or is cancelled."""
        errors = []
        with self.start(arguments) as running:
            for line in running.lines(feedback):
                kind, _, text = line.partition(": ")
                if kind == "progress":
                    feedback.setProgress(float(text))
                elif kind == "warning":
                    feedback.pushWarning(reword(text))
                else:
                    errors.append(reword(text if kind == "error" else line))
            status = running.process.wait()
        if status != 0:
            raise QgsProcessingException("\n".join(errors) or f"Ridgeline ended with status {status}.")


class Running:
    """A command that has been started. Stopping it stops all that it has started in turn."""

    def __init__(self, command: List[str], java_home: Path) -> None:
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env={**os.environ, "JAVA_HOME": str(java_home), "RIDGELINE_PROGRESS": "lines"},
            start_new_session=True,
            creationflags=java.NO_WINDOW,
        )
        self._said: "queue.Queue[Optional[str]]" = queue.Queue()
        self._listener = threading.Thread(target=self._listen, args=(self.process.stdout,), daemon=True)
        self._listener.start()

    def __enter__(self) -> "Running":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def lines(self, feedback: QgsFeedback) -> Iterator[str]:
        """What it says, until it ends. Raises if the user cancels."""
        while not feedback.isCanceled():
            try:
                line = self._said.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if line is None:
                return
            yield line
        raise QgsProcessingException("It was cancelled.")

    def stop(self) -> None:
        """Java is asked first, so that it removes its temporary files."""
        if self.process.stdin:
            self.process.stdin.close()
        if os.name != "nt":
            self._listener.join(GRACE_SECONDS)
        self.process.kill()
        self.process.wait()

    def _listen(self, stream: IO[str]) -> None:
        with stream:
            for line in stream:
                self._said.put(line.rstrip())
        self._said.put(None)
