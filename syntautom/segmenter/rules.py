"""Reads the segmenter's rule files and abbreviations, and compiles them to tables."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile, resources
from syntautom.base.datafile import Value
from syntautom.base.rulefiles import rule_files
from syntautom.lexicons import Overlay
from syntautom.segmenter.atoms import BUILT_IN, LONGEST_ENDING
from syntautom.segmenter.pattern import Pattern, compile_pattern

SECTIONS = ("same", "classes", "endings", "patterns", "tokens", "sentences", "units", "cuts", "layout")
ABBREVIATION_KINDS = ("leading", "trailing", "numeric", "homograph")
VERDICTS = ("join", "split", "doubt")
LAYOUTS = ("wrapped", "short", "long")
UNIT_KINDS = ("name", "numeral", "list", "formula")
MOST_CLASSES = 192
MOST_RULES = 500

_RULE_KEYS = {
    "tokens": ("match", "before", "after", "unless", "is", "examples"),
    "sentences": ("before", "after", "unless", "line", "then", "examples"),
    "units": ("match", "before", "after", "unless", "kind", "examples"),
    "cuts": ("before",),
}
_ONE_ATOM = re.compile(r"[^\W\d_]+|\d+|\S")

Sections = dict[str, dict[str, Value]]


class Rule(NamedTuple):
    before: Pattern | None
    match: Pattern | None
    after: Pattern | None
    unless: Pattern | None
    gives: int  # the classes that a token gets from its rule
    verdict: int
    layouts: int  # a bit for each of LAYOUTS
    kind: str


class Rules:
    """Everything that the automaton is built from, but the phrases."""

    def __init__(self, rule_dirs: Sequence[Path], overlays: Sequence[Overlay]) -> None:
        sections = read_sections(rule_dirs)
        self._bits = {name: 1 << place for place, name in enumerate(BUILT_IN + ABBREVIATION_KINDS)}
        self._named = sections["patterns"]
        self._compiled: dict[tuple[str, bool, bool], Pattern] = {}
        self.same = _same_characters(sections["same"])
        self.words = self._members(sections["classes"]) + self._abbreviations(overlays)
        self.endings = self._members(sections["endings"], LONGEST_ENDING)
        for rule in sections["tokens"].values():
            if given := rule.mapping(_RULE_KEYS["tokens"]).get("is"):
                self._define(given.text(), given)
        self.tokens, self.sentences, self.units, self.cuts = (
            [self._rule(section, rule) for rule in sections[section].values()] for section in _RULE_KEYS
        )
        self.narrowest, self.widest = _line_widths(sections["layout"])

    def _define(self, name: str, where: Value) -> int:
        if name in BUILT_IN or name in self._named:
            where.fail(f"expected a new name for a class; {name!r} is built in or names a pattern")
        if name not in self._bits and len(self._bits) == MOST_CLASSES:
            where.fail(f"expected at most {MOST_CLASSES} classes, counting each quoted sign or word as one")
        return self._bits.setdefault(name, 1 << len(self._bits))

    def _members(self, classes: dict[str, Value], longest: int = 1000) -> list[tuple[str, int]]:
        members = []
        for name, listed in classes.items():
            bit = self._define(name, listed)
            for item in listed.items():
                for text in item.text().split():
                    if len(text) > longest:
                        item.fail(f"expected at most {longest} letters, found {text[:100]!r}")
                    members.append((_one_atom(text, item), bit))
        return members

    def _abbreviations(self, overlays: Sequence[Overlay]) -> list[tuple[str, int]]:
        kinds: dict[str, int] = {}
        for file in (datafile.load(resources.LEXICON / "abbreviations.yaml", ["abbreviations"]), *overlays):
            if section := file.get("abbreviations"):
                grouped = isinstance(section.content, dict)
                groups = section.mapping(ABBREVIATION_KINDS) if grouped else {"leading": section}
                for kind, listed in groups.items():
                    for item in listed.items():
                        for text in item.text().lower().replace(".", " ").split():
                            kinds[_one_atom(text, item)] = self._bits[kind]
        return list(kinds.items())

    def _class_bit(self, name: str, where: Value) -> int:
        if name[0] in "'\"":
            name = f"'{name[1:-1]}'"
            if name not in self._bits:
                self.words.append((_one_atom(name[1:-1], where), self._define(name, where)))
        elif name in self._named:
            where.fail(f"expected a class beside `&` or `!`, found the pattern {name!r}")
        elif name not in self._bits:
            names = [known for known in (*self._bits, *self._named) if known[0] != "'"]
            where.fail(datafile.unknown("class", name, names))
        return self._bits[name]

    def _pattern(self, source: Value | None, backwards: bool = False, token: bool = False) -> Pattern | None:
        if source is None:
            return None
        key = source.text(), backwards, token
        if key not in self._compiled:
            self._compiled[key] = compile_pattern(
                source, self._class_bit, self._named, backwards=backwards, one_token=token
            )
        return self._compiled[key]

    def _rule(self, section: str, rule: Value) -> Rule:
        keys = rule.mapping(_RULE_KEYS[section])
        rule.require(_RULE_KEYS[section][0])
        lines = keys["line"].items() if "line" in keys else []
        return Rule(
            self._pattern(keys.get("before"), backwards=True),
            self._pattern(keys.get("match"), token=section == "tokens"),
            self._pattern(keys.get("after")),
            self._pattern(keys.get("unless")),
            self._bits[keys["is"].text()] if "is" in keys else 0,
            VERDICTS.index(rule.require("then").choice("verdict", VERDICTS)) if section == "sentences" else 0,
            sum({1 << LAYOUTS.index(line.choice("kind of line", LAYOUTS)) for line in lines}),
            rule.require("kind").choice("kind of unit", UNIT_KINDS) if section == "units" else "",
        )


def read_sections(rule_dirs: Sequence[Path] = ()) -> Sections:
    """A later folder's entry replaces the one of the same name, or else comes first. An empty rule is off."""
    sections: Sections = {name: {} for name in SECTIONS}
    for path in rule_files(rule_dirs, "segmenter"):
        for name, section in datafile.load(path, SECTIONS).items():
            known, entries = sections[name], section.mapping()
            sections[name] = {key: entries[key] for key in entries if key not in known} | known | entries
            if len(sections[name]) > MOST_RULES:
                section.fail(f"expected at most {MOST_RULES} entries in `{name}`")
    for name in _RULE_KEYS:
        sections[name] = {key: rule for key, rule in sections[name].items() if rule.content != ""}
    return sections


def _one_atom(text: str, where: Value) -> str:
    if not text.isalpha():
        bare = "".join(sign for sign in text if not unicodedata.combining(sign))
        if not _ONE_ATOM.fullmatch(bare):
            where.fail(f"expected one run of letters, one run of digits or one sign, found {text[:100]!r}")
    return text


def _same_characters(section: dict[str, Value]) -> dict[str, str]:
    same = {}
    for character, others in section.items():
        if len(character) != 1:
            others.fail(f"expected one character as the key, found {character[:100]!r}")
        same.update(dict.fromkeys("".join(others.text().split()), character))
    return same


def _line_widths(section: dict[str, Value]) -> tuple[int, int]:
    for key, value in section.items():
        if key not in ("narrowest", "widest"):
            value.fail(datafile.unknown("key", key, ("narrowest", "widest")))
        if value.number() < 1:
            value.fail("expected a width of at least 1")
    return int(section["narrowest"].number()), int(section["widest"].number())
