"""One JSON object for each sentence, on a line of its own. An empty sentence has one too."""

import json
import re

from syntautom.trees.formats.conllu import xpos
from syntautom.trees.parsed import Parsed
from syntautom.trees.structure import Extent, Structure
from syntautom.weights.factors import POINT

_VERSION = 1
# JSON allows the first three as they are, but many readers end a line at them.
_UNSAFE = re.compile("[\x85\u2028\u2029\ud800-\udfff]")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


def render(parsed: Parsed) -> str:
    segment, structure = parsed.segment, Structure(parsed)
    text = "".join(form + " " * space for form, space in zip(segment.forms, segment.spaces, strict=True))
    sentence = {
        "version": _VERSION,
        "line": segment.line,
        "text": text.removesuffix(" "),
        **({"rank": parsed.rank} if parsed.rank else {}),
        "weight": parsed.path.weight / POINT,
        "complete": parsed.complete,
        "grammatical": parsed.grammatical,
        "words": [_word(structure, place) for place in range(len(segment.forms))],
        "fragments": [_span(span) for span in structure.fragments],
        "groups": [_span(span) for span in structure.groups],
        "coordinations": [
            {"members": [word + 1 for word in members], "conjunctions": [word + 1 for word in conjunctions]}
            for members, conjunctions in structure.coordinations
        ],
    }
    return _UNSAFE.sub(_escape, _encode(sentence)) + "\n"


def _word(structure: Structure, place: int) -> dict[str, object]:
    segment, own = structure.parsed.segment, structure.parsed.chosen[place]
    return {
        "id": place + 1,
        "form": segment.forms[place],
        "lemma": own.lemma,
        "head": structure.table.heads[place] + 1,
        "relation": structure.table.relations[place],
        "start": segment.starts[place],
        "end": segment.ends[place],
        "space_after": bool(segment.spaces[place]),
        "attributes": structure.parsed.attributes(place),
        "pos": own.reading.pos,
        "xpos": xpos(structure.parsed, place),
        "features": own.inflection.features,
        "ud_head": structure.ud.heads[place] + 1,
        "ud_relation": structure.parsed.ud_relation(place),
        "slots": {slot: word + 1 for slot, word in structure.slots[place].items()},
        "slip": structure.parsed.slip(place),
    }


def _span(span: Extent) -> dict[str, object]:
    return {"kind": span.kind, "head": span.head + 1, "first": span.first + 1, "last": span.last + 1}


def _escape(found: re.Match[str]) -> str:
    return "\ufffd" if found[0] >= "\ud800" else f"\\u{ord(found[0]):04x}"
