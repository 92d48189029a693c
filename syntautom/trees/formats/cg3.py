"""The stream of VISL Constraint Grammar, which vislcg3 and Apertium's tools read."""

import re

from syntautom.trees.drawing.words import printable
from syntautom.trees.parsed import Parsed

# It ends the window, so that each sentence keeps its own numbers whatever the grammar's delimiters are.
_END = "<STREAMCMD:FLUSH>\n"
_SPECIAL = re.compile(r'["\\]')
_SPACE = re.compile(r"\s")


def render(parsed: Parsed) -> str:
    lines = []
    for word, (form, own) in enumerate(zip(parsed.segment.forms, parsed.chosen, strict=True)):
        tags = [own.reading.pos, *map("=".join, own.inflection.features.items())]
        tags += [f"Slip={slip}"] if (slip := parsed.slip(word)) else []
        tags += ["Fragment=Yes"] * (word in parsed.path.fragments)
        link = f"@{parsed.ud_relation(word)} #{word + 1}->{parsed.path.heads[word]}"
        lines.append(f'"<{_quoted(form)}>"\n\t"{_quoted(own.lemma)}" {" ".join(tags)} {link}\n')
    return "".join([*lines, _END]) if lines else ""


def _quoted(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", _SPACE.sub(" ", printable(text)))
