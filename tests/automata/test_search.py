"""The cached search against a brute-force one that shares nothing with it but the scored links."""

from itertools import product
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.automata import widths
from syntautom.automata.results import UNLIMITED, Width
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
    pipeline.request = pipeline.request._replace(revising=None, rereading_price=UNLIMITED)
    return pipeline


def unpruned(margin, readings, heads):
    """The search itself drops nothing; the margin only keeps the candidates few enough to enumerate."""
    return [
        Width(
            margin=margin,
            reading_margin=margin,
            most_readings=readings,
            most_heads=heads,
            most_items=UNLIMITED,
            beam=UNLIMITED,
            steps=1 << 40,
        )
    ]


ANY = frozenset((*PERSONS, *CELLS, *SUITS))


class Half(NamedTuple):
    weight: int
    state: int | None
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

    def __init__(self, pipeline, surfaces, details):
        self.grammar, self.nodes, self.options = pipeline.grammar, details.nodes, details.options
        self.senses = [None] + [surfaces[node.first].senses[node.sense] for node in self.nodes[1:]]
        pairs = zip(self.senses[1:], self.nodes[1:], strict=True)
        self.readings = [None] + [sense.bundle.readings[node.reading] for sense, node in pairs]
        widened = [self.grammar.widen(each.possible() if each else {TOP}) for each in self.readings]
        self.functions = [self.grammar.function_of(properties) for properties in widened]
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
        if sets & half.marks & self.once:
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
        for step in self.grammar.states[half.state].transitions:
            if step.link == link.number:
                weight = half.weight + phrase.weight + option.weight + round(1000 * step.weight)
                yield half._replace(weight=weight, state=step.target)

    def phrases(self, node, first, last):
        for left, right in product(self.halves(node, LEFT, first), self.halves(node, RIGHT, last)):
            marks = left.marks | right.marks
            if (
                all(self.grammar.states[half.state].returns for half in (left, right))
                and not left.marks & right.marks & self.once
                and any(marks & 0xFF & ~combination == 0 for combination in self.valence(node))
                and all(marks & mark.needs for mark in self.grammar.marks if mark.needs and marks & mark.bit)
                and has_each(left.clause & right.clause, PERSONS, CELLS)
                and left.owed <= {right.taken}
                and right.owed <= {left.taken}
            ):
                weight = left.weight + right.weight + self.nodes[node].weight
                yield Half(weight, None, marks, relative=left.relative & right.relative)

    def best(self, size):
        whole = self.halves(0, RIGHT, size - 1)
        return max(half.weight for half in whole if self.grammar.states[half.state].returns)


def check_against_brute_force(pipeline, forms, attempt):
    surfaces = pipeline.surfaces(forms)
    request = pipeline.request._replace(widths=attempt, details=True, use_shallow=False)
    path = pipeline.engine.parse(surfaces, (), request)
    assert path.weight == BruteForce(pipeline, surfaces, path.details).best(len(forms))
    assert path.weight == pipeline.engine.parse(surfaces, (), request._replace(use_cache=False)).weight


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_cached_search_finds_the_brute_force_weight(pipeline, sentence):
    check_against_brute_force(pipeline, sentence.split(), unpruned(7000, 2, 4))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=4))
def test_so_it_does_for_any_words(pipeline, forms):
    check_against_brute_force(pipeline, forms, unpruned(3000, 2, 2))


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=4))
def test_the_exhaustive_mode_loses_nothing_to_its_cost_limit(pipeline, forms):
    def weight(attempts):
        return pipeline.engine.parse(
            pipeline.surfaces(forms), (), pipeline.request._replace(widths=attempts)
        ).weight

    assert weight(widths.EXHAUSTIVE) == weight(unpruned(UNLIMITED, 128, 256)) >= weight(widths.DEFAULT)


def test_the_cache_saves_steps(pipeline):
    surfaces = pipeline.surfaces(pipeline.segmenter.line("Старый рыбак чинил сеть у реки").forms)
    request = pipeline.request._replace(widths=widths.DEFAULT[2:])
    cached, plain = (
        pipeline.engine.parse(surfaces, (), request._replace(use_cache=on)) for on in (True, False)
    )
    assert cached.weight == plain.weight
    assert cached.work < plain.work


def test_the_shallow_stage_offers_groups_and_commits_to_none(pipeline):
    surfaces = pipeline.surfaces(["Он", "живёт", "в", "очень", "большом", "доме"])
    request = pipeline.request._replace(details=True)
    path = pipeline.engine.parse(surfaces, (), request)
    spans = {(first, path.details.nodes[node].first) for node, first in path.details.groups}
    assert {(4, 5), (3, 5), (2, 5)} <= spans
    assert path.heads == pipeline.engine.parse(surfaces, (), request._replace(use_shallow=False)).heads


def test_a_wide_attempt_spares_the_words_that_are_far_from_a_slip(pipeline):
    segment = pipeline.segmenter.line(
        "Вчера после долгого совещания в мэрии города директор завода подписал новый программу, "
        "а рабочие соседнего цеха получили от профсоюза путёвки в санаторий на берегу моря."
    )
    everywhere = [width._replace(calm_margin=0) for width in widths.DEFAULT]
    focused, whole = (
        pipeline.search(segment, pipeline.request._replace(widths=own))
        for own in (widths.DEFAULT, everywhere)
    )
    assert not focused.grammatical
    assert (focused.path.heads, focused.path.weight) == (whole.path.heads, whole.path.weight)
    assert focused.path.work < whole.path.work


def test_a_batch_gives_the_paths_of_its_sentences_alone(pipeline):
    segments = [pipeline.segmenter.line(text) for text in SENTENCES * 5 + [" ".join(WORDS * 9)]]
    alone = [pipeline.parse(each).path for each in segments]
    copies = 25  # more words than the network reads ahead
    assert [parsed.path for parsed in pipeline.parse_all(segments * copies)] == alone * copies
