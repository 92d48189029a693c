"""Counts readings and lexicalized links."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from syntautom.base import spelling, tagset
from syntautom.treebank.gold import GoldTree
from syntautom.weights.frequencies import Counts, Frequencies

FUNCTION_WORDS = set(map(tagset.PARTS_OF_SPEECH.index, ("PUNCT", "ADP", "CCONJ", "SCONJ", "AUX", "PART")))
_PREPOSITION = tagset.PARTS_OF_SPEECH.index("ADP")


@lru_cache(1 << 18)  # asked for every token, where cachetools would be slower
def count_key(word: str) -> str:
    return spelling.fold(spelling.normalize(word))


class Tally:
    def __init__(self) -> None:
        self.readings: Counter[tuple[str, str, int, int]] = Counter()  # form, lemma, part of speech, case
        # The head's lemma and part of speech, the relation, the preposition, and the same of the dependent.
        self.links: Counter[tuple[str, int, int, str, str, int]] = Counter()

    def add(self, trees: Iterable[GoldTree]) -> "Tally":
        for tree in trees:
            forms, lemmas = list(map(count_key, tree.forms)), list(map(count_key, tree.lemmas))
            pos, cases = ([max(tags[kind], 0) for tags in tree.tags] for kind in (0, 1))
            prepositions = {
                head - 1: forms[word] for word, head in enumerate(tree.heads) if pos[word] == _PREPOSITION
            }
            self.readings.update(zip(forms, lemmas, pos, cases, strict=True))
            self.links.update(
                (
                    lemmas[head - 1],
                    pos[head - 1],
                    relation,
                    prepositions.get(word, ""),
                    lemmas[word],
                    pos[word],
                )
                for word, (head, relation) in enumerate(zip(tree.heads, tree.relations, strict=True))
                if head and pos[word] not in FUNCTION_WORDS
            )
        return self

    def table(self, base: Frequencies | None = None) -> bytes:
        counts = Counts()
        for reading, times in self.readings.items():
            counts.add_reading(*reading, times)
        for link, times in self.links.items():
            counts.add_link(*link, times)
        return counts.table(base)


def count_frequencies(trees: Iterable[GoldTree], base: Frequencies | None = None) -> bytes:
    return Tally().add(trees).table(base)
