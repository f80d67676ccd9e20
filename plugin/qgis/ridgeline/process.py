"""A process as `ridgeline describe` gives it, arranged and worded for a dialog."""

import json
import re
from pathlib import Path
from typing import Any, Dict, List, Optional

from . import wording

Description = Dict[str, Any]

KEEP_FIELDS = "keepFields"
LEVEL_GROUND = "levelGround"


def load_all() -> List["Process"]:
    """The descriptions ship with the plugin, so the dialogs are there to say what is missing if Java is."""
    return [Process(described) for described in json.loads(Path(__file__).with_name("processes.json").read_text("utf-8"))]


def output_of(process: str, output: str = "result") -> Description:
    return next(own for known in load_all() if known.name == process for own in known.outputs if own["name"] == output)


def choices(given: Description) -> List[str]:
    """A tick box cannot be left unset, so a boolean with no default is a list too."""
    return ["true", "false"] if given["type"] == "boolean" and "default" not in given else given.get("options", [])


class Process:
    def __init__(self, described: Description) -> None:
        self.name: str = described["name"]
        self.command: str = described["command"]
        self.title: str = described["title"]
        self.family: str = described["family"]
        self.description: str = described["description"]
        self.example: str = described["example"]
        self.keywords: List[str] = described["keywords"].split(",")
        self.outputs: List[Description] = described["outputs"]
        # Here prepared data goes to a file, not under a name in the store.
        inputs = {given["name"]: dict(given) for given in described["inputs"] if "isDestination" not in given}
        #: Per input that the dialog asks for, those that may be given in its place.
        self.stand_ins: Dict[str, List[str]] = {lead: list(others) for lead, *others in described["alternatives"]}
        for name in [name for name, given in inputs.items() if "onePlace" in given]:
            inputs[name + "Point"] = _clicked_point(inputs[name])
            self.stand_ins.setdefault(name, []).insert(0, name + "Point")
        if "friction" in inputs:
            inputs[LEVEL_GROUND] = _level_ground(inputs["friction"])
            self.stand_ins["dem"].append(LEVEL_GROUND)
        required = {name for name, given in inputs.items() if given["required"]} | {lead for lead, *_ in described["alternatives"]}
        #: No process runs on nothing: one that requires no input needs its first.
        self.needed = required or {next(iter(inputs))}
        if KEEP_FIELDS in inputs:
            inputs[KEEP_FIELDS]["default"] = "*"
        self.inputs: Dict[str, Description] = {name: inputs[name] for name in self._in_order(inputs)}

    def lead_of(self, name: str) -> Optional[str]:
        return next((lead for lead, others in self.stand_ins.items() if name in others), None)

    def label(self, name: str) -> str:
        given = self.inputs[name]
        text = given["label"] + (f" ({given['unit']})" if "unit" in given else "")
        return "Or " + wording.in_sentence(text) if self.lead_of(name) and not given["advanced"] else text

    def quoted(self, name: str) -> str:
        return f"“{self.inputs[name]['label']}”"

    def reworded(self, text: str) -> str:
        """Names the dialog's fields where the command names flags, and where descriptions name inputs."""
        fields = [field for field in [*self.outputs, *self.inputs.values()] if field["flag"] and field["type"] != "point"]
        labels = {key: f"“{field['label']}”" for field in fields for key in (field["flag"], f"`{field['name']}`")}
        return re.sub(r"(?<![\w/\\-])--[a-z]+(-[a-z]+)*|`\w+`", lambda found: labels.get(found[0], found[0].strip("`")), text)

    def _in_order(self, inputs: Dict[str, Description]) -> List[str]:
        """What is needed, each with its stand-ins; the other main inputs; then the advanced ones, group by group."""
        main = [name for name, given in inputs.items() if not given["advanced"]]
        leads = sorted((name for name in main if not self.lead_of(name)), key=lambda name: name not in self.needed)
        first = [name for lead in leads for name in [lead, *self.stand_ins.get(lead, [])] if name in main]
        groups = [given["group"] for given in inputs.values()]
        return first + sorted((name for name in inputs if name not in first), key=lambda name: groups.index(inputs[name]["group"]))


def _level_ground(friction: Description) -> Description:
    """A dialog cannot leave out its DEM, as the command does for a friction raster alone."""
    return {
        "name": LEVEL_GROUND,
        "flag": "",
        "type": "boolean",
        "default": False,
        "label": "Level ground under the friction raster",
        "description": "Use `friction` alone, and no `dem`.",
        "required": False,
        "group": friction["group"],
        "advanced": friction["advanced"],
    }


def _clicked_point(layer: Description) -> Description:
    return {
        "name": layer["name"] + "Point",
        "flag": layer["flag"],
        "type": "point",
        "label": layer["onePlace"] + " on the map",
        "description": f"One point, in place of `{layer['name']}`.",
        "required": False,
        "group": layer["group"],
        "advanced": layer["advanced"],
    }
