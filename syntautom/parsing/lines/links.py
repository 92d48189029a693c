"""Finds the words of a sentence that a user's lines about links speak of."""

from collections.abc import Iterator

from syntautom.base.datafile import Value
from syntautom.grammar.model import GROUP_RELATIONS, RELATIONS, Grammar, relation_bits
from syntautom.parsing.lines.profiles import ALL_CASES, ALL_SENSES, CASE_BITS, Profile
from syntautom.parsing.lines.scanning import nearest_preposition, places_of
from syntautom.parsing.lines.syntax import TOP, LinkLine
from syntautom.search.results import Order
from syntautom.valence.lists import ANY, Said
from syntautom.weights.factors import POINT

# The more words a line names, the less it can steal, and so the more of the tree it may overrule.
_BONUSES = GENERAL, PAIR, AGAINST_RIVAL = 6 * POINT, 14 * POINT, 45 * POINT
_REACH = 10  # how many words may part a head from a dependent that a general line gives it
_LONGEST_GROUP = 8
_STEP = POINT // 10  # of two heads that claim a word, the nearer wins
_NOWHERE = -1


def relation_sets(grammar: Grammar) -> dict[str, int]:
    """The relations that each name stands for. A name of the table counts where UD has none such."""
    found: dict[str, int] = {}
    for link in grammar.links:
        if link.table and "split" not in link.relations:
            found[link.table] = found.get(link.table, 0) | relation_bits(*link.relations)
    for name in RELATIONS[:-1]:
        found[name] = relation_bits(*(each for each in RELATIONS if name in (each, each.partition(":")[0])))
    return found | {"": relation_bits(*RELATIONS[:-1])}


_OF_GROUP = relation_bits(*GROUP_RELATIONS)
_OF_ATTRIBUTE = _OF_GROUP | relation_bits("acl", "advcl", "parataxis")


def group_orders(words: list[Profile], head: int, key: str, said: Said) -> Iterator[Order]:
    """A head takes the nearest group of each kind: after it, or else, unless it is a noun, before it."""
    for word_class, (government, value) in said.items():
        senses, source = (
            words[head].keys[key] & words[head].senses_of_class(word_class),
            (value.file, value.line),
        )
        for name, case in government.denied if senses else ():
            for at in (at for at, word in enumerate(words) if word.preposition == name):
                yield Order(
                    _NOWHERE, head, at, _OF_ATTRIBUTE, 0, 0, _cases(words, at, case), 0, False, source
                )
        for name, case in government.taken if senses else ():
            at = nearest_preposition(words, head, name, 1, _REACH)
            if at < 0 and senses & ~words[head].senses_of_class("noun"):
                at = nearest_preposition(words, head, name, -1, _REACH)
            if at >= 0:
                bonus, cases = GENERAL - _STEP * abs(at - head), _cases(words, at, case)
                yield Order(_NOWHERE, head, at, _OF_GROUP, ALL_SENSES, senses, cases, bonus, False, source)


def pair_orders(words: list[Profile], line: LinkLine, relations: int, value: Value) -> Iterator[Order]:
    """A denial holds for every such pair of words, and an order for those that are nearest to each other."""
    if line.rival not in ("", TOP) and not places_of(words, line.rival):
        return
    is_general = line.head.startswith(f"{ANY} ") or line.word.startswith(f"{ANY} ")
    cases = {
        word: bits for word in places_of(words, line.word) if (bits := _fitting_cases(words, word, line))
    }
    pairs = [
        (abs(word - head), word, head)
        for word in cases
        for head in ([_NOWHERE] if line.head == TOP else places_of(words, line.head))
        if word != head and line.side != ("right" if word < head else "left")
    ]
    source, linked, heads = (value.file, value.line), set(), set()
    if line.preposition and not line.relation and not line.denies:
        relations = _OF_GROUP
    for distance, word, head in sorted(pairs):
        if line.denies:
            yield Order(word, head, _NOWHERE, relations, 0, 0, cases[word], 0, False, source)
        elif word not in linked and head not in heads and (not is_general or _is_near(words, head, word)):
            linked.add(word)
            heads.add(head)
            bonus = _BONUSES[(not is_general) + bool(line.rival)] - _STEP * distance * is_general
            senses = words[word].keys[line.word], ALL_SENSES if head < 0 else words[head].keys[line.head]
            yield Order(word, head, _NOWHERE, relations, *senses, cases[word], bonus, False, source)


def _fitting_cases(words: list[Profile], word: int, line: LinkLine) -> int:
    """Those in which the word answers to the line; none if it lacks the line's preposition."""
    if not line.preposition:
        return words[word].cases & CASE_BITS[line.case] if line.case else ALL_CASES
    for at in range(word - 1, max(word - 1 - _LONGEST_GROUP, -1), -1):
        if words[at].preposition == line.preposition:
            return words[word].cases & _cases(words, at, line.case)
    return 0


def _cases(words: list[Profile], preposition: int, case: str) -> int:
    """After a numeral, a noun's own case says nothing of its group's."""
    is_counted = any(each.is_number for each in words[preposition + 1 : preposition + 2])
    return CASE_BITS[case] | CASE_BITS["gen"] * is_counted


def _is_near(words: list[Profile], one: int, other: int) -> bool:
    between = words[min(one, other) + 1 : max(one, other)]
    return len(between) <= _REACH and not any(each.is_parting for each in between)
