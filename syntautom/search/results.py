"""What the engine is asked, and what it answers. Positions count from 0, and weights are in thousandths."""

from array import array
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from syntautom.morphology.reading import Origin

MOST_WORDS = 250
SPLIT_COST = 12.0


class Wanted(NamedTuple):
    """Each of these that a word's reading has earns it a part of the request's `reward`."""

    pos: int
    case: int  # -1 for any
    lemma: int  # its code


class Order(NamedTuple):
    """What a user's line asks of two words of a sentence."""

    word: int  # -1: the noun of the preposition
    head: int  # -1 for *Top*
    preposition: int
    relations: int  # these four are bit sets
    senses: int
    head_senses: int
    cases: int  # bit 1 is the nominative
    bonus: int  # 0 forbids the link
    encloses: bool  # the word is inside a term, so that no word outside may hang on it
    source: tuple[str, int]  # the line's file and number
    advises: bool = False  # its bonus adds to the network's scores, and does not take their place


class Request(NamedTuple):
    """`allowed` and `rewarded` hold a bit set of relations for each word and head; see `link_matrix`."""

    split_cost: int
    first_margin: int = 2000  # it is doubled while the tree is in doubt; see `attempts.pyx`
    last_margin: int = 8000
    exhaustive: bool = False
    strict: bool = False  # a tree is split at its slips; without `revises`, no slip is ever offered
    revises: bool = True  # a tree with slips gets a second look; see `revision.pyx`
    rereads: bool = True  # and so does a homonym that sits badly; see `rereading.pxd`
    allowed: "array[int] | None" = None
    rewarded: "array[int] | None" = None
    rewarded_readings: Sequence[Wanted] = ()
    reward: int = 0
    offer_rewarded: bool = False  # whether pruning spares the rewarded links
    reserved_word: int = -1  # no rule but the reserved one may link it
    reserved_rule: int = -1
    use_cache: bool = True
    use_shallow: bool = True
    use_beam: bool = True
    details: bool = False
    path_only: bool = False  # the details leave out the options that the path does not use


def link_matrix(size: int, relations: int = 0) -> "array[int]":
    """Indexed by `word * size + head`. A word's own place stands for *Top*."""
    return array("Q", [relations]) * (size * size)


class Stage(IntEnum):
    """The first of a rule's tests that two readings fail."""

    HEAD, DEPENDENT, CASE, CELL, ANIMACY, PERSON, PARTING, NEEDLESS, PASSED = range(9)


class Candidate(NamedTuple):
    """A reading as the rules see it."""

    code: int | None  # None for *Top* and for a listed phrase
    cases: int  # bit 1 is the nominative
    traits: int  # see `traits.pxd`


class NodeView(NamedTuple):
    first: int
    last: int
    sense: int
    reading: int
    weight: int
    factors: list[float]  # unscaled, in the order of READING_FACTORS
    parts: list[int]  # the same, scaled
    phrase: bool  # whether a listed phrase's part of speech replaces the reading's
    line: Origin | None = None  # a user's, that chose the word's readings; with what it adds to them


class OptionView(NamedTuple):
    dependent: int  # a node; 0 is *Top*
    head: int
    carrier: int  # the node whose function makes the link: the head, unless the link is lifted
    rule: int  # the link that a transition names
    inner: int  # the lifted link; otherwise the same
    relation: int
    weight: int
    factors: list[float]  # unscaled, in the order of LINK_FACTORS
    parts: list[int]
    by_user: int  # what a user's entry adds
    split: int  # the split cost that it pays
    order: int | None = None  # the place, among the sentence's orders, of the one that it obeys
    preposition: int | None = (
        None  # the position of the one that it is counted with, or -1; None if not counted
    )


class Details(NamedTuple):
    """The attempt that won, laid open. Unit options, which no pair holds, have the carrier -1."""

    nodes: list[NodeView]
    options: list[OptionView]
    groups: list[tuple[int, int]]  # the head's node, and the position where the group begins
    chosen: list[int]  # each word's option
    steps: list[int | None]  # each word's place in `Tables.steps`; None in a unit
    shallow: list[bool]


class Path(NamedTuple):
    """The best path of a sentence, as Python sees it."""

    weight: int
    readings: list[int]  # reading codes; see `lexemes.pxd`
    rules: list[int]  # for a lifted link, the rule that it lifts
    heads: list[int]  # from 1, with the fragments joined; 0 for the root
    relations: list[int]
    fragments: list[int]  # the words, other than the root, that hang on *Top*
    evidence: list[float]  # each link's log probability, with what a user adds to it
    details: Details | None = None
    work: int = 0  # the steps that all attempts took
    margin: int = 0  # that of the attempt that won
    reread: int | None = None  # the homonym that the network was asked about again, if that gave this path
    rereading_price: int = 0  # what the path has paid for that
    repaid: int = 0  # the part of the weight that puts it ahead of the path with a slip that it replaces
