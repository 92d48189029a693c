"""Finds every mistake in valence lists, where loading them stops at the first."""

import warnings
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

import yaml

from syntautom.base import datafile
from syntautom.errors import DataError, SyntautomWarning
from syntautom.lexicons import SECTIONS, Overlay
from syntautom.linguist import examples
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.splice import SECTION, section_of
from syntautom.morphology.analyzer import Morphology
from syntautom.parsing.lines.syntax import has_features
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.segmenter.segmenter import Segmenter
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword, ListFile
from syntautom.valence.lists import (
    ANY,
    DEFAULTS,
    DIRECTORY,
    LABELLED,
    LABELLED_PREPOSITIONS,
    LEARNED,
    OBLIGATORY,
    PREPOSITIONS,
    Valences,
    open_list,
    user_entry,
)
from syntautom.valence.obligatory import Obligatory
from syntautom.valence.prepositions import CASES, PrepositionalGroup, listed_groups
from syntautom.valence.slots import Frame, parse_frame

_LINES = ("prepositions", "links", "readings", "terms")


def check_shipped(directory: Path = DIRECTORY) -> list[DataError]:
    problems = []
    for name in (LABELLED, LEARNED, DEFAULTS):
        listed = ListFile(directory / name)
        found = list(listed.problems)
        for key, line in listed.numbers.items():
            lemma, word_class = key.split()
            causes = []
            try:
                causes += _repeats(parse_frame([listed.fields(line)[0]]))
            except DataError as error:
                causes.append(error.cause)
            if name != DEFAULTS and word_class not in dictionary.word_classes(lemma):
                causes.append(f"the dictionary has no {word_class} {lemma!r}")
            found += [DataError(cause, listed.file, line) for cause in causes]
        problems += sorted(found, key=lambda problem: problem.line or 0)
    for name in (LABELLED_PREPOSITIONS, PREPOSITIONS):
        listed = open_list(directory, name)
        problems += listed.problems
        for line in listed.numbers.values():
            try:
                listed_groups(listed, line)
            except DataError as error:
                problems.append(error)
    obligatory = Obligatory(open_list(directory, OBLIGATORY), ())
    problems += obligatory.listed.problems
    for key in obligatory.listed.numbers:
        try:
            obligatory.of(*key.split())
        except DataError as error:
            problems.append(error)
    return problems


def check_lexicons(paths: Sequence[Path], rules: Sequence[Path] = ()) -> list[DataError]:
    shipped = Valences()
    problems: list[DataError] = []
    added: set[str] = set()
    sound: list[Overlay] = []
    for path in paths:
        try:
            text = datafile.read_text(path)
            overlay = datafile.loads(text, str(path), SECTIONS)
            problems += _check_other_sections(overlay, sound, rules)
            added |= headwords.added_words([overlay])
            entries = list(overlay[SECTION].mapping().items()) if SECTION in overlay else []
        except DataError as error:
            entries = _entries_with_duplicates(text, str(path)) if error.cause.startswith("duplicate") else []
            if not any(value.line == error.line for _, value in entries):
                problems.append(error)
        problems += _check_entries(entries, shipped, added)
    return problems or _check_together(paths, rules, added)


def _check_together(paths: Sequence[Path], rules: Sequence[Path], added: Collection[str]) -> list[DataError]:
    """What can be judged only once all the lexicons load: their words, classes and examples."""
    with warnings.catch_warnings(action="ignore", category=SyntautomWarning):
        pipeline = Pipeline(Settings(tuple(paths), tuple(rules)))
    problems, valences = pipeline.lines.misspelt_classes(), pipeline.vocabulary.valences
    for lemma, said in valences.government.items():
        for word_class, (government, value) in said.items():
            causes = [group_problem(group, pipeline) for group in government.marks()]
            if not lemma.startswith(f"{ANY} "):
                filed = dictionary.filed_under(lemma)
                causes.insert(0, headwords.dictionary_problem(filed, word_class, valences, added))
            problems += [DataError(cause, value.file, value.line) for cause in causes if cause]
    for value, link in pipeline.lines.about_links().items():
        causes = [_word_problem(word, added) for word in (link.head, link.word, link.rival)]
        if link.preposition:
            causes.append(group_problem(PrepositionalGroup(link.preposition, link.case), pipeline))
        problems += [DataError(cause, value.file, value.line) for cause in causes if cause]
    for value, reading in pipeline.lines.about_readings().items():
        readings = pipeline.describer.every(pipeline.vocabulary.token(reading.form))
        if not any(has_features(own, reading.features) for own in readings):
            problems.append(
                DataError(f"{reading.form!r} has no reading with {reading.features}", value.file, value.line)
            )
    return problems + list(examples.problems(pipeline))


