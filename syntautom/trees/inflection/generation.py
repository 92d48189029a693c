"""Makes the form of a lemma that has given features. Each candidate is read as the parser reads it."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from syntautom.base import spelling
from syntautom.base.datafile import unknown
from syntautom.errors import InputError
from syntautom.morphology.dictionary import Entry, shared_dictionary
from syntautom.morphology.reading import LEFT_UNDECLINED
from syntautom.morphology.spelled import spell
from syntautom.trees.describer import Describer
from syntautom.trees.inflection import InflectionError
from syntautom.trees.inflection.rules import Form, rules
from syntautom.trees.inflection.words import conflicts, form_of, form_of_tag


class WordForm(NamedTuple):
    text: str
    pos: str
    features: Mapping[str, str]
    oddity: tuple[float, ...]  # the least odd of the forms that fit is taken


def paradigm(describer: Describer, is_common: Callable[[str], bool], lemma: str) -> list[WordForm]:
    """A lemma that neither the dictionary nor the user has goes like the words that end like it."""
    key, found = spelling.fold(lemma.lower()), []
    spellings = dict.fromkeys(_spellings(describer, is_common, lemma))
    for place, (text, paradigm_number, shown, oddity) in enumerate(spellings):
        typed = spelling.with_capitals(text, lemma)
        for own in describer.every(describer.vocabulary.token(typed)):
            if conflicts(form_of(own), Form(*shown[:2])):
                continue
            sense, reading = own.sense, own.reading
            if sense.paradigm in (paradigm_number, -1) and key == spelling.fold(own.lemma.lower()):
                is_unlisted = sense.paradigm < 0 and reading.origin.name != "listed"
                is_guess = is_unlisted or LEFT_UNDECLINED in reading.properties
                is_other_case = (reading.pos == "PROPN") != lemma[0].isupper()
                order = (
                    is_guess,
                    is_other_case,
                    own.lemma != lemma,
                    -round(reading.origin.weight),
                    *oddity,
                    place,
                )
                found.append(WordForm(typed, reading.pos, own.inflection.features, order))
    return found


def generate(forms: list[WordForm], lemma: str, features: Mapping[str, str], pos: str | None) -> str:
    """A feature that the form cannot show, such as the gender of a plural, is passed over."""
    usual, needed = rules().usual, rules().needed & features.keys()
    best = min((form.oddity[0] for form in forms), default=0)
    fitting = [
        form
        for form in forms
        if pos in (None, form.pos)
        and form.oddity[0] == best
        and all(form.features.get(name, value) == value for name, value in features.items())
        and form.features.keys() >= needed
    ]
    if not fitting:
        raise InflectionError(
            f"{lemma!r} has no form with {'|'.join(map('='.join, features.items())) or pos}"
        )

    def distance(form: WordForm) -> tuple[float, ...]:
        lacking = sum(name not in form.features for name in features)
        unasked = [
            name
            for name, value in usual.items()
            if name not in features and form.features.get(name, value) != value
        ]
        return *form.oddity[:4], lacking, len(unasked), *form.oddity[4:]

    return min(fitting, key=distance).text


def check_features(describer: Describer, features: Mapping[str, str]) -> None:
    known = describer.vocabulary.morphology.rules.feature_values()
    for name, value in features.items():
        if name not in known:
            raise InputError(unknown("feature", str(name), known))
        if value not in known[name]:
            raise InputError(unknown(f"value of {name}", str(value), known[name]))


def _spellings(
    describer: Describer, is_common: Callable[[str], bool], lemma: str
) -> Iterator[tuple[str, int, Form, tuple[int, ...]]]:
    """Of two paradigms of one lemma, that with more common forms comes first."""
    words, word, dictionary = describer.vocabulary.morphology.words, spell(lemma), shared_dictionary()
    key, odd = spelling.fold(word.key), frozenset(rules().odd)
    main = {names[0] for names in rules().grammemes["case"].values()}
    lesser = {name for names in rules().grammemes["case"].values() for name in names} - main
    entries: list[Entry] = [*words.declined.get(key, ()), *word.entries]
    for entry in entries[: len(words.declined[key])] if key in words.declined else entries:
        rarity = -sum(map(is_common, {spelling.fold(text) for text, _ in dictionary.forms(entry)}))
        for text, tag in dictionary.forms(entry):
            yield text, entry.paradigm, form_of_tag(tag), (rarity, len(tag & odd) + len(tag & lesser))
    for text, listed in words.forms.items():
        for own, _, names in listed.readings:
            if spelling.fold(own) == key and ("abbreviation" not in names or text == word.key):
                yield text, -1, Form(), (0, 0)
    yield word.key, -1, Form(), (0, 1)
