"""Lets a user's phrase count: the network, which never met it, is shown a familiar phrase of its kind."""

from functools import cache

from syntautom.base import datafile
from syntautom.base.resources import LEXICON
from syntautom.words.tokens import Tokens
from syntautom.words.vocabulary import Vocabulary


@cache
def _stand_ins() -> dict[str, list[str]]:
    section = datafile.load(LEXICON / "stand-ins.yaml", ["stand_ins"])["stand_ins"]
    return {pos: value.text().split() for pos, value in section.mapping().items()}


def disguise(vocabulary: Vocabulary, tokens: Tokens) -> None:
    for unit in tokens.units:
        if unit.by_user and (forms := _stand_ins().get(unit.pos)):
            for word in range(unit.first, unit.last + 1):
                tokens[word] = tokens[word].disguised(vocabulary.token(forms[word > unit.first]))