def _word_problem(word: str, added: Collection[str]) -> str:
    """A line may name any form, a mark, a number or a word in Latin letters."""
    if not headwords.is_lemma(word) or word.isascii() or word in added or dictionary.readings(word):
        return ""
    return f"{word[:100]!r} is not in the dictionary; if it is spelled right, list it under `words`"


def group_problem(group: PrepositionalGroup, pipeline: Pipeline) -> str:
    readings = [
        each for _, each in pipeline.vocabulary.token(group.preposition).readings if each.pos == "ADP"
    ]
    cases = [case for case in CASES if any(f"governs_{case}" in each.properties for each in readings)]
    if not readings:
        return f"{group.preposition!r} is no preposition" + "; it has a Latin letter" * any(
            letter.isascii() and letter.isalpha() for letter in group.preposition
        )
    return (
        ""
        if group.case in cases or not cases
        else f"{group.preposition!r} governs {' or '.join(cases)}, not {group.case}"
    )


def _check_other_sections(
    overlay: Overlay, sound: list[Overlay], rules: Sequence[Path]
) -> Iterator[DataError]:
    """Loads each as the parser does, over the `sound` ones, which it then joins. Words may name classes."""
    for name in sorted(overlay.keys() - {SECTION}, key=lambda name: (name in _LINES, name == "words", name)):
        section = {name: overlay[name]}
        try:
            with warnings.catch_warnings(action="ignore", category=SyntautomWarning):
                # A rule may name a class of a later section, so only the lines are read with the grammar.
                if name in _LINES:
                    Pipeline(Settings(rules=tuple(rules)), overlays=[*sound, section])
                else:
                    Morphology(rules, [*sound, section])
                    Segmenter(rules, [section])
        except DataError as error:
            yield error
        else:
            sound.append(section)


def _entries_with_duplicates(text: str, file: str) -> list[tuple[str, datafile.Value]]:
    """The section as PyYAML's nodes hold it, which unlike a mapping keep a repeated key."""
    try:
        _, section = section_of(text) or (None, None)
    except (yaml.YAMLError, RecursionError):
        return []
    entries = []
    for key, value in section.value if isinstance(section, yaml.MappingNode) else ():
        items = value.value if isinstance(value, yaml.SequenceNode) else [value]
        if all(isinstance(node, yaml.ScalarNode) for node in (key, *items)):
            line = key.start_mark.line + 1
            written = [datafile.Value(item.value, file, line) for item in items]
            entries.append((key.value, datafile.Value(written, file, line)))
    return entries


def _check_entries(
    entries: Sequence[tuple[str, datafile.Value]], shipped: Valences, added: Collection[str]
) -> Iterator[DataError]:
    first_lines: dict[Headword, int] = {}
    for key, value in entries:
        causes = []
        try:
            lemma, named = shipped.headword_of(key, value)
            causes.append(headwords.dictionary_problem(lemma, named, shipped, added))
            covered = [(lemma, word_class) for word_class in shipped.covered_classes(lemma, named)]
            if earlier := [first_lines[word] for word in covered if word in first_lines]:
                causes.append(f"duplicate key: {lemma!r} is also on line {earlier[0]}")
            first_lines = dict.fromkeys(covered, value.line) | first_lines
        except DataError as error:
            causes.append(error.cause)
        try:
            causes += _repeats(user_entry(value).frame)
        except DataError as error:
            causes.append(error.cause)
        yield from (DataError(cause, value.file, value.line) for cause in causes if cause)


def _repeats(frame: Frame) -> list[str]:
    written = frame.written()
    return [
        f"the combination {one!r} is repeated" for one in dict.fromkeys(written) if written.count(one) > 1
    ]
