"""Annotated sentences in the terms that training uses."""

import re
import zlib
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from sys import intern
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.errors import InputError
from syntautom.reading.conllu import (
    DEPREL,
    FEATS,
    FORM,
    HEAD,
    LEMMA,
    MISC,
    UPOS,
    ConlluSentence,
    Row,
    read_conllu,
)

UNKNOWN = -1
OTHER_HEADS, OTHER_RELATIONS = "OtherHeads", "OtherRelations"  # in MISC: what else a teacher thought likely
_DOUBT = re.compile(rf"({OTHER_HEADS}|{OTHER_RELATIONS})=([a-z:]+|[0-9]{{1,4}}):(0\.[0-9]+)")
_HELD_OUT_ONE_IN = 40
_CASES = {"Par": "gen", "Voc": "nom"}
_VALUES = {"Sing": "sg", "Plur": "pl", "Masc": "msc", "Fem": "fem", "Neut": "neu", "Anim": "animate",
           "Inan": "inanimate"}  # fmt: skip
_VERB_FORMS = {"Fin": "finite", "Inf": "infinitive", "Part": "participle", "Conv": "gerund"}
_DECLINED = {tagset.PARTS_OF_SPEECH.index(name) for name in ("NOUN", "PROPN", "ADJ", "NUM")}
# The caches here are asked for every token, so they are the ones written in C, and not cachetools.
_relation_number = lru_cache(1 << 10)(tagset.relation_number)

Tags = tuple[int, ...]  # a value for each of tagset.CATEGORIES


class Doubt(NamedTuple):
    """A teacher's second choice for a word."""

    word: int
    other: int
    chance: float


class GoldTree(NamedTuple):
    forms: list[str]
    lemmas: list[str]
    tags: list[Tags]
    heads: list[int]  # from 1; 0 is the root
    relations: list[int]
    other_heads: Sequence[Doubt] = ()
    other_relations: Sequence[Doubt] = ()

    @property
    def held_out(self) -> bool:
        """Kept from the network and the counts, so that their weights are fitted on unseen text."""
        return zlib.crc32(" ".join(self.forms).encode(errors="replace")) % _HELD_OUT_ONE_IN == 0


class TrainingSet(NamedTuple):
    trees: list[GoldTree]
    share: float  # how many times its sentences are shown in each pass, on average
    invented: bool = False  # made up from other trees, so that it is no evidence of what is usual
    is_gold: bool = True  # people labelled it, so that it shows how often the parser is right


def read_set(path: Path, share: float) -> TrainingSet:
    trees = list(read_trees(path))
    if not trees:
        raise InputError("expected annotated sentences, found none", str(path))
    return TrainingSet(trees, share)


def read_trees(path: Path) -> Iterator[GoldTree]:
    for sentence in read_conllu(path):
        check_annotation(sentence, str(path))
        rows = _join_stops(sentence.rows)
        tree = tree_of(rows)
        yield _with_doubts(tree, rows) if rows is sentence.rows else tree


def check_annotation(sentence: ConlluSentence, file: str) -> None:
    for place, row in enumerate(sentence.rows):
        head = row[HEAD]
        if not (
            head.isascii()
            and head.isdigit()
            and len(head) < 9
            and place + 1 != int(head) <= len(sentence.rows)
        ):
            cause = f"word {place + 1} has the head {head!r}; expected 0 or the number of another word"
            raise InputError(cause, file, sentence.line + len(sentence.comments) + place)


def tree_of(rows: list[Row]) -> GoldTree:
    tree = GoldTree(
        [intern(row[FORM]) for row in rows],
        [intern(row[LEMMA]) for row in rows],
        [_tags(row[UPOS], row[FEATS]) for row in rows],
        [int(row[HEAD]) for row in rows],
        [_relation_number(row[DEPREL]) for row in rows],
    )
    _fill_cases(tree)
    return tree


def _with_doubts(tree: GoldTree, rows: list[Row]) -> GoldTree:
    heads, relations = [], []
    for word, row in enumerate(rows):
        for key, other, chance in _DOUBT.findall(row[MISC]) if len(row[MISC]) > len(OTHER_HEADS) else ():
            if key == OTHER_RELATIONS:
                relations.append(Doubt(word, _relation_number(other), float(chance)))
            elif other.isdigit() and int(other) <= len(rows):
                heads.append(Doubt(word, int(other), float(chance)))
    return tree._replace(other_heads=heads, other_relations=relations) if heads or relations else tree


def _join_stops(rows: list[Row]) -> list[Row]:
    """Some corpora cut the stop off an abbreviation; the treebanks and our segmenter leave it on."""
    stops = [
        place
        for place, (word, stop) in enumerate(zip(rows, rows[1:-1], strict=False), 1)
        if stop[FORM] == "."
        and len(word[FORM]) <= 4
        and word[FORM].isalpha()
        and "SpaceAfter=No" in word[MISC]
    ]
    if not stops or any(int(row[HEAD]) - 1 in stops for row in rows):
        return rows
    for place in stops:
        rows[place - 1][FORM] += "."
    for row in rows:
        row[HEAD] = str(int(row[HEAD]) - sum(place < int(row[HEAD]) for place in stops))
    return [row for place, row in enumerate(rows) if place not in stops]


@lru_cache(1 << 14)
def _tags(pos: str, column: str) -> Tags:
    features = dict(item.partition("=")[::2] for item in column.split("|"))
    form = _VERB_FORMS.get(features.get("VerbForm", ""), "plain")
    if features.get("Variant") == "Short":
        form = "short_participle" if form == "participle" else "short"
    elif features.get("Mood") == "Imp":
        form = "imperative"
    elif features.get("Degree") == "Cmp":
        form = "comparative"
    case = features.get("Case", "none")
    rest = (_VALUES.get(features.get(name, ""), "none") for name in ("Number", "Gender", "Animacy"))
    values = (pos, _CASES.get(case, case.lower()), form, *rest)
    return tuple(
        names.index(value) if value in names else UNKNOWN
        for value, names in zip(values, tagset.CATEGORIES, strict=True)
    )


def _fill_cases(tree: GoldTree) -> None:
    """Treebanks often leave digits and foreign names without a case, which is not the same as none."""
    for word, tags in enumerate(tree.tags):
        if tags[0] in _DECLINED and tags[1] == tags[2] == 0:
            head = tree.tags[tree.heads[word] - 1]
            agrees = tagset.RELATIONS[tree.relations[word]] == "amod" and head[1] > 0
            case, number, gender = (head[1], head[3], head[4]) if agrees else (UNKNOWN,) * 3
            tree.tags[word] = (tags[0], case, tags[2], number, gender, UNKNOWN)
