"""The icons: one for each family of processes, and the plugin's own."""

from pathlib import Path

FOLDER = Path(__file__).with_name("images")
OWN = str(FOLDER / "ridgeline.svg")


def path(name: str) -> str:
    file = FOLDER / f"{name}.svg"
    return str(file) if file.is_file() else OWN
