"""The cached search against a brute-force one that shares nothing with it but the scored links."""

from itertools import product
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.grammar.model import CELLS, LEFT, PERSONS, RIGHT, TOP
from syntautom.morphology.reading import SUITS
from syntautom.parsing.pipeline import Pipeline
from syntautom.valence.slots import BITS

WORDS = [
    "мать", "дочь", "видит", "не", "даёт", "сыну", "книги", "новые", "в", "печь", "три", "и", ",", "быстро",
    "хочет", "читать", "стекло", "который",
]  # fmt: skip
SENTENCES = [
    "мать видит дочь",
    "не даёт сыну книги",
    "книгу хочет читать сын",
    "в новые три печи",
    "стекло , мать и",
    "он вытер сыну нос",
    "сыну спит",
    "дочь была врачом",
    "мы был рады",
    "дом , в котором спят",
    "книга , который читают",
]


@pytest.fixture(scope="module")
def pipeline():
    """With one search for each sentence, and no second look at its tree."""
    pipeline = Pipeline()
    pipeline.request = pipeline.request._replace(revises=False, rereads=False)
    return pipeline


ANY = frozenset((*PERSONS, *CELLS, *SUITS))


class Half(NamedTuple):
    weight: int
    state: int  # for a whole phrase, the functions that return it
    marks: int
    owed: frozenset = frozenset()  # the words that lifted links belong to
    taken: int | None = None
    clause: frozenset = ANY  # what its subject and copula share
    relative: frozenset = ANY  # what a relative word in it may be


def guised(traits, names):
    for category in (PERSONS, CELLS):
        if given := set(category) & set(names):
            traits = traits - set(category) | given
    return traits


def has_each(traits, *categories):
    return all(traits & set(category) for category in categories)


class BruteForce:
    """Lists every derivation, with no cache and no pruning."""

    def __init__(self, pipeline, tokens, details):
        self.grammar, self.nodes, self.options = pipeline.grammar, details.nodes, details.options
        self.senses = [None] + [tokens[node.first].senses[node.sense] for node in self.nodes[1:]]
        pairs = zip(self.senses[1:], self.nodes[1:], strict=True)
        self.readings = [None] + [sense.bundle.readings[node.reading] for sense, node in pairs]
        widened = [self.grammar.widen(each.possible() if each else {TOP}) for each in self.readings]
        self.automaton = self.grammar.automaton
        self.functions = [
            next(core for core in self.automaton.cores if core.head.holds(each)) for each in widened
        ]
        sources = [mark for mark in self.grammar.marks if mark.source]
        self.gives = [sum(mark.bit for mark in sources if mark.source.holds(each)) for each in widened]
        self.lent = sum(mark.bit for mark in sources if mark.rises is None)
        self.traits = [self.traits_of(node, each) for node, each in enumerate(widened)]
        self.is_relative = [any(m.agrees and m.source.holds(each) for m in sources) for each in widened]
        self.once = sum(BITS.values()) + sum(mark.bit for mark in self.grammar.marks if mark.once)
        self.valence = lambda node: pipeline.describer.valence(self.senses[node]).combinations
        self.owners = {self.nodes[each.head].first for each in self.options if each.rule != each.inner}
        self.through = {name for link in self.grammar.links for name in link.through}

    def traits_of(self, node, properties):
        """The persons, cells and animacies that a word may have."""
        if not (reading := self.readings[node]):
            return ANY
        third = {"trd"} if self.grammar.concord.third_person.holds(properties) else set(PERSONS)
        cells = {cell for number, cell in enumerate(CELLS) if reading.cells >> number & 1}
        animacies = {name for name, suits in SUITS.items() if {name, suits} & reading.properties}
        return frozenset((reading.properties & set(PERSONS) or third) | cells | (animacies or set(SUITS)))

    def halves(self, node, side, edge):
        function, place = self.functions[node], self.nodes[node].first
        if edge == place:
            relative = self.traits[node] if self.is_relative[node] else ANY
            yield Half(0, function.starts[side], self.gives[node] & function.scope, relative=relative)
            return
        way = 1 if side == RIGHT else -1
        for option in self.options:
            word = self.nodes[option.dependent].first
            if option.carrier != node or not 0 < (word - place) * way <= (edge - place) * way:
                continue
            for border in range(place, word, way):
                phrases = list(self.phrases(option.dependent, *sorted((border + way, edge))))
                for half in self.halves(node, side, border) if phrases else ():
                    for phrase in phrases:
                        yield from self.extend(node, half, option, phrase)

    def extend(self, node, half, option, phrase):
        link, inner = self.grammar.links[option.rule], self.grammar.links[option.inner]
        sets = link.sets | BITS.get(link.slot, 0)
        if not (inner.dependent_test.holds(phrase.marks) and link.head_test.holds(half.marks)):
            return
        if sets & half.marks & self.once or not self.automaton.calls[inner.number] & phrase.state:
            return
        antecedent = guised(self.traits[option.head], inner.head_as)
        if "relative" in inner.agree and not has_each(antecedent & phrase.relative, CELLS, SUITS):
            return
        if "predicate" in link.agree:
            half = half._replace(
                clause=half.clause & guised(self.traits[option.dependent], link.dependent_as)
            )
        rising = [mark for mark in self.grammar.marks if set(mark.rises or ()) & set(inner.relations)]
        if any(mark.agrees for mark in rising):
            half = half._replace(relative=half.relative & phrase.relative)
        sets |= self.gives[option.dependent] & self.lent | phrase.marks & sum(mark.bit for mark in rising)
        half = half._replace(marks=half.marks | sets & self.functions[node].scope)
        if link is not inner and link.same_side:
            if half.taken != self.nodes[option.head].first:
                return
        elif link is not inner:
            half = half._replace(owed=half.owed | {self.nodes[option.head].first})
        elif link.name in self.through and self.nodes[option.dependent].first in self.owners:
            half = half._replace(taken=self.nodes[option.dependent].first)
        for links, targets in self.automaton.junctions[half.state].moves:
            for target, step in targets if links >> link.number & 1 else ():
                weight = half.weight + phrase.weight + option.weight + round(1000 * step.weight)
                yield half._replace(weight=weight, state=target)

    def phrases(self, node, first, last):
        for left, right in product(self.halves(node, LEFT, first), self.halves(node, RIGHT, last)):
            marks = left.marks | right.marks
            ends = self.automaton.junctions[left.state].ends & self.automaton.junctions[right.state].ends
            ends &= ~sum(bits for bits, test in self.automaton.tests.items() if not test.holds(marks))
            if (
                not left.marks & right.marks & self.once & ~self.gives[node]
                and not any(marks & mark.bars for mark in self.grammar.marks if marks & mark.bit)
                and any(marks & 0xFF & ~combination == 0 for combination in self.valence(node))
                and all(marks & mark.needs for mark in self.grammar.marks if mark.needs and marks & mark.bit)
                and has_each(left.clause & right.clause, PERSONS, CELLS)
                and left.owed <= {right.taken}
                and right.owed <= {left.taken}
            ):
                weight = left.weight + right.weight + self.nodes[node].weight
                yield Half(weight, ends, marks, relative=left.relative & right.relative)

    def best(self, size):
        whole = self.halves(0, RIGHT, size - 1)
        return max(half.weight for half in whole if self.automaton.junctions[half.state].ends)


