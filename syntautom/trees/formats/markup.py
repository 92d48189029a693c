"""Writes any text as well-formed XML."""

import re
from collections.abc import Mapping

from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import POINT

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

# XML 1.0 cannot hold the characters that have no reference here, in any spelling.
_SPECIAL = re.compile('[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_REFERENCES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "\t": "&#9;",
    "\n": "&#10;",
    "\r": "&#13;",
}


def escape(text: str) -> str:
    return _SPECIAL.sub(lambda found: _REFERENCES.get(found[0], "\ufffd"), text)


def attributes(values: Mapping[str, str]) -> str:
    """Each with a space before it. Empty values are left out."""
    return "".join(f' {name}="{escape(value)}"' for name, value in values.items() if value)


def rank_and_weight(parsed: Parsed) -> tuple[str, str]:
    """Both are empty unless alternatives were asked for."""
    return (str(parsed.rank), f"{parsed.path.weight / POINT:.3f}") if parsed.rank else ("", "")
