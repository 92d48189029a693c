"""Reads the phrases that may act as one word."""

from collections.abc import Sequence
from typing import NamedTuple

from syntautom.base import datafile, resources
from syntautom.lexicons import Overlay

CASES = ("nom", "gen", "dat", "acc", "ins", "loc")
PARTS_OF_SPEECH = (
    "ADJ", "ADP", "ADV", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "SCONJ", "VERB",
)  # fmt: skip
LONGEST_PHRASE = 200


class Phrase(NamedTuple):
    """The last fields of a `Unit`."""

    pos: str
    cases: tuple[str, ...]
    by_user: bool


def load_phrases(overlays: Sequence[Overlay]) -> dict[str, list[Phrase]]:
    """The readings of each phrase. A later file's readings replace those of an earlier one."""
    phrases: dict[str, list[Phrase]] = {}
    shipped = datafile.load(resources.LEXICON / "phrases.yaml", ["phrases"])
    for file in (shipped, *overlays):
        found: dict[str, list[Phrase]] = {}
        for group in file["phrases"].items() if "phrases" in file else ():
            plain = isinstance(group.content, str)
            phrase = Phrase("", (), file is not shipped) if plain else _reading(group, file is not shipped)
            for form in [group] if plain else group.require("forms").items():
                text = " ".join(form.text().lower().split())
                if text.isalpha() or not 1 < len(text) <= LONGEST_PHRASE:
                    form.fail(f"expected two or more words, in at most {LONGEST_PHRASE} characters")
                if phrase not in found.setdefault(text, []):
                    found[text].append(phrase)
        # Spellings that fold alike share a key in the automaton, where the last one entered wins.
        phrases = {text: readings for text, readings in phrases.items() if text not in found} | found
    return phrases


def _reading(group: datafile.Value, by_user: bool) -> Phrase:
    keys = group.mapping(("pos", "cases", "forms"))
    pos = keys["pos"].choice("part of speech", PARTS_OF_SPEECH) if "pos" in keys else ""
    cases = tuple(case.choice("case", CASES) for case in keys["cases"].items()) if "cases" in keys else ()
    if bool(cases) != (pos == "ADP"):
        group.fail("expected `cases` with `pos: ADP`, and with no other part of speech")
    return Phrase(pos, cases, by_user)
