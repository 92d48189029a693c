"""Makes trees of the rules' examples, so that the network sees each construction of the grammar."""

import re
from collections.abc import Iterator

from syntautom.parsing.pipeline import Pipeline
from syntautom.training.cases.nodes import parsed_tree
from syntautom.treebank.gold import GoldTree

_MARKS = re.compile(r"[][]|/[0-9]+/[^/ ]+")  # around a link's dependent, or after a word of a whole tree


def example_trees(pipeline: Pipeline) -> Iterator[GoldTree]:
    """The pipeline must pass `rules check`. A starred example says only what its tree is not."""
    links = [link for link in pipeline.grammar.links if not (link.is_off or link.removed or link.own_entry)]
    examples = (text for rule in (*pipeline.grammar.functions, *links) for text in rule.examples)
    for text in dict.fromkeys(_MARKS.sub("", text) for text in examples if not text.startswith("*")):
        parsed = pipeline.parse(pipeline.segmenter.line(text))
        if not parsed.path.fragments:
            yield parsed_tree(parsed)
