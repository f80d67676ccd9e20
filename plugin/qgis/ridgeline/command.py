"""Finds the Ridgeline command and runs it, with no shell between."""

import os
import queue
import shutil
import subprocess
import threading
from pathlib import Path
from typing import IO, List, Optional

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsProcessingFeedback

FOLDER_SETTING = "RIDGELINE_HOME"
POLL_SECONDS = 0.1


def launcher() -> List[str]:
    java = shutil.which("java", path=os.path.join(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else None)
    if java is None:
        raise QgsProcessingException("Java is missing. Install Java 17 or later, and put it on the PATH or in JAVA_HOME.")
    on_path = shutil.which("ridgeline")
    folder = ProcessingConfig.getSetting(FOLDER_SETTING) or os.environ.get(FOLDER_SETTING)
    folder = folder or (on_path and Path(on_path).resolve().parent)
    if folder and os.name == "nt" and Path(folder, "lib").is_dir():
        # A .cmd file would read the users' text as commands.
        options = os.environ.get("RIDGELINE_OPTS", "").split()
        return [java, "-XX:MaxRAMPercentage=75", *options, "-cp", str(Path(folder, "lib", "*")), "org.ridgeline.cli.Main"]
    if folder and os.name != "nt" and Path(folder, "ridgeline").is_file():
        return [str(Path(folder, "ridgeline"))]
    raise QgsProcessingException(
        "Ridgeline is missing. Unpack its archive, and name that folder under "
        "Settings > Options > Processing > Providers > Ridgeline, or in RIDGELINE_HOME."
    )


def run(command: List[str], feedback: QgsProcessingFeedback) -> None:
    """Passes on the command's progress and warnings. Raises if it fails or is cancelled."""
    lines: "queue.Queue[Optional[str]]" = queue.Queue()
    errors = []
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, "RIDGELINE_PROGRESS": "lines"},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as process:
        threading.Thread(target=_pass_on, args=(process.stderr, lines), daemon=True).start()
        while True:
            if feedback.isCanceled():
                process.kill()
            try:
                line = lines.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if line is None:
                break
            kind, _, text = line.partition(": ")
            if kind == "progress":
                feedback.setProgress(float(text))
            elif kind == "warning":
                feedback.pushWarning(text)
            else:
                errors.append(text if kind == "error" else line)
    if feedback.isCanceled():
        raise QgsProcessingException("It was cancelled.")
    if any("UnsupportedClassVersionError" in line for line in errors):
        raise QgsProcessingException("This Java is too old. Ridgeline needs Java 17 or later.")
    if process.returncode != 0:
        raise QgsProcessingException("\n".join(errors) or f"Ridgeline ended with status {process.returncode}.")


def _pass_on(stream: IO[str], lines: "queue.Queue[Optional[str]]") -> None:
    for line in stream:
        lines.put(line.rstrip())
    lines.put(None)
