"""Russian to English for a small vocabulary: `python docs/transfer.py "Рыбу ела кошка."`"""

import sys

import syntautom
from syntautom import Sentence, Span, Word

WORDS = {
    "кошка": "cat", "собака": "dog", "рыба": "fish", "книга": "book", "дом": "house", "сад": "garden",
    "брат": "brother", "сестра": "sister", "учитель": "teacher", "девочка": "girl", "мальчик": "boy",
    "большой": "big", "старый": "old", "новый": "new", "мой": "my", "в": "in", "с": "with", "и": "and",
    "или": "or", "не": "not", "вчера": "yesterday", "я": "I", "он": "he", "она": "she", "мы": "we",
}  # fmt: skip
OBJECT_PRONOUNS = {"I": "me", "he": "him", "she": "her", "we": "us"}
# A verb's present and past, and the Russian slots in English order, with `*` for the verb itself.
VERBS = {
    "читать": ("read", "read", "subj * acc"),
    "видеть": ("see", "saw", "subj * acc"),
    "есть": ("eat", "ate", "subj * acc"),
    "спать": ("sleep", "slept", "subj *"),
    "дать": ("give", "gave", "subj * dat acc"),
    "помогать": ("help", "helped", "subj * dat"),
    "хотеть": ("want", "wanted", "subj * acc inf"),
    "нравиться": ("like", "liked", "dat * subj"),
}


def gloss(word: Word) -> str:
    return VERBS[word.lemma][0] if word.lemma in VERBS else WORDS.get(word.lemma, word.form)


def dependents(word: Word, *relations: str) -> list[Word]:
    return [child for child in word.ud_children if child.ud_relation in relations]


def phrase(word: Word, is_subject: bool = False) -> list[str]:
    if word.lemma in VERBS:
        return clause(word)
    english = gloss(word)
    if word.pos == "PRON" and not is_subject:
        english = OBJECT_PRONOUNS.get(english, english)
    if word.pos == "NOUN" and word.features.get("Number") == "Plur":
        english += "s"
    out = [gloss(child) for child in dependents(word, "cc", "case")]
    if word.pos == "NOUN" and not dependents(word, "det"):
        out.append("the")
    out += [*map(gloss, dependents(word, "det", "amod")), english]
    for child in dependents(word, "nmod", "conj"):
        bare_genitive = child.relation == "gen"
        out += ["of"] * bare_genitive + phrase(child, is_subject and not bare_genitive)
    return out


def verb_forms(verb: Word, subject: Word | None, negated: bool) -> list[str]:
    present, past, _ = VERBS[verb.lemma]
    if verb.features["VerbForm"] == "Inf":
        return ["not"] * negated + ["to", present]
    if verb.features.get("Tense") == "Past":
        return ["did", "not", present] if negated else [past]
    # The verb agrees with its English subject, which need not be the Russian one.
    third = subject and subject.features.get("Number") == "Sing" and not dependents(subject, "conj")
    third = third and subject and subject.features.get("Person", "3") == "3"
    return ["does" if third else "do", "not", present] if negated else [present + "s" * bool(third)]


def clause(verb: Word) -> list[str]:
    order = VERBS[verb.lemma][2].split()
    # An infinitive's subject is its modal's word, and is translated there.
    slots = {slot: word for slot, word in verb.slots.items() if word.ud_head == verb.id}
    negation = [child for child in verb.ud_children if child.lemma == "не"]
    out = [gloss(child) for child in dependents(verb, "cc")]
    for slot in order:
        if slot == "*":
            out += verb_forms(verb, slots.get(order[0]), bool(negation))
        elif slot in slots:
            out += phrase(slots[slot], is_subject=slot == order[0])
    for child in dependents(verb, "obl", "advmod", "conj"):
        if child not in negation and child not in slots.values():
            out += phrase(child)
    return out


def fragment(span: Span, least_confidence: float) -> list[str]:
    """By structure where the rules account for every word and trust every link; otherwise word by word."""
    words = [word for word in span.words if word.pos != "PUNCT"]
    ids = {word.id for word in words}
    known = all(word.lemma in WORDS or word.lemma in VERBS for word in words)
    if words and known and all(word.confidence >= least_confidence for word in words):
        top = next(word for word in words if word.ud_head not in ids)
        english = phrase(top, is_subject=True)
        if all(is_rendered(word, english) for word in words):
            return english
    return [gloss(word) for word in span.words]


def is_rendered(word: Word, english: list[str]) -> bool:
    forms = {gloss(word), gloss(word) + "s", OBJECT_PRONOUNS.get(gloss(word)), *VERBS.get(word.lemma, ())[:2]}
    return not forms.isdisjoint(english)


def translate(sentence: Sentence, least_confidence: float = 0.5) -> str:
    """Nothing is moved across a split. A sentence that has one is translated word by word."""
    fragments = sentence.fragments
    if sentence.complete and sum(span.head.pos != "PUNCT" for span in fragments) == 1:
        words = [word for span in fragments for word in fragment(span, least_confidence)]
    else:
        words = [gloss(word) for word in sentence.words]
    text = "".join(word if word in ".,!?:;" else " " + word for word in words).strip()
    return text[:1].upper() + text[1:]


if __name__ == "__main__":
    for each in syntautom.Parser().parse(" ".join(sys.argv[1:])):
        print(translate(each))