def path_of(pipeline, text, **changes):
    return pipeline.search(pipeline.segmenter.tokens(text.split()), pipeline.request._replace(**changes)).path


def unpruned(margin):
    """The search itself drops nothing; the margin only keeps the candidates few enough to enumerate."""
    return {"first_margin": margin, "last_margin": margin // 2, "use_beam": False}


def check_against_brute_force(pipeline, text, margin):
    path = path_of(pipeline, text, details=True, use_shallow=False, **unpruned(margin))
    tokens = pipeline.words(pipeline.segmenter.tokens(text.split()))
    assert path.weight == BruteForce(pipeline, tokens, path.details).best(len(tokens))
    assert (
        path.weight == path_of(pipeline, text, use_shallow=False, use_cache=False, **unpruned(margin)).weight
    )


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_cached_search_finds_the_brute_force_weight(pipeline, sentence):
    check_against_brute_force(pipeline, sentence, 6000)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=4).map(" ".join))
def test_so_it_does_for_any_words(pipeline, text):
    check_against_brute_force(pipeline, text, 3000)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=4).map(" ".join))
def test_the_exhaustive_mode_loses_nothing_to_its_cost_limit(pipeline, text):
    exhaustive, whole = (
        path_of(pipeline, text, exhaustive=True),
        path_of(pipeline, text, **unpruned(1_000_000)),
    )
    assert exhaustive.weight == whole.weight >= path_of(pipeline, text).weight


def test_the_cache_saves_steps(pipeline):
    text = "Старый рыбак чинил сеть у реки"
    cached, plain = (path_of(pipeline, text, first_margin=8000, use_cache=on) for on in (True, False))
    assert cached.weight == plain.weight
    assert cached.work < plain.work


def test_the_shallow_stage_offers_groups_and_commits_to_none(pipeline):
    text = "Он живёт в очень большом доме"
    path = path_of(pipeline, text, details=True)
    spans = {(first, path.details.nodes[node].first) for node, first in path.details.groups}
    assert {(4, 5), (3, 5), (2, 5)} <= spans
    assert path.heads == path_of(pipeline, text, use_shallow=False).heads


def test_the_margin_is_doubled_only_for_a_tree_that_is_in_doubt(pipeline):
    sound, wrong = (path_of(pipeline, f"Дед чинил {word} лодку .") for word in ("новую", "новый"))
    assert (sound.margin, sound.work) == (
        2000,
        path_of(pipeline, "Дед чинил новую лодку .", last_margin=1000).work,
    )
    assert wrong.margin in (4000, 8000)
    assert wrong.work > path_of(pipeline, "Дед чинил новый лодку .", last_margin=4000).work


def test_a_wide_attempt_spares_the_words_that_are_far_from_a_slip(pipeline):
    text = (
        "Вчера после долгого совещания в мэрии города директор завода подписал новый программу , "
        "а рабочие соседнего цеха получили от профсоюза путёвки в санаторий на берегу моря ."
    )
    focused, whole = path_of(pipeline, text), path_of(pipeline, text, first_margin=8000)
    assert any(pipeline.grammar.links[rule].slip for rule in focused.rules)
    assert (focused.heads, focused.weight) == (whole.heads, whole.weight)
    assert focused.work < whole.work


def test_a_batch_gives_the_paths_of_its_sentences_alone(pipeline):
    segments = [pipeline.segmenter.line(text) for text in SENTENCES * 5 + [" ".join(WORDS * 9)]]
    alone = [pipeline.parse(each).path for each in segments]
    copies = 25  # more words than the network reads ahead
    assert [parsed.path for parsed in pipeline.parse_all(segments * copies)] == alone * copies
