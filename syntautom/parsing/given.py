"""An analysis that has the tree of a CoNLL-U sentence as it stands, whether or not the grammar allows it.

The nearest tree of the grammar lends it readings and rules, from which the table and the groups are made.
"""

from syntautom.base import spelling, tagset
from syntautom.errors import InputError
from syntautom.parsing.nearest import nearest
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import (
    DEPREL,
    FEATS,
    FORM,
    HEAD,
    LEMMA,
    UPOS,
    XPOS,
    ConlluSentence,
    Row,
    features,
)
from syntautom.search.results import MOST_WORDS, Wanted
from syntautom.segmenter.segment import Segment
from syntautom.trees.chosen import Chosen, Inflection
from syntautom.trees.describer import Describer
from syntautom.trees.parsed import Parsed
from syntautom.weights.frequencies import word_code
from syntautom.words.tokens import Token

_TELLING = ("Case", "Number", "Gender", "Animacy", "VerbForm")


def segment_of(pipeline: Pipeline, sentence: ConlluSentence) -> Segment:
    forms = [row[FORM] for row in sentence.rows]
    return pipeline.segmenter.tokens(forms, sentence.spaces(), 0, sentence.line, sentence.comments)


def checked_heads(sentence: ConlluSentence, source: str) -> list[int]:
    """Each word's head, if they make one tree."""
    size, heads = len(sentence.rows), []

    def fail(word: int, cause: str) -> InputError:
        line = sentence.line + len(sentence.comments) + word
        return InputError(f"word {word + 1} {cause}", source, line)

    for word, row in enumerate(sentence.rows):
        if not (
            row[HEAD].isascii() and row[HEAD].isdigit() and len(row[HEAD]) < 9 and int(row[HEAD]) <= size
        ):
            raise fail(word, f"has the head {row[HEAD][:40]!r}; expected 0 or the number of another word")
        heads.append(int(row[HEAD]))
    rooted = {0}
    for word in range(size):
        chain, above = set(), word + 1
        while above not in rooted:
            if above in chain:
                raise fail(above - 1, "is its own ancestor")
            chain.add(above)
            above = heads[above - 1]
        rooted |= chain
    return heads


def as_given(
    pipeline: Pipeline, sentence: ConlluSentence, source: str = "<text>", details: bool = False
) -> Parsed:
    heads = checked_heads(sentence, source)
    relations = [tagset.relation_number(row[DEPREL]) for row in sentence.rows]
    segment, near = segment_of(pipeline, sentence), None
    if len(heads) <= MOST_WORDS:
        request = pipeline.request._replace(details=details, path_only=True)
        near = pipeline.search(segment, nearest(heads, relations, list(map(_wanted, sentence.rows)), request))
    near = near or pipeline.parse(segment)
    rules = [
        rule
        if (near.path.heads[word], near.path.relations[word]) == (heads[word], relations[word])
        and word not in near.path.fragments
        else _rule_for(near, word, heads[word] - 1, tagset.RELATIONS[relations[word]])
        for word, rule in enumerate(near.path.rules)
    ]
    path = near.path._replace(heads=heads, relations=relations, rules=rules, fragments=[])
    words = zip(near.chosen, pipeline.words(segment), sentence.rows, strict=True)
    chosen = [_chosen(_closest(own, token, row, near.describer), row) for own, token, row in words]
    return Parsed(segment, chosen, path, near.describer)


def _wanted(row: Row) -> Wanted:
    case = features(row[FEATS]).get("Case", "").lower()
    return Wanted(
        tagset.PARTS_OF_SPEECH.index(row[UPOS]) if row[UPOS] in tagset.PARTS_OF_SPEECH else -1,
        tagset.CASES.index(case) if case in tagset.CASES else -1,
        word_code(spelling.fold(spelling.normalize(row[LEMMA]))),
    )


def _rule_for(near: Parsed, word: int, head: int, relation: str) -> int:
    """The rule that makes this relation and suits the two words best."""
    describer = near.describer
    own, above = (describer.widen(near.chosen[each].reading.possible()) for each in (word, head))
    return max(
        describer.grammar.links,
        key=lambda link: (
            relation in link.relations and not link.lifts,
            not link.slip,
            link.dependent.holds(own),
            head < 0 or link.head.holds(above),
            link.number == near.path.rules[word],
            link.weight,
        ),
    ).number


def _closest(own: Chosen, token: Token, row: Row, describer: Describer) -> Chosen:
    """The search does not ask for number and gender, and may have found no use for the right reading."""
    wanted = features(row[FEATS]).items()

    def distance(other: Chosen) -> int:
        has = other.inflection.features
        unlike = sum(name in has and has[name] != value for name, value in wanted if name in _TELLING)
        return 2 * unlike + (other.reading.pos != row[UPOS]) + (other.lemma.lower() != row[LEMMA].lower())

    return min([own, *describer.every(token)], key=distance) if distance(own) > 1 else own


def _chosen(own: Chosen, row: Row) -> Chosen:
    pos = own.reading.pos if row[UPOS] == "_" else row[UPOS]
    subtype = tagset.PRINTED_RELATIONS.index(row[DEPREL]) if row[DEPREL] in tagset.SUBTYPES else 0
    reading, parsers, columns = (
        own.reading._replace(pos=pos),
        own.inflection,
        f"{pos}\t{row[XPOS]}\t{row[FEATS]}",
    )
    inflection = Inflection(
        reading, parsers.properties, features(row[FEATS]), parsers.attributes, columns, subtype
    )
    return own._replace(lemma=row[LEMMA], inflection=inflection, reading=reading)
