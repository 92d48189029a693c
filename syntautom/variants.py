"""Asks what the parser would do under other valences or rules."""

from copy import copy

from syntautom.analysis.chosen import Describer
from syntautom.automata.engine import Engine
from syntautom.automata.entries import Vocabulary
from syntautom.automata.tables import Tables
from syntautom.grammar.model import Grammar
from syntautom.pipeline import Pipeline
from syntautom.valence.lists import Valences


def variant(pipeline: Pipeline, valences: Valences, grammar: Grammar | None = None) -> Pipeline:
    """A bundle of readings is bound to the first vocabulary that meets it, and the morphology is shared.

    So either `pipeline` itself is never used, or the variant's entries are built from new bundles.
    """
    other, typos = copy(pipeline), None
    if grammar:
        other.grammar, other.tables = grammar, Tables(grammar, pipeline.weights.scales)
        other.engine = Engine(other.tables, pipeline.weights)
    if pipeline.settings.typos:
        from syntautom.morphology.typos import Typos

        typos = Typos(pipeline.morphology, pipeline.weights)
    other.vocabulary = Vocabulary(pipeline.morphology, valences, other.tables, pipeline.weights, typos)
    other.describer = Describer(other.vocabulary, other.grammar)
    return other
