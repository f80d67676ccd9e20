"""Names as a dialog spells them."""

import re

CHOICE_LABELS = {"astar": "A*", "cch": "CCH", "jts": "JTS", "kd": "k-d", "usFoot": "US foot"}


def choice_label(choice: str) -> str:
    return CHOICE_LABELS.get(choice, re.sub("(?=[A-Z])", " ", choice).capitalize())


def in_sentence(label: str) -> str:
    """An abbreviation keeps its capitals."""
    return label if label[1:2].isupper() else label[0].lower() + label[1:]
