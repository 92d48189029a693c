"""Itemises the weight of a path, word by word."""

from typing import NamedTuple

from syntautom.grammar.model import Link, Step
from syntautom.parsing.pipeline import Pipeline
from syntautom.search.results import Details
from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import LINK_FACTORS, POINT, READING_FACTORS


class Account(NamedTuple):
    """How one word joined the path. The parts of all the words add up to the path's weight."""

    link: Link
    carrier: Link | None  # the rule that lifts the link, if one does
    head: int  # a position from 0; -1 for *Top*
    transition: Step | None
    parts: dict[str, int]

    @property
    def weight(self) -> int:
        return sum(self.parts.values())


def details_of(parsed: Parsed) -> Details:
    assert parsed.path.details, "the request must ask for details"
    return parsed.path.details


def accounts(pipeline: Pipeline, parsed: Parsed) -> list[Account]:
    details, grammar, scales = details_of(parsed), pipeline.grammar, pipeline.weights.scales
    found = []
    rows = zip(parsed.chosen, details.chosen, details.steps, strict=True)
    for word, (own, number, step) in enumerate(rows):
        option = details.options[number]
        link = grammar.links[option.inner]
        carrier = grammar.links[option.rule] if option.rule != option.inner else None
        rules = [link, carrier] if carrier else [link]
        transition = None if step is None else pipeline.tables.steps[step]
        node = details.nodes[option.dependent]
        parts = {
            **dict(zip(READING_FACTORS, node.parts, strict=True)),
            "reading rule, as written": round(own.reading.origin.weight * POINT),
            "reading rule, as learned": round(scales.get(f"reading {own.reading.origin.name}", 0) * POINT),
            "misspelling": round(min(own.sense.weight, 0) * POINT),
            **dict(zip(LINK_FACTORS, option.parts, strict=True)),
            "link rule, as written": sum(round(rule.weight * POINT) for rule in rules),
            "link rule, as learned": sum(round(scales.get(f"link {rule.name}", 0) * POINT) for rule in rules),
            "transition, as written": round(transition.weight * POINT) if transition else 0,
            "your lexicon": option.by_user
            + (round(node.line.weight * POINT) if node.line else 0)
            + round(max(own.sense.weight, 0) * POINT),
            "split cost": option.split,
            "second look at a homonym": -parsed.path.rereading_price * (word == parsed.path.reread),
            "outranks a tree with a slip": parsed.path.repaid * (parsed.path.heads[word] == 0),
        }
        found.append(Account(link, carrier, details.nodes[option.head].first, transition, parts))
    return found
