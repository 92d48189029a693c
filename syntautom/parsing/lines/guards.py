"""Holds a user's lines against the parse that is made without them, so that a line does not overreach."""

from collections.abc import Iterator, Sequence

from syntautom.grammar.model import RELATIONS
from syntautom.parsing.lines.links import ADVICE, PAIR, Claim
from syntautom.parsing.lines.profiles import Profile
from syntautom.parsing.lines.syntax import TOP, LinkLine
from syntautom.search.results import Order
from syntautom.trees.parsed import Parsed
from syntautom.valence.lists import ANY

_NOMINAL = ("NOUN", "PROPN", "PRON")
_CONJUNCT = RELATIONS.index("conj")


def upheld(claims: Sequence[Claim], words: list[Profile], plain: Parsed) -> Iterator[Order]:
    """`plain` has its details."""
    for order, line, replaced in claims:
        word = order.word if order.word >= 0 else plain.path.heads[order.preposition] - 1
        if not order.bonus:
            yield order
        elif word < 0:
            continue
        elif replaced:
            if _has_link(plain, word, order.head, replaced) and _is_as_named(plain, words, order, line):
                yield order
        elif line.rival and _is_rival(plain, words, word, order.head, line.rival):
            yield order  # the user has named this very mistake
        elif not _overreaches(plain, words, word, order, line):
            senses = order.senses & _likely(plain, words, word)
            head_senses = order.head_senses & _likely(plain, words, order.head)
            if senses and head_senses:
                yield _tempered(order._replace(senses=senses, head_senses=head_senses), line)


def _tempered(order: Order, line: LinkLine) -> Order:
    """The parser has not taken the line's rival. Nearly any word could be a root, so that is mere advice."""
    if not line.rival or order.advises:
        return order._replace(bonus=min(order.bonus, ADVICE)) if order.advises else order
    return order._replace(bonus=ADVICE, advises=True) if order.head < 0 else order._replace(bonus=PAIR)


def _has_link(plain: Parsed, word: int, head: int, relations: int) -> bool:
    return plain.path.heads[word] == head + 1 and bool(relations >> plain.path.relations[word] & 1)


def _is_as_named(plain: Parsed, words: list[Profile], order: Order, line: LinkLine) -> bool:
    """Whether the readings, and not just the forms, are those that the line names."""
    named = [(order.word, line.word), *[(order.head, line.head)] * (order.head >= 0)]
    for word, key in named:
        own = plain.chosen[word]
        is_kind = key.startswith(f"{ANY} ") and key.partition(" ")[2].isupper()
        if (
            key != f"{ANY} {own.reading.pos}"
            if is_kind
            else not words[word].keys[key] & _lemma(plain, words, word)
        ):
            return False
    if line.preposition or not line.case:
        return not line.preposition or _preposition(plain, words, order.word) == line.preposition
    return plain.chosen[order.word].reading.case == line.case and not _preposition(plain, words, order.word)


def _is_rival(plain: Parsed, words: list[Profile], word: int, head: int, rival: str) -> bool:
    """A line that is only about a relation has *Top* for its rival."""
    taken = plain.path.heads.index(0) if head < 0 else plain.path.heads[word] - 1
    return rival == TOP and taken in (-1, head) or taken >= 0 and rival in words[taken].keys


def _overreaches(plain: Parsed, words: list[Profile], word: int, order: Order, line: LinkLine) -> bool:
    head, taken = order.head, plain.path.heads[word] - 1
    if head < 0 or taken == head:
        return False
    if plain.chosen[head].reading.pos in _NOMINAL and _crosses_verb(plain, words, word, head):
        return True
    if line.is_general and not line.relation and plain.path.relations[word] == _CONJUNCT:
        return True
    # A line that names the noun of the group may be meant against a nearer noun.
    if taken < 0 or not line.is_general and (order.advises or plain.chosen[taken].reading.pos != "VERB"):
        return False
    group = line.preposition, line.case
    return (
        abs(taken - word) < abs(head - word)
        and group in plain.describer.valence(plain.chosen[taken].sense).prepositions
    )


def _crosses_verb(plain: Parsed, words: list[Profile], word: int, head: int) -> bool:
    """A verb in a clause or an attribute that lies wholly between the two does not count."""

    def are_parted(one: int, other: int) -> bool:
        return any(each.is_parting for each in words[min(one, other) + 1 : max(one, other)])

    return plain.chosen[word].reading.pos != "VERB" and any(
        plain.chosen[verb].reading.pos == "VERB"
        and plain.path.heads[verb] != word + 1
        and (
            not are_parted(verb, word)
            or plain.chosen[verb].reading.form == "finite"
            and not are_parted(verb, head)
        )
        for verb in range(min(word, head) + 1, max(word, head))
    )


def _likely(plain: Parsed, words: list[Profile], word: int) -> int:
    """The word's senses that a line may choose. The network can tell only those of other parts of speech."""
    if word < 0 or not plain.path.details:
        return -1
    senses, pos, found = plain.tokens[word].senses, plain.chosen[word].reading.pos, _lemma(plain, words, word)
    for node in plain.path.details.nodes if len(senses) > 1 else ():
        if node.first == word and senses[node.sense].bundle.readings[node.reading].pos != pos:
            found |= 1 << node.sense
    return found


def _lemma(plain: Parsed, words: list[Profile], word: int) -> int:
    return words[word].keys.get(plain.chosen[word].sense.key, -1)


def _preposition(plain: Parsed, words: list[Profile], word: int) -> str:
    below = (other for other in range(word) if plain.path.heads[other] == word + 1)
    return next((words[each].preposition for each in below if plain.chosen[each].reading.pos == "ADP"), "")
