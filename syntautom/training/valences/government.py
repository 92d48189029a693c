"""Draws prepositional government from parsed text.

A preposition is governed where it follows a word far more often than it follows words of that class at large.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from hashlib import blake2b

from syntautom.training.valences.cues import Cues
from syntautom.training.valences.relatives import derived, relatives
from syntautom.training.valences.uses import GoldWord, headwords_of
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword
from syntautom.valence.prepositions import PrepositionalGroup, inventory

_RELATIONS = ("obl", "nmod", "iobj", "xcomp")
_LEAST_LINKS = 2
# The least share of a word's uses, and how many times the share in its whole class it must be.
_BARS = {"verb": (0.03, 1.5), "noun": (0.03, 4), "adjective": (0.02, 4)}
_PRIOR_USES = 10  # a rare word starts out as a common one of its class
_PAIR_WEIGHT = 0.5
_MOST_LENT_USES = 60


class GroupCounts:
    def __init__(self) -> None:
        self.uses: Counter[Headword] = Counter()
        self.groups: defaultdict[Headword, Counter[PrepositionalGroup]] = defaultdict(Counter)
        self._known = set(inventory().groups)
        self._sentences: set[int] = set()

    def add(self, tree: Sequence[GoldWord], cues: Cues) -> None:
        """A sentence counts once, however many files have it."""
        code = int.from_bytes(blake2b("".join(word.form for word in tree).encode(), digest_size=8).digest())
        if code in self._sentences:
            return
        self._sentences.add(code)
        for word in tree:
            for headword in headwords_of(word)[:1]:
                self.uses[headword] += 1
                if found := self._known.intersection(_groups(word, cues)):
                    self.groups[headword].update(found)


def _groups(head: GoldWord, cues: Cues) -> Iterator[PrepositionalGroup]:
    """Those that say when, or that are set phrases, are left out."""
    for child in head.children:
        if child.relation.partition(":")[0] in _RELATIONS and child.lemma not in cues.adjuncts:
            for marker in child.children:
                if marker.relation == "case" and not marker.children:
                    case = "acc" if child.has("nummod:gov") else child.case.lower()
                    yield PrepositionalGroup(inventory().usual(marker.form), case)


def draw(counts: GroupCounts, cues: Cues) -> dict[Headword, list[PrepositionalGroup]]:
    """Each word's groups, the commonest first."""
    usual = {word_class: _shares(counts, word_class) for word_class in _BARS}
    verbs = {lemma for lemma, word_class in counts.groups if word_class == "verb"}
    words = {*counts.groups, *((other, "verb") for verb in verbs for other in derived(verb, cues))}
    found = {}
    for word in words:
        if word[1] in _BARS and word[1] in dictionary.word_classes(word[0]):
            uses, links = _pooled(word, counts, cues)
            if groups := list(_governed(uses, links, usual[word[1]], *_BARS[word[1]])):
                found[word] = groups
    return found


def _shares(counts: GroupCounts, word_class: str) -> dict[PrepositionalGroup, float]:
    total: Counter[PrepositionalGroup] = Counter()
    for word, groups in counts.groups.items():
        if word[1] == word_class:
            total.update(groups)
    uses = sum(count for word, count in counts.uses.items() if word[1] == word_class)
    return {group: count / uses for group, count in total.items()}


def _pooled(word: Headword, counts: GroupCounts, cues: Cues) -> tuple[float, dict[PrepositionalGroup, float]]:
    """A verb shares its government with its aspect pair."""
    uses, links = float(counts.uses[word]), dict[PrepositionalGroup, float](counts.groups.get(word, {}))
    pairs = {each.lemma for each in relatives(word[0], cues) if each.is_pair} if word[1] == "verb" else set()
    for other in sorted((lemma, "verb") for lemma in pairs):
        weight = min(_PAIR_WEIGHT, _MOST_LENT_USES / max(counts.uses[other], 1))
        uses += weight * counts.uses[other]
        for group, count in counts.groups.get(other, {}).items():
            links[group] = links.get(group, 0) + weight * count
    return uses, links


def _governed(
    uses: float,
    links: Mapping[PrepositionalGroup, float],
    usual: Mapping[PrepositionalGroup, float],
    least_share: float,
    least_ratio: float,
) -> Iterable[PrepositionalGroup]:
    for group in sorted(links, key=lambda each: (-links[each], each)):
        share = (links[group] + _PRIOR_USES * usual[group]) / (uses + _PRIOR_USES)
        if links[group] >= _LEAST_LINKS and share >= max(least_share, least_ratio * usual[group]):
            yield group
