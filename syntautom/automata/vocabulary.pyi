from collections.abc import Callable

from syntautom.automata.tables import Tables
from syntautom.morphology.analyzer import Morphology, Sense
from syntautom.morphology.spelled import Spelled
from syntautom.valence.lists import Valences
from syntautom.weights.factors import Weights

class Surface:
    form: str
    cleaned: str
    senses: list[Sense]
    profile: object

class Vocabulary:
    morphology: Morphology
    valences: Valences
    def __init__(
        self,
        morphology: Morphology,
        valences: Valences,
        tables: Tables,
        weights: Weights,
        typos: Callable[[Spelled, list[Sense]], tuple[list[Sense], Spelled]] | None = None,
    ) -> None: ...
    def surfaces(self, forms: list[str]) -> list[Surface]: ...
    def surfaces_of_all(self, sentences: list[list[str]]) -> list[list[Surface]]: ...
    def build(
        self,
        form: str,
        narrow: Callable[[list[Sense]], list[Sense]] | None = None,
        shows_narrowing: bool = False,
    ) -> Surface: ...
