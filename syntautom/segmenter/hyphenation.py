"""Mends a word that was broken at a line end: the dictionary says whether its hyphen belongs to it."""

import unicodedata

from syntautom.base.wordgraph import shared_words

_SOFT_HYPHEN = "\xad"
_HYPHENS = "-\u2010\u2011"
_UNSEEN = dict.fromkeys([*map(ord, "\xad\u0300\u0301\u2060\ufeff"), *range(0x200B, 0x2010)])
_LONGEST_WORD = 60


def rejoin(broken: str) -> str:
    """The form of a token whose text runs over one or more line ends."""
    word, *pieces = broken.split()
    for place, piece in enumerate(pieces):
        rest = "".join(later.rstrip(_HYPHENS) for later in pieces[place : place + 3])
        if word[-1] == _SOFT_HYPHEN or (word[-1] in _HYPHENS and not _keeps_hyphen(word[:-1], rest)):
            word = word[:-1]
        word += piece
    return word


def _keeps_hyphen(left: str, right: str) -> bool:
    if not (left[-1:].isalpha() or unicodedata.combining(left[-1:] or " ")) or not right[:1].isalpha():
        return True
    if right[0].isupper() and not left.isupper():
        return True
    if len(left) + len(right) > _LONGEST_WORD:
        return False
    left, right = (unicodedata.normalize("NFC", part.lower()).translate(_UNSEEN) for part in (left, right))
    if _is_known(f"{left}-{right}"):
        return True
    left, right = left.rpartition("-")[2], right.partition("-")[0]
    if _is_known(left + right):
        return False
    # Syllables of an unknown name often happen to be short words.
    return max(len(left), len(right)) > 3 and _is_known(left) and _is_known(right)


def _is_known(word: str) -> bool:
    return word.replace("-", "").isalpha() and word in shared_words()
