"""Finds every mistake in valence lists, where loading them stops at the first."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

import yaml

from syntautom.base import datafile
from syntautom.errors import DataError
from syntautom.lexicons import SECTIONS, Overlay
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.splice import SECTION, section_of
from syntautom.morphology.analyzer import Morphology
from syntautom.segmenter.segmenter import Segmenter
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword, ListFile, parse_headword
from syntautom.valence.lists import DEFAULTS, DIRECTORY, LABELLED, LEARNED, Valences, user_entry
from syntautom.valence.slots import Frame, parse_frame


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
    return problems


def _check_other_sections(
    overlay: Overlay, sound: list[Overlay], rules: Sequence[Path]
) -> Iterator[DataError]:
    """Loads each as the parser does, over the `sound` ones, which it then joins. Words may name classes."""
    for name in sorted(overlay.keys() - {SECTION}, key=lambda name: (name == "words", name)):
        section = {name: overlay[name]}
        try:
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
            lemma, named = parse_headword(key)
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
