"""Finds a Java that is new enough. QGIS started from a desktop often lacks the PATH of the user's shell."""

import functools
import glob
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

from qgis.core import QgsProcessingException

OLDEST_VERSION = 17
PROGRAM = "java.exe" if os.name == "nt" else "java"
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
PATIENCE_SECONDS = 30
USUAL_HOMES = [
    os.path.join(glob.escape(sys.prefix), "lib", "jvm"),
    "/usr/lib/jvm/*",
    "/usr/lib64/jvm/*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "~/.sdkman/candidates/java/*",
    "~/.jdks/*",
    "$ProgramFiles/*/*jdk*",
    "$ProgramFiles/*/*jre*",
    "$LOCALAPPDATA/Programs/*/*jdk*",
]
INSTALLERS = {"win32": "winget install EclipseAdoptium.Temurin.21.JRE", "darwin": "brew install --cask temurin"}


class Java(NamedTuple):
    home: Path
    version: int

    @property
    def program(self) -> Path:
        return self.home / "bin" / PROGRAM


def find(chosen_home: str) -> Java:
    """The Java in the chosen folder, or with none chosen the first that will do."""
    too_old = ""
    for program in [Path(chosen_home, "bin", PROGRAM)] if chosen_home else _programs():
        java = _identify(program.resolve()) if program.is_file() else None
        if java and java.version >= OLDEST_VERSION:
            return java
        if java:
            too_old = too_old or f"The Java in {java.home} is version {java.version}."
    missing = f"There is no Java in {chosen_home}." if chosen_home else "Java is missing."
    raise QgsProcessingException(
        f"{too_old or missing} Ridgeline needs Java {OLDEST_VERSION} or later. Get it from https://adoptium.net, or with "
        f"“{INSTALLERS.get(sys.platform, 'sudo apt install default-jre')}”. If it is in an unusual folder, name that under "
        "Settings > Options > Processing > Providers > Ridgeline."
    )


def _programs() -> Iterator[Path]:
    if os.environ.get("JAVA_HOME"):
        yield Path(os.environ["JAVA_HOME"].strip('"'), "bin", PROGRAM)
    on_path = shutil.which("java")
    if on_path:
        yield Path(on_path)
    for pattern in USUAL_HOMES:
        for home in sorted(glob.glob(os.path.expandvars(os.path.expanduser(pattern))), reverse=True):
            yield Path(home, "bin", PROGRAM)


@functools.lru_cache(maxsize=None)
def _identify(program: Path) -> Optional[Java]:
    """The program may be a link or a shim, so it is asked where it lives."""
    try:
        said = os.fsdecode(subprocess.run(
            [str(program), "-XshowSettings:properties", "-version"],
            stdin=subprocess.DEVNULL, capture_output=True, timeout=PATIENCE_SECONDS, creationflags=NO_WINDOW,
        ).stderr)
    except (OSError, UnicodeError, subprocess.TimeoutExpired):
        return None
    home = re.search(r"java\.home = (.*)", said)
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", said)
    if not (home and version):
        return None
    java = Java(Path(home[1].strip()), int(version[1]))
    return java if java.program.is_file() else java._replace(home=program.parent.parent)
