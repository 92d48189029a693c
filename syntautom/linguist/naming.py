"""How explanations write weights, words, readings and places."""

from pathlib import Path

from syntautom.base.resources import LEXICON, RULES
from syntautom.morphology.reading import GENDERS, SINGULAR, Reading
from syntautom.trees.drawing.words import printable
from syntautom.trees.parsed import Parsed
from syntautom.valence.lists import Entry
from syntautom.weights.factors import POINT


def signed(weight: int) -> str:
    return f"{weight / POINT:+8.3f}"


def word_name(parsed: Parsed, word: int) -> str:
    return "*Top*" if word < 0 else f"{word + 1} {printable(parsed.segment.forms[word])}"


def place_name(file: str, line: int) -> str:
    """A shipped file is named from its own folder, wherever the package is installed."""
    for folder in (RULES, LEXICON):
        if Path(file).is_relative_to(folder):
            file = Path(file).relative_to(folder.parent).as_posix()
    return f"{file}:{line}"


def entry_name(entry: Entry) -> str:
    return f"{', '.join(entry.frame.written())} ({place_name(entry.file, entry.line)})"


def cells_name(cells: int) -> str:
    genders = [gender for number, gender in enumerate(GENDERS) if cells >> number & 1]
    singular = ["sg"] if cells & SINGULAR == SINGULAR else [f"sg.{gender}" for gender in genders]
    return "|".join(singular + ["pl"] * (cells > SINGULAR))


def reading_name(reading: Reading) -> str:
    names = (reading.pos, reading.form, reading.case, cells_name(reading.cells) * reading.numbered)
    return " ".join(name for name in names if name not in ("", "plain", "none"))
