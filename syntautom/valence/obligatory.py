"""What a word cannot do without: another dependent in its place is a slip."""

from collections.abc import Iterable, Sequence

from syntautom.base.datafile import unknown
from syntautom.errors import DataError
from syntautom.lexicons import Overlay
from syntautom.valence.listfile import Headword, ListFile, parse_headword
from syntautom.valence.prepositions import PrepositionalGroup, inventory, parse_group
from syntautom.valence.slots import NOTHING, SLOTS

SECTION = "obligatory"
Needs = tuple[str | PrepositionalGroup, ...]


class Obligatory:
    def __init__(self, listed: ListFile, overlays: Sequence[Overlay]) -> None:
        self.listed = listed
        self.own: dict[Headword, Needs] = {}
        for overlay in overlays:
            for key, value in overlay[SECTION].mapping().items() if SECTION in overlay else ():
                written = (item.text() for item in value.items())
                self.own[parse_headword(key, value.file, value.line)] = _parse(
                    written, value.file, value.line
                )

    def of(self, lemma: str, word_class: str) -> Needs:
        """Slots and prepositional groups, of which any one will do."""
        for key in ((lemma, word_class), (lemma, "")):
            if key in self.own:
                return self.own[key]
        line = self.listed.line_of(f"{lemma} {word_class}")
        return _parse(self.listed.fields(line)[:1], self.listed.file, line) if line else ()


def _parse(written: Iterable[str], file: str, line: int) -> Needs:
    names = " ".join(written).replace(",", " ").lower().split()
    found = tuple(parse_group(name, file, line) if "+" in name else name for name in names if name != NOTHING)
    known = {*SLOTS, *map(str, inventory().groups)}
    for name in map(str, found):
        if name not in known:
            raise DataError(unknown("slot or group", name, known), file, line)
    return found
