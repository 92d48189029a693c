"""Chooses among the lemmas that fit one place in a finished tree, by the words that it is linked to.

The grammar has spoken first: a rival is heard only if the same rules, slots and agreement would link it.
"""

from collections.abc import Collection
from operator import attrgetter
from typing import NamedTuple

from syntautom.base.spelling import fold
from syntautom.grammar.model import CELLS, Link
from syntautom.trees.chosen import Chosen
from syntautom.trees.cues import cues_of
from syntautom.trees.parsed import Parsed
from syntautom.valence.slots import BITS
from syntautom.weights.homonyms import Evidence, Homonyms

# The network has a say in gender and animacy, so a rival that differs in these starts behind.
_FOR_THE_NETWORK = 1.5


class Account(NamedTuple):
    chosen: Chosen
    weight: float


def name_of(own: Chosen) -> str:
    return f"{own.sense.lemma} {own.reading.pos}"


def lemma_accounts(parsed: Parsed, word: int, homonyms: Homonyms) -> list[Account]:
    """The word's lemma and its rivals, each with its weight here, best first."""
    return _weighed(parsed, word, _lemmas(parsed, word, homonyms))


def choose_lemmas(parsed: Parsed, homonyms: Homonyms) -> None:
    for word in parsed.with_rivals():
        (chosen, own), *rivals = lemmas = _lemmas(parsed, word, homonyms)
        if any(each.cues or each.singular >= own.singular or each.plural > own.plural for _, each in rivals):
            for rival, _ in _weighed(parsed, word, lemmas):
                if rival is chosen or _put(parsed, word, rival):
                    break


def _lemmas(parsed: Parsed, word: int, homonyms: Homonyms) -> list[tuple[Chosen, Evidence]]:
    own, token = parsed.at(word), parsed.tokens[word]
    found = [own, *[parsed.describer.one(token, code) for code in own.rivals]]
    return [(each, homonyms[name_of(each)]) for each in found]


def _weighed(parsed: Parsed, word: int, lemmas: list[tuple[Chosen, Evidence]]) -> list[Account]:
    cues = [*cues_of(parsed, word), f"={fold(parsed.tokens[word].cleaned.lower())}"]
    is_plural, kind = "pl" in lemmas[0][0].inflection.properties, _kind(lemmas[0][0])
    found = [
        Account(
            each,
            evidence.weigh(is_plural, cues)
            - _FOR_THE_NETWORK * (_kind(each) != kind)
            + max(each.sense.weight, 0),
        )
        for each, evidence in lemmas
    ]
    return sorted(found, key=attrgetter("weight"), reverse=True)


def fits_links(parsed: Parsed, word: int, rival: Chosen) -> bool:
    describer, path = parsed.describer, parsed.path
    links, properties = describer.grammar.links, describer.widen(rival.reading.possible())
    below = [links[path.rules[child]] for child, head in enumerate(path.heads) if head == word + 1]
    filled = sum({BITS[link.slot] for link in below if link.slot})
    return (
        links[path.rules[word]].dependent.holds(properties)
        and all(link.head.holds(properties) for link in below)
        and (not filled or any(not filled & ~each for each in describer.valence(rival.sense).combinations))
    )


def _put(parsed: Parsed, word: int, rival: Chosen) -> bool:
    if not fits_links(parsed, word, rival) or _is_settled(parsed, word):
        return False
    cell = _cell(rival)
    agreeing = _agreeing(parsed, word) if cell != _cell(parsed.at(word)) else []
    if not all(parsed.at(other).reading.cells >> cell & 1 for other in agreeing):
        return False
    for other in agreeing:
        code = parsed.path.readings[other]
        parsed.put(other, parsed.describer.one(parsed.tokens[other], code - code % len(CELLS) + cell))
    parsed.put(word, rival)
    return True


def _is_settled(parsed: Parsed, word: int) -> bool:
    """Whether a user's word or line has had a say in the lemma."""
    is_declined = (
        fold(parsed.tokens[word].cleaned.lower()) in parsed.describer.vocabulary.morphology.words.declined
    )
    return is_declined or any(
        word in (order.word, order.head) for order in parsed.tokens.orders if not order.advises
    )


def _agreeing(parsed: Parsed, word: int) -> Collection[int]:
    """The words that show its gender."""
    links, path = parsed.describer.grammar.links, parsed.path
    found = [
        child
        for child, head in enumerate(path.heads)
        if head == word + 1 and _agrees(links[path.rules[child]])
    ]
    found += [path.heads[word] - 1] * _agrees(links[path.rules[word]])
    return [other for other in found if "sg" in parsed.at(other).inflection.properties]


def _agrees(link: Link) -> bool:
    return "number_gender" in link.agree or "predicate" in link.agree


def _cell(chosen: Chosen) -> int:
    properties = chosen.inflection.properties
    return (
        CELLS.index("pl")
        if "pl" in properties
        else next((n for n, name in enumerate(CELLS) if name in properties), 0)
    )


def _kind(chosen: Chosen) -> tuple[str, bool]:
    return chosen.reading.gender, "animate" in chosen.inflection.properties
