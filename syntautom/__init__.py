"""A dependency parser for Russian. The names below are the whole public interface."""

from syntautom.analysis.sentence import Sentence, Word
from syntautom.errors import ConstraintError, DataError, InputError, SyntautomError, SyntautomWarning
from syntautom.parser import Parser

__all__ = [
    "ConstraintError",
    "DataError",
    "InputError",
    "Parser",
    "Sentence",
    "SyntautomError",
    "SyntautomWarning",
    "Word",
]
