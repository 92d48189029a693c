"""Finds another form of one word in its paradigm."""

from functools import cache
from os.path import commonprefix
from typing import NamedTuple

from syntautom.base import datafile, spelling
from syntautom.base.resources import RULES
from syntautom.morphology.dictionary import Lexeme, Tag, shared_dictionary
from syntautom.trees.chosen import Chosen
from syntautom.trees.inflection import InflectionError

_LISTS = ("kept", "odd", "ordinal_endings", "relative", "quotes")
_ANY_STEM = "#" * 8  # what an ordinal in digits lacks
_ROOT = 3  # enough letters to tell apart the stems of one paradigm


class Form(NamedTuple):
    """Values under the table's names; None where a word has no such category, or it does not matter."""

    case: str | None = None
    number: str | None = None
    gender: str | None = None
    animacy: str | None = None

    def over(self, other: "Form") -> "Form":
        return Form(*(own or theirs for own, theirs in zip(self, other, strict=True)))


class InflectionRules:
    def __init__(self) -> None:
        file = datafile.load(
            RULES / "library" / "inflection.yaml", ("grammemes", "numerals", "counted", *_LISTS)
        )
        self.grammemes = {category: _lists(file["grammemes"].require(category)) for category in Form._fields}
        self.numerals = _lists(file["numerals"])
        self.counted = {lemma: form.text() for lemma, form in file["counted"].mapping().items()}
        self.kept, self.odd, self.ordinal_endings, self.relative, self.quotes = (
            [item.text() for item in file[name].items()] for name in _LISTS
        )


def _lists(value: datafile.Value) -> dict[str, list[str]]:
    return {name: [item.text() for item in items.items()] for name, items in value.mapping().items()}


rules = cache(InflectionRules)


def form_of(chosen: Chosen) -> Form:
    properties = chosen.inflection.properties
    return Form(*(next(filter(properties.__contains__, each), None) for each in rules().grammemes.values()))


def _form_of_tag(tag: Tag) -> Form:
    return Form(
        *(
            next((value for value, grammemes in category.items() if not tag.isdisjoint(grammemes)), None)
            for category in rules().grammemes.values()
        )
    )


def _conflicts(one: Form, other: Form) -> int:
    return sum(bool(own and theirs and own != theirs) for own, theirs in zip(one, other, strict=True))


def inflect(typed: str, chosen: Chosen, wanted: Form) -> str:
    """A category that the word lacks is ignored, and a word with no paradigm is indeclinable."""
    own, key = form_of(chosen), spelling.clean(typed).lower()
    target = wanted.over(own)
    if target[:3] == own[:3] and (own.case != "acc" or target.animacy == own.animacy):
        return typed
    if key.endswith(".") or "indeclinable" in chosen.reading.properties:
        return typed
    sense, (first, hyphen, last) = chosen.sense, key.rpartition("-")
    if sense.paradigm < 0:
        # The lexicon lists the closed classes without their paradigms.
        listed = chosen.reading.origin.name == "listed"
        lexemes = shared_dictionary().known(key) if listed and spelling.is_native(key) else []
        lexemes = [each for each in lexemes if spelling.fold(each.lemma) == sense.key] or lexemes
        if not lexemes:
            return typed
        found = _pick(lexemes, key, own, target)
    elif tail := _fixed_tail(key, sense.lemma, sense.paradigm):
        head = Lexeme(sense.lemma.removesuffix(tail), sense.paradigm, ())
        found = (found := _pick([head], key.removesuffix(tail), own, target)) and found + tail
    elif first[-1:].isdigit() and last in rules().ordinal_endings:
        whole = _pick([Lexeme(_ANY_STEM + sense.lemma, sense.paradigm, ())], None, own, target)
        found = whole and first + hyphen + next(filter(whole.endswith, rules().ordinal_endings), last)
    else:
        found = _pick([Lexeme(sense.lemma, sense.paradigm, ())], key, own, target)
        base = sense.lemma.rpartition("-")[0]
        if found and hyphen and first != base and found.startswith(base + hyphen):
            # The dictionary lacks this compound, but the way it was typed shows that both parts decline.
            part = _pick(shared_dictionary().known(first), first, own, target._replace(gender=None))
            found = (part or base) + found.removeprefix(base)
    if not found:
        raise InflectionError(f"{typed!r} has no form that is {' '.join(filter(None, target[:3]))}")
    return spelling.with_capitals(found, typed)


def _fixed_tail(key: str, lemma: str, paradigm: int) -> str:
    """What follows the one part that declines, in a name of three parts that the dictionary lacks."""
    head, hyphen, rest = key.partition("-")
    if hyphen not in rest or not lemma.endswith(hyphen + rest) or key in shared_dictionary():
        return ""
    forms = shared_dictionary().forms(Lexeme(lemma.removesuffix(hyphen + rest), paradigm, ()))
    return hyphen + rest if any(form == head for form, _ in forms) else ""


def _pick(lexemes: list[Lexeme], key: str | None, own: Form, target: Form) -> str | None:
    """The form that fits the target and is otherwise most like the one that was typed."""
    paradigms = [list(shared_dictionary().forms(lexeme)) for lexeme in lexemes]
    if not paradigms:
        return None
    odd, kept, folded = frozenset(rules().odd), frozenset(rules().kept), spelling.fold(key or "")
    forms, spelled, source = min(
        ((forms, form, tag) for forms in paradigms for form, tag in forms),
        key=lambda each: (
            spelling.fold(each[1]) != folded,
            _conflicts(_form_of_tag(each[2]), own),
            bool(own.case) != bool(_form_of_tag(each[2]).case),
            len(each[2] & odd),
        ),
    )
    main = {names[0] for names in rules().grammemes["case"].values()}
    fitting = [
        (form, tag, has)
        for form, tag in forms
        if tag & kept == source & kept and not _conflicts(Form(*(has := _form_of_tag(tag))[:2]), target)
    ]
    # Gender and animacy decide only where the paradigm tells them apart.
    if len({_form_of_tag(tag).gender for _, tag in forms} - {None}) > 1:
        fitting = [each for each in fitting if not _conflicts(Form(gender=each[2].gender), target)]
    if not fitting:
        return None
    best = min(
        fitting,
        key=lambda each: (
            _conflicts(each[2], target),
            len(each[1] & odd),
            each[1].isdisjoint(main),
            len({name for name in each[1] ^ source if name not in _inflectional()}),
            -len(commonprefix((spelling.fold(each[0]), folded[:_ROOT]))),
        ),
    )[0]
    # Whoever left out an optional letter gets none back.
    return spelling.fold(best) if key == folded == spelling.fold(spelled) != spelled else best


@cache
def _inflectional() -> frozenset[str]:
    return frozenset(name for each in rules().grammemes.values() for names in each.values() for name in names)
