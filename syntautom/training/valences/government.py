"""Draws prepositional government from parsed text.

A group is governed where it takes a large share of a word's uses. For verbs, the labels say how large.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from hashlib import blake2b

from syntautom.training.valences.cues import Cues
from syntautom.training.valences.relatives import MIN_BASE, derived, relatives
from syntautom.training.valences.uses import GoldWord, headwords_of
from syntautom.valence import dictionary
from syntautom.valence.aspects import aspects
from syntautom.valence.listfile import Headword
from syntautom.valence.prepositions import PrepositionalGroup, inventory

_RELATIONS = ("obl", "nmod", "iobj", "xcomp")
# A noun or an adjective needs this many links, this share of its uses, and this many times its class's share.
_LEAST_LINKS, _LEAST_SHARE, _LEAST_RATIO = 3, 0.04, 4
# A group's bar lets through this many labelled verbs for each one that the labels give it.
_ALLOWANCE, _LABELLED_ALLOWANCE = 1.7, 2.0
_LEAST_USES = 5
_PRIOR_USES = 25
_PAIR_WEIGHT = 0.5
_MOST_LENT_USES = 50

Groups = Sequence[PrepositionalGroup]
Shares = dict[PrepositionalGroup, float]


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


def draw(counts: GroupCounts, labelled: Mapping[Headword, Groups], cues: Cues) -> dict[Headword, Groups]:
    """The groups that the labelled list lacks, the commonest first."""
    found = _of_verbs(
        counts, {lemma: each for (lemma, kind), each in labelled.items() if kind == "verb"}, cues
    )
    for word_class in ("noun", "adjective"):
        found |= _of_others(counts, word_class)
    new = {
        word: [each for each in groups if each not in labelled.get(word, ())]
        for word, groups in found.items()
    }
    return {
        word: groups for word, groups in new.items() if groups and word[1] in dictionary.word_classes(word[0])
    }


def _of_others(counts: GroupCounts, word_class: str) -> dict[Headword, Groups]:
    words = [word for word in counts.uses if word[1] == word_class]
    usual = _mean(counts, words, lambda word: 1)
    return {
        word: [
            group
            for group, links in sorted(counts.groups[word].items(), key=lambda each: (-each[1], each[0]))
            if links >= max(_LEAST_LINKS, counts.uses[word] * max(_LEAST_SHARE, _LEAST_RATIO * usual[group]))
        ]
        for word in words
        if word in counts.groups
    }


def _of_verbs(counts: GroupCounts, labelled: Mapping[str, Groups], cues: Cues) -> dict[Headword, Groups]:
    """Each group has a bar of its own, as some prepositions are mostly free and others mostly governed."""
    seen = {lemma for lemma, word_class in counts.uses if word_class == "verb"}
    verbs = seen | {other for verb in seen for other in derived(verb, cues)}
    strengths = _VerbModel(counts, cues).strengths(sorted(verbs | labelled.keys()))
    ranked = {
        group: sorted((strengths[verb].get(group, 0) for verb in labelled), reverse=True)
        for group in inventory().groups
    }
    given = Counter(group for groups in labelled.values() for group in groups)
    found: dict[Headword, Groups] = {}
    for verb in verbs:
        own, allowance = strengths[verb], _LABELLED_ALLOWANCE if verb in labelled else _ALLOWANCE
        groups = [
            group
            for group in sorted(own, key=lambda each: (-own[each], each))
            if given[group]
            and own[group] > ranked[group][min(int(allowance * given[group]), len(labelled) - 1)]
        ]
        related = list(relatives(verb, cues))
        # What the verb's kind suggests is taken only if the verb or a relative was seen with it.
        family = [
            counts.groups.get((each, "verb"), ()) for each in (verb, *(other.lemma for other in related))
        ]
        groups = [group for group in groups if any(group in each for each in family)]
        pairs = [each.lemma for each in related if each.is_pair and verb not in labelled]
        found[verb, "verb"] = list(
            dict.fromkeys(groups + [group for each in pairs for group in labelled.get(each, ())])
        )
    return found


class _VerbModel:
    """A verb's own counts, smoothed by those of its relatives, and those by the verbs of its kind."""

    def __init__(self, counts: GroupCounts, cues: Cues) -> None:
        self._counts, self._cues = counts, cues
        self._prefixes = sorted(cues.prefixes, key=len, reverse=True)
        verbs = [word for word, uses in counts.uses.items() if word[1] == "verb" and uses >= _LEAST_USES]
        usual, kinds = _mean(counts, verbs, lambda word: 1), defaultdict(list)
        for word in verbs:
            kinds[self._kind(word[0])].append(word)
        self._by_kind: dict[tuple[str, bool, bool], Shares] = defaultdict(lambda: usual)
        for kind, words in kinds.items():
            # Every verb counts alike here, so that one frequent verb does not speak for its prefix.
            own = _mean(counts, words, lambda word: 1 / counts.uses[word])
            self._by_kind[kind] = _blend(own, len(words), usual, _LEAST_USES)

    def strengths(self, verbs: Iterable[str]) -> dict[str, Shares]:
        """A share counts for less where the verb has many groups."""
        found = {}
        for verb in verbs:
            shares = self._shares(verb)
            total = sum(shares.values()) ** 0.5
            found[verb] = {group: share / total for group, share in shares.items()}
        return found

    def _shares(self, verb: str) -> Shares:
        related = list(relatives(verb, self._cues))
        pairs = {each.lemma for each in related if each.is_pair}
        others = {each.lemma for each in related} - pairs
        for ending in aspects().reflexive:
            others |= {verb + ending, verb.removesuffix(ending)} - {verb}
        shares = _blend(
            *self._pool(dict.fromkeys(others, 1.0), verb), self._by_kind[self._kind(verb)], _PRIOR_USES
        )
        return _blend(*self._pool({**dict.fromkeys(pairs, _PAIR_WEIGHT), verb: 1}, verb), shares, _PRIOR_USES)

    def _pool(self, weights: Mapping[str, float], own: str) -> tuple[Shares, float]:
        """The shares of some verbs together, and their uses. None but `own` lends more than a few."""
        uses = {(lemma, "verb"): self._counts.uses[lemma, "verb"] for lemma in sorted(weights)}
        scales = {
            word: 1 if word[0] == own else min(weights[word[0]], _MOST_LENT_USES / count)
            for word, count in uses.items()
            if count
        }
        return _mean(self._counts, scales, scales.__getitem__), sum(
            uses[word] * scales[word] for word in scales
        )

    def _kind(self, verb: str) -> tuple[str, bool, bool]:
        prefix = next(
            (each for each in self._prefixes if verb.startswith(each) and len(verb) - len(each) >= MIN_BASE),
            "",
        )
        return prefix, verb.endswith(tuple(aspects().reflexive)), dictionary.is_transitive(verb)


def _mean(counts: GroupCounts, words: Collection[Headword], weight: Callable[[Headword], float]) -> Shares:
    """Each group's share of the uses of some words."""
    links: defaultdict[PrepositionalGroup, float] = defaultdict(float)
    for word in words:
        for group, count in counts.groups.get(word, {}).items():
            links[group] += weight(word) * count
    uses = sum(weight(word) * counts.uses[word] for word in words)
    return {group: count / uses for group, count in links.items()}


def _blend(own: Shares, weight: float, prior: Shares, prior_weight: float) -> Shares:
    total = weight + prior_weight
    return {
        group: (weight * own.get(group, 0) + prior_weight * prior.get(group, 0)) / total
        for group in own | prior
    }
