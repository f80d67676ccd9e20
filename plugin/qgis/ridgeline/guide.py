"""The help beside a dialog."""

import html
import shlex
from typing import Dict, Iterable, Tuple

from .engine import OWN_FOLDER
from .process import Process

SAMPLE_FOLDER = "test-data/"
SAMPLE_DEM_CRS = "EPSG:4326"


def page(process: Process) -> str:
    def entries(pairs: Iterable[Tuple[str, str]]) -> str:
        return "".join(f"<p><b>{html.escape(label)}</b>: {html.escape(process.reworded(text))}</p>" for label, text in pairs)

    main = [given for given in process.inputs.values() if not given["advanced"] and given["type"] != "point"]
    samples = OWN_FOLDER / SAMPLE_FOLDER
    example = "<br>".join(
        html.escape(f"{process.inputs[name]['label']}: {value.replace(SAMPLE_FOLDER, '')}") for name, value in example_of(process).items()
    )
    return (
        f"<p>{html.escape(process.reworded(process.description))}</p>"
        f"<h3>Example</h3><p>{example}</p><p>The files are in <a href='{html.escape(samples.as_uri())}'>the sample data</a>.</p>"
        f"<h3>Inputs</h3>{entries((given['label'], given['description']) for given in main)}"
        f"<h3>Outputs</h3>{entries((output['label'], output['description']) for output in process.outputs)}"
    )


def example_of(process: Process) -> Dict[str, str]:
    """The inputs of the command's example, as the algorithm's parameters."""
    words = [part for word in shlex.split(process.example)[2:] for part in (word.split("=", 1) if word.startswith("--") else [word])]
    names = {given["flag"]: name for name, given in process.inputs.items() if given["type"] != "point"}
    values = {}
    for flag, value in zip(words, words[1:]):
        name = names.get(flag)
        if name and name + "Point" in process.inputs and not value.startswith(SAMPLE_FOLDER):
            values[name + "Point"] = f"{value} [{SAMPLE_DEM_CRS}]"
        elif name:
            values[name] = value
    return values
