"""What the page is told of a sentence and of a word."""

from typing import Any

from syntautom.base.tagset import RELATIONS
from syntautom.linguist.explain.report import link_lines, opened
from syntautom.linguist.explain.why_not import why_not
from syntautom.linguist.wishes import LinkWish
from syntautom.linguist.workbench import marks
from syntautom.linguist.workbench.analyst import Analyst
from syntautom.linguist.workbench.corrections import readings
from syntautom.linguist.workbench.cutting import text_of
from syntautom.linguist.workbench.listing import LOW_CONFIDENCE, differing
from syntautom.parsing import alternatives
from syntautom.parsing.confidence import ud_confidences
from syntautom.parsing.constraints.solver import solve
from syntautom.parsing.lines.syntax import key_of
from syntautom.reading.conllu import DEPREL, FEATS, FORM, HEAD, LEMMA, UPOS, ConlluSentence
from syntautom.search.results import MOST_WORDS
from syntautom.trees.drawing.words import shown_words
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links
from syntautom.weights.factors import POINT

View = dict[str, Any]
_TREES = 5


def tree_view(parsed: Parsed) -> list[View]:
    return [
        {
            "form": parsed.segment.forms[word],
            "lemma": own.lemma,
            "pos": own.reading.pos,
            "ud": [parsed.path.heads[word], parsed.ud_relation(word)],
            "table": [head, relation],
        }
        for word, (own, head, relation) in enumerate(zip(parsed.chosen, *table_links(parsed), strict=True))
    ]


def sentence_view(analyst: Analyst, sentence: ConlluSentence) -> View:
    parsed = analyst.shown(sentence)
    free = parsed if marks.is_open(sentence) else analyst.free(sentence)
    words, theirs, others = tree_view(parsed), tree_view(free), differing(sentence, free)
    confidences = ud_confidences(free, analyst.pipeline.weights.scales)
    rows = analyst.with_tree(sentence).rows
    for word, (view, row, shown) in enumerate(zip(words, rows, shown_words(parsed), strict=True)):
        own = theirs[word]
        is_misread = (key_of(own["lemma"]), own["pos"]) != (key_of(row[LEMMA]), row[UPOS])
        is_moved = marks.table_pin(row) is not None and own["table"] != view["table"]
        view.update(
            form=row[FORM],
            features=row[FEATS],
            ud=[int(row[HEAD]), row[DEPREL]],
            slip=shown.slip,
            split=word in parsed.path.fragments,
            confidence=None if word in others else confidences[word],
            unsure=word not in others and row[UPOS] != "PUNCT" and confidences[word] < LOW_CONFIDENCE,
            pinned=any(marks.mark(row, key) for key in marks.PINS),
            doubtful=bool(marks.mark(row, marks.DOUBTFUL)),
            differs=word in others or is_moved,
            parser=own if word in others or is_moved or is_misread else None,
        )
    return {
        "text": text_of(sentence),
        "words": words,
        "phrases": marks.phrases(sentence),
        "live": marks.is_live(sentence),
        "checked": bool(marks.comment(sentence, marks.CHECKED)),
        "note": marks.comment(sentence, marks.NOTE),
        "conflict": marks.comment(sentence, "conflict"),
    }


def word_view(analyst: Analyst, sentence: ConlluSentence, word: int) -> View:
    """`account` is empty for a link that was drawn and that no rule makes."""
    parsed = analyst.shown(sentence)
    details, account = parsed.path.details, []
    if details:
        option = details.options[details.chosen[word - 1]]
        made = details.nodes[option.head].first + 1, option.relation
        if word - 1 in parsed.path.fragments or made == (
            parsed.path.heads[word - 1],
            parsed.path.relations[word - 1],
        ):
            account = link_lines(analyst.pipeline, parsed, word - 1)
    return {"readings": readings(analyst, sentence, word), "account": account}


def other_trees(analyst: Analyst, sentence: ConlluSentence) -> list[View]:
    """The next best trees that keep the pins, each with the links in which it differs from the one shown."""
    shown, demands = analyst.shown(sentence), marks.constraints(sentence) * marks.is_live(sentence)
    if demands:
        found = alternatives.ranked(solve(analyst.pipeline, shown.segment, demands)[0], _TREES)
    else:
        found = alternatives.nbest(analyst.pipeline, shown.segment, _TREES)
    views = []
    for parsed in found if len(shown.chosen) <= MOST_WORDS else ():
        links = [wish_of(parsed, word) for word in range(len(parsed.chosen))]
        if changed := [link for link in links if not link.holds(shown)]:
            views.append(
                {
                    "behind": (found[0].path.weight - parsed.path.weight) / POINT,
                    "words": tree_view(parsed),
                    "changed": [link.word + 1 for link in changed],
                    "links": list(map(str, changed)),
                }
            )
    return views


def wish_of(parsed: Parsed, word: int) -> LinkWish:
    return LinkWish(word, parsed.path.heads[word] - 1, RELATIONS[parsed.path.relations[word]], True)


def reasons(analyst: Analyst, sentence: ConlluSentence, link: LinkWish) -> list[str]:
    """Why the parser does not make a link. With no relation, the word's present one is asked about."""
    shown = analyst.shown(sentence)
    own = RELATIONS[shown.path.relations[link.word]] if link.in_ud else table_links(shown)[1][link.word]
    link = link._replace(relation=link.relation or ("root" if link.in_ud and link.head < 0 else own))
    return list(why_not(analyst.pipeline, opened(analyst.pipeline, shown.segment), link))
