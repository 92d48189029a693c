"""Makes trees of sentences whose gaps are marked: the verb is put back, and taken out again after parsing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from syntautom.base.tagset import RELATIONS
from syntautom.parsing.alternatives import ANY_RELATION, SPLIT
from syntautom.parsing.pipeline import Pipeline
from syntautom.search.results import MOST_WORDS, link_matrix
from syntautom.segmenter.segment import Segment
from syntautom.training.cases.marked_gaps import Marked
from syntautom.training.cases.nodes import children, elide, nodes_of, parsed_tree, tree_from
from syntautom.treebank.gold import GoldTree

_FULL = ANY_RELATION & ~SPLIT & ~(1 << RELATIONS.index("orphan"))
_CONJUNCT = 1 << RELATIONS.index("conj")
_DASHES = frozenset("-‐‑‒–—―−")


class _Word(NamedTuple):
    form: str
    remnant: int | None = None  # the number of the remnant that it is in
    is_verb: bool = False  # the one that is present
    dash: str | None = None  # for a verb that is put back: what stood in its place


def marked_trees(sentences: Iterable[Marked], pipeline: Pipeline) -> Iterator[GoldTree]:
    """A sentence is left out if the grammar has no tree that fits its marks."""
    for marked in sentences:
        # In AGRR-2019 only the gapped sentences have a final stop, which would give them away.
        segment = pipeline.segmenter.line(marked.text + "." * marked.text[-1:].isalnum(), 0, 1)
        if not 0 < len(segment.forms) <= MOST_WORDS - len(marked.gaps):
            continue
        if marked.is_gapped:
            tree = _gapped(_restored(segment, marked), pipeline)
        else:
            request = pipeline.request._replace(allowed=link_matrix(len(segment.forms), _FULL))
            parsed = pipeline.search(segment, request)
            tree = parsed_tree(parsed) if parsed else None
        if tree:
            yield tree


def _restored(segment: Segment, marked: Marked) -> list[_Word]:
    words = [
        _Word(
            form,
            next((number for number, span in enumerate(marked.remnants) if start in span), None),
            any(start in span for span in marked.verb[:1]),
        )
        for form, start in zip(segment.forms, segment.starts, strict=True)
    ]
    verb = [word.form.lower() for word in words if word.is_verb]
    for gap in sorted(set(marked.gaps), reverse=True) if len(verb) == 1 else ():
        place = sum(start < gap for start in segment.starts)
        has_dash = place > 0 and {*words[place - 1].form} <= _DASHES
        words[place - has_dash : place] = [_Word(verb[0], dash=words[place - 1].form if has_dash else "")]
    return words


def _gapped(words: list[_Word], pipeline: Pipeline) -> GoldTree | None:
    copies = [place for place, word in enumerate(words) if word.dash is not None]
    if not copies:
        return None
    segment = pipeline.segmenter.tokens([word.form for word in words])
    verb = next(place for place, word in enumerate(words) if word.is_verb)
    first = pipeline.parse(segment)
    if first.chosen[verb].reading.pos == "AUX":
        return None  # with its copula left out, a clause is merely verbless
    # A conjunct hangs on the first of its row, which the verb need not be.
    leader = first.path.heads[verb] - 1 if RELATIONS[first.path.relations[verb]] == "conj" else verb
    allowed = link_matrix(len(words))
    for place, word in enumerate(words):
        for head, other in enumerate(words):
            if place in copies:
                allowed[place * len(words) + head] = _CONJUNCT * (head == leader)
            elif word.remnant is None:
                allowed[place * len(words) + head] = _FULL * (
                    other.remnant is None or not word.form.isalnum()
                )
            elif head != place and (other.remnant == word.remnant or head in copies):
                allowed[place * len(words) + head] = _FULL
    parsed = pipeline.search(segment, pipeline.request._replace(allowed=allowed))
    if parsed is None or parsed.path.fragments:
        return None
    nodes = nodes_of(parsed_tree(parsed))
    marks = dict(zip(nodes, words, strict=True))
    for copy in [nodes[place] for place in copies]:
        remnants = [
            node for node in children(nodes, copy) if node in marks and marks[node].remnant is not None
            and node.relation not in ("punct", "cc", "mark", "parataxis", "discourse") and node.pos != "PART"
        ]  # fmt: skip
        if not remnants:
            return None
        elide(nodes, copy, remnants, marks[copy].dash or "")
    return tree_from(nodes)
