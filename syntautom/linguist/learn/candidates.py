"""The lines that each wrong link suggests, the general first."""

from collections.abc import Iterator
from itertools import product

from syntautom.base.tagset import ANIMACIES
from syntautom.grammar.model import GROUP_RELATIONS, RELATIONS
from syntautom.linguist.fix.proposals import GOVERNMENT, LINKS, PAIR, Proposal, group_of, lemma_of
from syntautom.linguist.valences.headwords import is_lemma
from syntautom.parsing.lines.syntax import LinkLine
from syntautom.reading.conllu import DEPREL, HEAD, ConlluSentence
from syntautom.trees.parsed import Parsed
from syntautom.valence.lists import ANY
from syntautom.valence.prepositions import SECTION, USUALLY

RENAMING = "renaming"


def suggested(parsed: Parsed, tree: ConlluSentence) -> Iterator[Proposal]:
    for word, row in enumerate(tree.rows):
        head, relation = int(row[HEAD]) - 1, row[DEPREL].partition(":")[0]
        own = RELATIONS[parsed.path.relations[word]].partition(":")[0]
        if head < 0 or relation not in RELATIONS[:-1] or "punct" in (relation, own):
            continue
        if parsed.path.heads[word] != head + 1:
            yield from _attaching(parsed, word, head, relation)
        elif own != relation and own in RELATIONS[:-1]:
            yield from _renaming(parsed, word, head, relation, own)


def _names(parsed: Parsed, word: int) -> list[str]:
    lemma = lemma_of(parsed, word)
    reading = parsed.chosen[word].reading
    kinds = [reading.pos, *(name for name in ANIMACIES[1:] if name in reading.properties)]
    return [*(f"{ANY} {kind}" for kind in kinds), *[lemma] * is_lemma(lemma)]


def _side(word: int, head: int) -> str:
    return "left" if word < head else "right"


def _renaming(parsed: Parsed, word: int, head: int, relation: str, own: str) -> Iterator[Proposal]:
    groups = dict.fromkeys((("", ""), group_of(parsed, word)))
    for above in _names(parsed, head):
        for below in _names(parsed, word):
            for (preposition, case), side in product(groups, ("", _side(word, head))):
                line = LinkLine(above, below, preposition, case, relation, side, replaced=own)
                yield Proposal(RENAMING, LINKS, str(line), frozenset((above, below)), renames=own)


def _attaching(parsed: Parsed, word: int, head: int, relation: str) -> Iterator[Proposal]:
    preposition, case = group_of(parsed, word)
    sense, side = parsed.chosen[head].sense, _side(word, head)
    if preposition and relation in GROUP_RELATIONS and is_lemma(sense.key) and sense.headword[1]:
        yield Proposal(
            GOVERNMENT, SECTION, f"{USUALLY} {preposition}+{case}", frozenset({sense.key}), sense.headword
        )
    for above in _names(parsed, head):
        for below in _names(parsed, word):
            if not (above.startswith(f"{ANY} ") and below.startswith(f"{ANY} ")):
                line = LinkLine(
                    above, below, preposition, case * bool(preposition), relation, side, mark=USUALLY
                )
                yield Proposal(PAIR, LINKS, str(line), frozenset((above, below)))
