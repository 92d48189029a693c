"""Chooses among the lemmas that fit one place in a finished tree, by the words that it is linked to.

The grammar has spoken first: a rival is heard only if the same rules, slots and agreement would link it.
"""

from collections.abc import Collection
from typing import NamedTuple

from syntautom.base.spelling import fold
from syntautom.base.tagset import RELATIONS
from syntautom.grammar.model import CELLS, Link
from syntautom.trees.chosen import Chosen
from syntautom.trees.parsed import Parsed
from syntautom.valence.slots import BITS
from syntautom.weights.homonyms import NEARBY, Homonyms

_CONTENT = frozenset({"NOUN", "PROPN", "VERB", "ADJ"})
_CASE = RELATIONS.index("case")
_UNTELLING = frozenset(map(RELATIONS.index, ("punct", "cc", "mark", "parataxis", "discourse", "aux", "case")))
_REACH = 12  # of the words that count as nearby
# The network has a say in gender and animacy, so a rival that differs in these starts behind.
_FOR_THE_NETWORK = 1.5


class Account(NamedTuple):
    chosen: Chosen
    weight: float


def name_of(own: Chosen) -> str:
    return f"{own.sense.lemma} {own.reading.pos}"


def cues_of(parsed: Parsed, word: int) -> list[str]:
    """The lemma of each linked word, `[the word's own place]`, and `+each place that it governs`."""
    (keys, inflections), heads, relations = parsed.outline(), parsed.path.heads, parsed.path.relations
    prepositions = {heads[each] - 1: keys[each] for each, own in enumerate(relations) if own == _CASE}
    cues = [f"[{prepositions.get(word) or RELATIONS[relations[word]]}]"]
    if heads[word] and relations[word] not in _UNTELLING:
        cues.append(keys[heads[word] - 1])
    for child, head in enumerate(heads):
        if head == word + 1 and relations[child] not in _UNTELLING:
            own, relation = inflections[child], RELATIONS[relations[child]]
            place = f"{prepositions[child]}+{own.reading.case}" if child in prepositions else relation
            cues += [f"+{place}", keys[child], *[f"+{place}:animate"] * ("animate" in own.properties)]
    cues += [
        NEARBY + keys[each]
        for each in range(max(word - _REACH, 0), min(word + 1 + _REACH, len(keys)))
        if each != word and inflections[each].reading.pos in _CONTENT and keys[each] not in cues
    ]
    return list(dict.fromkeys(cues))


def lemma_accounts(parsed: Parsed, word: int, homonyms: Homonyms) -> list[Account]:
    """The word's lemma and its rivals, each with its weight here, best first."""
    own, cues = parsed.at(word), [*cues_of(parsed, word), f"={fold(parsed.tokens[word].cleaned.lower())}"]
    is_plural = "pl" in own.inflection.properties
    found = [Account(own, homonyms[name_of(own)].weigh(is_plural, cues))]
    for code in own.rivals:
        rival = parsed.describer.one(parsed.tokens[word], code)
        start = -_FOR_THE_NETWORK * (_kind(rival) != _kind(own))
        found.append(Account(rival, start + homonyms[name_of(rival)].weigh(is_plural, cues)))
    return sorted(found, key=lambda account: -account.weight)


def choose_lemmas(parsed: Parsed, homonyms: Homonyms) -> None:
    for word in parsed.with_rivals():
        if _is_foregone(parsed, word, parsed.at(word), homonyms):
            continue
        for rival, _ in lemma_accounts(parsed, word, homonyms):
            if rival.code == parsed.at(word).code or _put(parsed, word, rival):
                break


def _is_foregone(parsed: Parsed, word: int, chosen: Chosen, homonyms: Homonyms) -> bool:
    """Most rivals are so rare that no cue is kept for them, which saves looking for any."""
    own = homonyms[name_of(chosen)]
    rivals = [homonyms[name_of(parsed.describer.one(parsed.tokens[word], code))] for code in chosen.rivals]
    return all(
        not each.cues and each.singular < own.singular and each.plural <= own.plural for each in rivals
    )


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
    agreeing = _agreeing(parsed, word) if cell != _cell(parsed.chosen[word]) else []
    if not all(parsed.chosen[other].reading.cells >> cell & 1 for other in agreeing):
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
    return is_declined or any(word in (order.word, order.head) for order in parsed.tokens.orders)


def _agreeing(parsed: Parsed, word: int) -> Collection[int]:
    """The words that show its gender."""
    links, path = parsed.describer.grammar.links, parsed.path
    found = [
        child
        for child, head in enumerate(path.heads)
        if head == word + 1 and _agrees(links[path.rules[child]])
    ]
    found += [path.heads[word] - 1] * _agrees(links[path.rules[word]])
    return [other for other in found if "sg" in parsed.chosen[other].inflection.properties]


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
