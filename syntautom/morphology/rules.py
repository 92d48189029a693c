"""Reads `rules/readings.yaml` and `rules/features.yaml`."""

from collections.abc import Collection, Sequence
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile, tagset
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.datafile import Value
from syntautom.base.matching import answering
from syntautom.base.rulefiles import Stage, rule_files
from syntautom.morphology.in_context import given_properties, read_context_rule
from syntautom.morphology.reading import (
    CASES,
    DIRECTIVES,
    LEFT_UNDECLINED,
    PLACES,
    SUITS,
    WRITTEN,
    Origin,
)


class ReadingRule(NamedTuple):
    condition: Condition
    offers: list[tuple[str, frozenset[str]]]
    lemma_form: frozenset[str] | None
    last: bool
    origin: Origin


def _load(stage: Stage, folders: Sequence[Path], sections: Collection[str]) -> dict[str, list[Value]]:
    """Each section of the shipped file, followed by the same section of the users' files."""
    files = [datafile.load(path, sections) for path in rule_files(folders, stage)]
    return {section: [file[section] for file in files if section in file] for section in sections}


def _merged(parts: list[Value]) -> dict[str, Value]:
    return {name: value for part in parts for name, value in part.mapping().items()}


def read_offer(value: Value, words: Sequence[str], known: Collection[str]) -> tuple[str, frozenset[str]]:
    """Reads a part of speech followed by properties."""
    if not words or words[0] not in tagset.PARTS_OF_SPEECH:
        value.fail(datafile.unknown("part of speech", words[0] if words else "", tagset.PARTS_OF_SPEECH))
    for word in words[1:]:
        if word not in known and word not in DIRECTIVES:
            value.fail(datafile.unknown("property", word, known))
    return words[0], frozenset(words[1:])


def _picked(names: list[str], numbers: list[int]) -> tuple[str, ...]:
    return tuple([names[number] for number in numbers])


def _features(names: list[tuple[str, str]], numbers: list[int]) -> tuple[dict[str, str], str]:
    """The first value that holds for each, and the same as a column of CoNLL-U."""
    found = dict([names[number] for number in reversed(numbers)])
    found = {name: found[name] for name in sorted(found, key=str.lower)}
    return found, "|".join(map("=".join, found.items())) or "_"


class ReadingRules:
    def __init__(self, folders: Sequence[Path], classes: Collection[str]) -> None:
        found = _load("readings", folders, ("grammemes", "dictionary", "preferred", "facts", "tokens"))
        grammemes = _merged(found["grammemes"])
        self.grammemes = {grammeme: names.text().split() for grammeme, names in grammemes.items()}
        self.properties = {
            *chain(*self.grammemes.values()), *tagset.PARTS_OF_SPEECH, *tagset.FORMS, *CASES, *WRITTEN,
            *classes, *SUITS.values(), LEFT_UNDECLINED,
        }  # fmt: skip
        facts = _merged(found["facts"])
        self.facts = {name: read_condition(value, self.properties) for name, value in facts.items()}
        self.preferred = [read_condition(value, self.properties) for value in found["preferred"]]
        self.properties.update(facts)
        self.dictionary, self.tokens = (
            [self._read(*rule) for rule in _merged(found[section]).items()]
            for section in ("dictionary", "tokens")
        )
        printed = _load("features", folders, ("attributes", "features", "in_context"))
        in_context = _merged(printed.pop("in_context"))
        self.printed_properties = self.properties | given_properties(in_context)
        self.in_context = [read_context_rule(rule, self.properties) for rule in in_context.values()]
        attributes, features = (
            {name: read_condition(value, self.printed_properties) for name, value in _merged(part).items()}
            for part in printed.values()
        )
        conditions = [rule.condition for rule in self.dictionary + self.tokens]
        conditions += [*attributes.values(), *features.values(), *self.facts.values(), *self.preferred]
        conditions += [each for rule in self.in_context for each in (rule.word, rule.head, rule.last) if each]
        self._feature_names = [(name, value) for name, _, value in (each.partition("=") for each in features)]
        self.attribute_names = list(attributes)
        self.attributes = answering(attributes.values(), partial(_picked, self.attribute_names))
        self.features = answering(features.values(), partial(_features, self._feature_names))
        self.asked = {name for condition in conditions for name in condition.names}

    def feature_values(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for name, value in self._feature_names:
            found.setdefault(name, set()).add(value)
        return found

    def _read(self, name: str, value: Value) -> ReadingRule:
        fields = value.mapping(("if", "as", "lemma", "weight", "last", "where"))
        offered = fields["as"].items() if "as" in fields else []
        lemma = fields["lemma"].text() if "lemma" in fields else ""
        weight = fields["weight"].number() if "weight" in fields else 0
        place = PLACES.index(fields["where"].choice("place", PLACES)) if "where" in fields else 0
        return ReadingRule(
            read_condition(fields.get("if"), self.properties),
            [read_offer(item, item.text().split(), self.properties) for item in offered],
            None if lemma == "typed" else frozenset(lemma.split()),
            "last" in fields and fields["last"].choice("answer", ("yes", "no")) == "yes",
            Origin(name, weight, value.file, value.line, place),
        )
