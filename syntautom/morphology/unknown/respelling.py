"""Finds the usual spelling of a word that is written the old way, drawn out, or with a particle on it."""

import re
from collections.abc import Callable, Sized

from syntautom.base import spelling
from syntautom.base.datafile import Value

_MOST_SPELLINGS = 16


class Respelling:
    def __init__(self, certain: Value, possible: Value, entries_of: Callable[[str], Sized]) -> None:
        """The `certain` rewrites are made in any word, and the `possible` ones if they give a known word."""
        self._certain, self._possible, self._entries_of = _rewrites(certain), _rewrites(possible), entries_of
        patterns = [*certain.mapping(), *possible.mapping()]
        self._may_apply = re.compile("|".join(_numbered(patterns))).search

    def usual(self, key: str) -> str:
        if not self._may_apply(key):
            return key
        modern = key
        for pattern, (replacement,) in self._certain:
            modern = pattern.sub(replacement, modern)
        if not spelling.is_native(modern):
            return key
        spellings = [modern]
        for pattern, replacements in self._possible:
            matching = filter(pattern.search, spellings[:_MOST_SPELLINGS])
            spellings += [pattern.sub(each, known) for known in matching for each in replacements]
        return next((each for each in spellings if len(each) > 1 and self._entries_of(each)), modern)


def _rewrites(section: Value) -> list[tuple[re.Pattern[str], list[str]]]:
    return [
        (re.compile(pattern), [item.text() for item in value.items()] or [""])
        for pattern, value in section.mapping().items()
    ]


def _numbered(patterns: list[str]) -> list[str]:
    """The patterns with `\\1` renumbered, so that they can stand in one expression."""
    found, groups = [], 0
    for pattern in patterns:
        found.append(pattern.replace("\\1", f"\\{groups + 1}"))
        groups += re.compile(pattern).groups
    return found
