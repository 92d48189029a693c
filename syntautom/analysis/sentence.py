"""The sentences and words that the library returns."""

from dataclasses import dataclass
from functools import cached_property

from syntautom.analysis.parsed import Parsed
from syntautom.analysis.table import table_links
from syntautom.weights.factors import UNIT
from syntautom.weights.layout import RELATIONS


@dataclass(frozen=True, slots=True)
class Word:
    """A written word. `head` and `relation` are the table's; a head of 0 is *Top*."""

    id: int
    form: str
    lemma: str
    head: int
    relation: str
    start: int
    end: int
    pos: str
    attributes: tuple[str, ...]
    ud_head: int
    ud_relation: str


class Sentence:
    def __init__(self, parsed: Parsed) -> None:
        self._parsed = parsed

    @cached_property
    def words(self) -> list[Word]:
        segment, chosen, path = self._parsed[:3]
        heads, relations = table_links(self._parsed)
        return [
            Word(
                place + 1,
                segment.forms[place],
                own.lemma,
                heads[place],
                relations[place],
                segment.starts[place],
                segment.ends[place],
                own.reading.pos,
                own.inflection.attributes,
                path.heads[place],
                RELATIONS[path.relations[place]],
            )
            for place, own in enumerate(chosen)
        ]

    @property
    def weight(self) -> float:
        return self._parsed.path.weight / UNIT

    @property
    def complete(self) -> bool:
        return self._parsed.complete
