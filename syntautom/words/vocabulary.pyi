from collections.abc import Callable

from syntautom.grammar.tables import Tables
from syntautom.morphology.analyzer import Morphology
from syntautom.morphology.senses import Sense
from syntautom.morphology.spelled import Spelled
from syntautom.segmenter.segment import Segment
from syntautom.valence.lists import Valences
from syntautom.weights.factors import Weights
from syntautom.words.tokens import Token, Tokens

_Typos = Callable[[Spelled, list[Sense]], tuple[list[Sense], Spelled]]

class Vocabulary:
    morphology: Morphology
    valences: Valences
    def __init__(
        self,
        morphology: Morphology,
        valences: Valences,
        tables: Tables,
        weights: Weights,
        typos: _Typos | None,
    ) -> None: ...
    def tokens(self, segment: Segment) -> Tokens: ...
    def token(self, form: str, senses: list[Sense] | None = None) -> Token: ...
    def shown_narrowed(self, token: Token) -> Token: ...
