"""What an analysis holds beyond its links: fragments, filled slots, groups and coordinations.

Positions count from 0.
"""

from functools import cached_property

from syntautom.grammar.model import Link
from syntautom.trees import phrases
from syntautom.trees.branches import Tree
from syntautom.trees.extents import Conjuncts, Extent
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_tree


class Structure:
    """Each part is worked out when it is first read."""

    def __init__(self, parsed: Parsed) -> None:
        self.parsed = parsed

    @cached_property
    def table(self) -> Tree:
        return table_tree(self.parsed)

    @cached_property
    def ud(self) -> Tree:
        return phrases.ud_tree(self.parsed)

    @cached_property
    def links(self) -> list[Link]:
        return [self.parsed.describer.grammar.links[rule] for rule in self.parsed.path.rules]

    @cached_property
    def fragments(self) -> list[Extent]:
        return phrases.fragments(self.table)

    @cached_property
    def slots(self) -> list[dict[str, int]]:
        filled = phrases.slots(self.parsed, self.table, self.ud)
        return [filled.get(word, {}) for word in range(self.parsed.segment.size)]

    @cached_property
    def groups(self) -> list[Extent]:
        return phrases.groups(self.parsed, self.table, self.ud)

    @cached_property
    def coordinations(self) -> list[Conjuncts]:
        return phrases.coordinations(self.parsed, self.table)
