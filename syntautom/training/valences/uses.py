"""Finds the slots that each word of a Universal Dependencies tree fills."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from syntautom.errors import InputError
from syntautom.reading.conllu import DEPREL, FEATS, FORM, HEAD, ID, LEMMA, UPOS, ConlluSentence
from syntautom.training.valences.cues import Cues
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword, fold
from syntautom.valence.slots import ACC, CHTO, DAT, GEN, INF, INS, SUBJ, WH

_NOMINAL = ("NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM")
_CASE_GRAMMEMES = {"Acc": {"accs", "acc2"}, "Dat": {"datv"}, "Gen": {"gent", "gen2"}, "Ins": {"ablt"}}
# Asked for every token, where cachetools would be slower.
_readings = lru_cache(maxsize=400_000)(dictionary.readings)


@dataclass(slots=True, eq=False)
class GoldWord:
    form: str  # form and lemma are folded
    lemma: str
    upos: str
    features: str
    relation: str
    head: "GoldWord | None" = None
    children: "list[GoldWord]" = field(default_factory=list)

    def has(self, *relations: str) -> bool:
        return any(child.relation in relations for child in self.children)

    @property
    def case(self) -> str:
        case = self.features.partition("Case=")[2][:3]
        return "Gen" if case == "Par" else case

    @property
    def is_infinitive(self) -> bool:
        helpers = [child for child in self.children if child.relation in ("cop", "aux", "aux:pass")]
        return any("VerbForm=Inf" in word.features for word in helpers or [self])


class Use(NamedTuple):
    """One occurrence of a word. What a rule of the grammar explains is left out of `slots`."""

    headword: Headword
    slots: int
    other_subject: bool  # someone else performs its infinitive


def make_tree(sentence: ConlluSentence, file: str) -> list[GoldWord]:
    rows = sentence.rows
    words = [GoldWord(fold(row[FORM]), fold(row[LEMMA]), row[UPOS], row[FEATS], row[DEPREL]) for row in rows]
    heads = {"0": None, "_": None} | {row[ID]: word for row, word in zip(rows, words, strict=True)}
    for row, word in zip(rows, words, strict=True):
        if row[HEAD] not in heads:
            cause = f"the head of word {row[ID]}, {row[HEAD][:40]!r}, is no word of this sentence"
            raise InputError(cause, file, sentence.line)
        word.head = heads[row[HEAD]]
        if word.head:
            word.head.children.append(word)
    return words


def uses(tree: Sequence[GoldWord], cues: Cues) -> Iterator[Use]:
    for word in tree:
        for headword in headwords_of(word):
            slots = 0
            for child in word.children:
                slots |= _slot(word, headword[1], child, cues)
            if headword[1] == "verb" and _is_passive_participle(word):
                slots &= DAT | GEN | CHTO | WH | INF
            elif headword[1] == "noun":
                slots &= DAT | INS
            elif headword[1] != "verb":
                slots &= ~SUBJ
            yield Use(headword, slots, bool(slots & INF) and (bool(slots & (ACC | DAT)) or word.has("csubj")))


def headwords_of(word: GoldWord) -> list[Headword]:
    """The dictionary's lemma stands in for the treebank's, because it is what the parser looks up."""
    if word.upos not in ("VERB", "ADJ", "ADV", "NOUN") or word.relation == "fixed":
        return []
    readings = _readings(word.form)

    def named(word_class: str) -> list[Headword]:
        lemmas = [reading.lemma for reading in readings if reading.word_class == word_class]
        return [(word.lemma if word.lemma in lemmas else lemmas[0], word_class)] if lemmas else []

    if word.upos == "NOUN":
        return named("noun")
    if word.upos == "VERB" and ("VerbForm" not in word.features or not named("verb")):
        return [(word.form, "predicative")] if named("predicative") else named("verb")
    if word.upos == "VERB":
        return named("verb")
    if word.upos == "ADV":
        return [(word.form, "predicative")] if readings and word.relation != "advmod" else []
    impersonal = "Variant=Short" in word.features and "Neut" in word.features and not word.has("nsubj")
    return (named("adjective") or named("verb")) + [(word.form, "predicative")] * (
        impersonal and bool(readings)
    )


def _is_passive_participle(word: GoldWord) -> bool:
    return word.upos == "ADJ" or "VerbForm=Part" in word.features and "Voice=Pass" in word.features


def _slot(head: GoldWord, word_class: str, child: GoldWord, cues: Cues) -> int:
    relation = child.relation.partition(":")[0]
    if relation == "nsubj":
        return SUBJ
    if relation in ("ccomp", "csubj") or relation == "xcomp" and child.is_infinitive:
        return _clause_slot(child, cues)
    if relation not in ("obj", "iobj", "obl", "nmod", "xcomp") or child.relation == "obl:agent":
        return 0
    if child.upos not in _NOMINAL or child.has("case", "mark", "fixed") or not _can_be(child, child.case):
        return 0
    if child.case == "Acc":
        return ACC if relation in ("obj", "iobj") else 0
    if child.case == "Dat":
        return 0 if _dative_by_rule(head, cues) else DAT
    if child.lemma in cues.circumstances and relation != "obj":
        return 0
    return INS if child.case == "Ins" else _genitive_slot(head, word_class, child, cues)


def _can_be(word: GoldWord, case: str) -> bool:
    """Whether the dictionary bears out the labelled case. An indeclinable word is no evidence."""
    wanted = _CASE_GRAMMEMES.get(case, set())
    return any(wanted & r.grammemes and "Fixd" not in r.grammemes for r in _readings(word.form))


def _dative_by_rule(head: GoldWord, cues: Cues) -> bool:
    if any(child.lemma in cues.body_parts and child.case != "Dat" for child in head.children):
        return head.upos == "VERB"
    return "VerbForm=Inf" in head.features and head.relation != "xcomp" and not _is_subject_clause(head)


def _is_subject_clause(word: GoldWord) -> bool:
    return word.relation.startswith("csubj")


def _genitive_slot(head: GoldWord, word_class: str, child: GoldWord, cues: Cues) -> int:
    if child.has("nummod", "nummod:gov") or child.upos == "NUM":
        return ACC if child.relation == "obj" and child.has("nummod:gov") else 0
    if "Degree=Cmp" in head.features or word_class == "verb" and _is_negated(head, cues):
        return 0
    if word_class == "verb" and _can_be(child, "Acc") and dictionary.is_transitive(head.lemma):
        return 0
    return GEN


def _is_negated(verb: GoldWord, cues: Cues) -> bool:
    """Negation reaches a genitive through a chain of infinitives. The bound guards against a cycle."""
    word = verb
    for _ in range(4):
        if any(word.lemma in cues.negations for word in (word, *word.children)):
            return True
        if word.head is None or word.relation not in ("xcomp", "csubj", "conj"):
            break
        word = word.head
    return False


def _clause_slot(clause: GoldWord, cues: Cues) -> int:
    if any(child.relation == "mark" and child.lemma in cues.conjunctions for child in clause.children):
        return CHTO
    if clause.relation == "xcomp" or _is_subject_clause(clause) and clause.is_infinitive:
        return INF
    near = [clause, *clause.children]
    for child in clause.children:
        if child.relation not in ("conj", "advcl", "ccomp", "parataxis", "acl", "acl:relcl"):
            near += child.children
    if any(word.lemma in cues.question_words for word in near):
        return WH
    return INF if clause.is_infinitive and not clause.has("mark") else CHTO
