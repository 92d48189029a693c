"""Word vectors that were learned elsewhere, from far more text than the parser sees."""

import tarfile
import zlib
from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np
from navec import Navec
from numpy.typing import NDArray

from syntautom.errors import DataError
from syntautom.treebank.counting import count_key


class WordVectors:
    def __init__(self, path: Path) -> None:
        try:
            model = Navec.load(path)
            self._vectors = model.pq.unpack()
        except (OSError, tarfile.TarError, zlib.error, ValueError, LookupError, EOFError):
            raise DataError("expected word vectors in the format of Navec", str(path)) from None
        self._numbers = {
            count_key(word): number for number, word in reversed([*enumerate(model.vocab.words)])
        }

    def __contains__(self, word: str) -> bool:
        return word in self._numbers

    def of_groups(self, groups: Sequence[Collection[str]]) -> NDArray[np.float32]:
        """For each group of words, the direction of their mean. It is zero if none is known."""
        sums = np.zeros((len(groups), self._vectors.shape[1]), np.float32)
        for row, words in zip(sums, groups, strict=True):
            for word in sorted(filter(self.__contains__, words)):
                row += self._vectors[self._numbers[word]]
        sums /= np.linalg.norm(sums, axis=1, keepdims=True).clip(1e-9)
        return sums
