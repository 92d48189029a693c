"""Asks what the parser would do under other valences or rules."""

from copy import copy

from syntautom.automata.engine import Engine
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Vocabulary
from syntautom.grammar.model import Grammar
from syntautom.morphology.typos import Typos
from syntautom.parsing.pipeline import Pipeline
from syntautom.trees.describer import Describer
from syntautom.valence.lists import Valences


def variant(pipeline: Pipeline, valences: Valences, grammar: Grammar | None = None) -> Pipeline:
    """A bundle of readings is bound to the first vocabulary that meets it, and the morphology is shared.

    So either `pipeline` itself is never used, or the variant's surface words are built from new bundles.
    """
    other = copy(pipeline)
    if grammar:
        other.grammar, other.tables = grammar, Tables(grammar, pipeline.weights.scales)
        other.engine = Engine(other.tables, pipeline.weights)
    typos = None
    if pipeline.settings.typos:
        typos = Typos(pipeline.morphology, pipeline.weights.context.own_numbers)
    other.vocabulary = Vocabulary(pipeline.morphology, valences, other.tables, pipeline.weights, typos)
    other.describer = Describer(other.vocabulary, other.grammar, other.homonyms.lemmas)
    return other
