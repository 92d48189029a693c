"""Tells the links that show a word's government from those that a misparse would give as well."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from syntautom.grammar.model import GROUP_RELATIONS, RELATIONS
from syntautom.trees.parsed import Parsed
from syntautom.valence.listfile import Headword, fold
from syntautom.valence.prepositions import PrepositionalGroup, inventory
from syntautom.valence.slots import BITS, CHTO, INF, WH

_FARTHEST = 3
_LEAST_NOUNS = 3  # with fewer, the group may be a set phrase
_LEAST_SHARE = 0.15
_LEAST_RATIO = 6  # to the group's share with all the words of that class


def headword_at(parsed: Parsed, word: int) -> Headword | None:
    """None for a word that only a guess takes for one of its class."""
    sense, reading = parsed.chosen[word].sense, parsed.chosen[word].reading
    return sense.headword if reading.word_class == sense.bundle.word_class else None


def is_plain(parsed: Parsed, word: int) -> bool:
    """Whether a slot's filler stands close to its head, and the forms of both leave no doubt."""
    head, links = parsed.path.heads[word] - 1, parsed.describer.grammar.links
    own, above = parsed.chosen[word].reading, parsed.chosen[head]
    below = [each for each, top in enumerate(parsed.path.heads) if top == word + 1]
    slot = links[parsed.path.rules[word]].slot or ""
    if not parsed.grammatical or "unknown" in above.reading.properties | own.properties:
        return False
    if any(sense.key != above.sense.key and sense.paradigm >= 0 for sense, _ in parsed.tokens[head].readings):
        return False
    edge = min([word, *below]) if word > head else max([word, *below])
    between = parsed.chosen[min(edge, head) + 1 : max(edge, head)]
    if BITS[slot] & (CHTO | WH):
        return not between and word > head
    if len(between) >= _FARTHEST or any(each.reading.pos in ("PUNCT", "VERB") for each in between):
        return False
    if BITS[slot] == INF:
        return True
    agreeing = [each for each in below if "case" in links[parsed.path.rules[each]].agree]
    cases = [{each.case for _, each in parsed.tokens[place].readings} for place in (word, *agreeing)]
    is_counted = any(links[parsed.path.rules[each]].role == "numeral" for each in below)
    # A noun that is spelled like a subject shows little, and so does a genitive that another word may claim.
    could_be_other = (
        "nom" in set.intersection(*cases) and own.case != "nom" or own.case == "gen" and bool(between)
    )
    return (
        own.pos in ("NOUN", "PRON")
        and own.case == {"subj": "nom"}.get(slot, slot)
        and not (is_counted or could_be_other)
    )


class GroupTally:
    """The prepositional groups that come right after their heads, where no other word could claim them."""

    def __init__(self) -> None:
        self.uses: Counter[Headword] = Counter()
        self.nouns: defaultdict[tuple[Headword, PrepositionalGroup], Counter[str]] = defaultdict(Counter)
        self._known = set(inventory().groups)

    def add(self, parsed: Parsed) -> Iterator[tuple[Headword, PrepositionalGroup]]:
        heads = parsed.path.heads
        for word, chosen in enumerate(parsed.chosen):
            if chosen.reading.pos not in ("VERB", "NOUN", "ADJ") or not (
                headword := headword_at(parsed, word)
            ):
                continue
            self.uses[headword] += 1
            if word + 1 < len(heads) and parsed.chosen[word + 1].reading.pos == "ADP":
                noun = heads[word + 1] - 1
                own = parsed.chosen[noun]
                group = PrepositionalGroup(
                    inventory().usual(fold(parsed.segment.forms[word + 1])), own.reading.case
                )
                is_linked = (
                    heads[noun] == word + 1 and RELATIONS[parsed.path.relations[noun]] in GROUP_RELATIONS
                )
                if is_linked and group in self._known and own.reading.pos == "NOUN":
                    self.nouns[headword, group][own.lemma] += 1
                    yield headword, group

    def governed(self) -> Iterator[tuple[Headword, PrepositionalGroup, float]]:
        """Each with the number of different nouns in it, times its share of the head's uses."""
        uses: Counter[str] = Counter()
        links: Counter[tuple[str, PrepositionalGroup]] = Counter()
        for (_, word_class), count in self.uses.items():
            uses[word_class] += count
        for ((_, word_class), group), nouns in self.nouns.items():
            links[word_class, group] += nouns.total()
        for (word, group), nouns in self.nouns.items():
            share = len(nouns) / (self.uses[word] - nouns.total() + len(nouns))
            usual = (links[word[1], group] - nouns.total()) / uses[word[1]]
            if len(nouns) >= _LEAST_NOUNS and share >= max(_LEAST_SHARE, _LEAST_RATIO * usual):
                yield word, group, len(nouns) * share
