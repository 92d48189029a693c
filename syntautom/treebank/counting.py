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


def count_frequencies(trees: Iterable[GoldTree], base: Frequencies | None = None) -> bytes:
    readings: Counter[tuple[str, str, int, int]] = Counter()
    links: Counter[tuple[str, int, int, str, str, int]] = Counter()
    for tree in trees:
        forms, lemmas = list(map(count_key, tree.forms)), list(map(count_key, tree.lemmas))
        pos = [max(tags[0], 0) for tags in tree.tags]
        prepositions = {
            head - 1: forms[word] for word, head in enumerate(tree.heads) if pos[word] == _PREPOSITION
        }
        for word, head in enumerate(tree.heads):
            readings[forms[word], lemmas[word], pos[word], max(tree.tags[word][1], 0)] += 1
            if head and pos[word] not in FUNCTION_WORDS:
                label = tree.relations[word], prepositions.get(word, "")
                links[lemmas[head - 1], pos[head - 1], *label, lemmas[word], pos[word]] += 1
    counts = Counts()
    for reading, times in readings.items():
        counts.add_reading(*reading, times)
    for link, times in links.items():
        counts.add_link(*link, times)
    return counts.table(base)
