"""Reads `rules/readings.yaml` and `rules/features.yaml`."""

from collections.abc import Collection, Iterator, Sequence, Set
from pathlib import Path
from typing import NamedTuple

from syntautom import datafile
from syntautom.conditions import Condition, read_condition
from syntautom.datafile import Value
from syntautom.morphology.dictionary import Tag
from syntautom.morphology.reading import CASES, DIRECTIVES, WRITTEN, Origin, Reading, expand
from syntautom.resources import RULES
from syntautom.weights import layout


class _Rule(NamedTuple):
    condition: Condition
    offers: list[tuple[str, frozenset[str]]]
    lemma_form: frozenset[str] | None
    last: bool
    origin: Origin


def _load(name: str, folders: Sequence[Path], sections: Collection[str]) -> dict[str, list[Value]]:
    """Each section of the shipped file, followed by the same section of the users' files."""
    paths = [RULES / name, *(folder / name for folder in folders if (folder / name).exists())]
    files = [datafile.load(path, sections) for path in paths]
    return {section: [file[section] for file in files if section in file] for section in sections}


def _merged(parts: list[Value]) -> dict[str, Value]:
    return {name: value for part in parts for name, value in part.mapping().items()}


def read_offer(value: Value, words: Sequence[str], known: Collection[str]) -> tuple[str, frozenset[str]]:
    """Reads a part of speech followed by properties."""
    if not words or words[0] not in layout.PARTS_OF_SPEECH:
        value.fail(datafile.unknown("part of speech", words[0] if words else "", layout.PARTS_OF_SPEECH))
    for word in words[1:]:
        if word not in known and word not in DIRECTIVES:
            value.fail(datafile.unknown("property", word, known))
    return words[0], frozenset(words[1:])


class ReadingRules:
    def __init__(self, folders: Sequence[Path], classes: Collection[str]) -> None:
        found = _load("readings.yaml", folders, ("grammemes", "dictionary", "tokens"))
        self._names = {grammeme: name.text() for grammeme, name in _merged(found["grammemes"]).items()}
        self.properties = {
            *self._names.values(), *layout.PARTS_OF_SPEECH, *layout.FORMS, *CASES, *WRITTEN, *classes
        }  # fmt: skip
        self._dictionary = [self._read(*rule) for rule in _merged(found["dictionary"]).items()]
        self._tokens = [self._read(*rule) for rule in _merged(found["tokens"]).items()]
        printed = _load("features.yaml", folders, ("attributes", "features"))
        self._attributes, self._features = (
            {name: read_condition(value, self.properties) for name, value in _merged(part).items()}
            for part in printed.values()
        )
        conditions = [rule.condition for rule in self._dictionary + self._tokens]
        conditions += [*self._attributes.values(), *self._features.values()]
        self.asked = {name for condition in conditions for name in condition.names}

    def of_tag(self, tag: Tag, extra: Set[str]) -> tuple[Reading, ...]:
        names = {self._names[grammeme] for grammeme in tag if grammeme in self._names} | extra
        return tuple(_apply(self._dictionary, names, tag))

    def of_token(self, written: Set[str]) -> tuple[Reading, ...]:
        readings = _apply(self._tokens, written, frozenset())
        return tuple(reading._replace(lemma_form=None) for reading in readings) or tuple(
            expand("X", written, None, Origin("other")) if "unknown" in written else ()
        )

    def attributes(self, properties: Set[str]) -> tuple[str, ...]:
        return tuple(name for name, condition in self._attributes.items() if condition.holds(properties))

    def features(self, properties: Set[str]) -> dict[str, str]:
        found: dict[str, str] = {}
        for feature, condition in self._features.items():
            if condition.holds(properties):
                found.setdefault(*feature.partition("=")[::2])
        return dict(sorted(found.items(), key=lambda feature: feature[0].lower()))

    def _read(self, name: str, value: Value) -> _Rule:
        fields = value.mapping(("if", "as", "lemma", "weight", "last"))
        offered = fields["as"].items() if "as" in fields else []
        lemma = fields["lemma"].text() if "lemma" in fields else ""
        return _Rule(
            read_condition(fields.get("if"), self.properties),
            [read_offer(item, item.text().split(), self.properties) for item in offered],
            None if lemma == "typed" else frozenset(lemma.split()),
            "last" in fields and fields["last"].choice("answer", ("yes", "no")) == "yes",
            Origin(name, fields["weight"].number() if "weight" in fields else 0, value.file, value.line),
        )


def _apply(rules: list[_Rule], names: Set[str], tag: Tag) -> Iterator[Reading]:
    for rule in rules:
        if rule.condition.holds(names):
            lemma_form = rule.lemma_form and frozenset(
                name.rstrip("?") for name in rule.lemma_form if name[-1] != "?" or name[:-1] in tag
            )
            for pos, more in rule.offers:
                yield from expand(pos, names | more, lemma_form, rule.origin)
            if rule.last:
                return
