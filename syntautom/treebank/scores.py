"""Compares analyses with a treebank, aligning words by their characters as `udeval` does."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from syntautom.base.spelling import fold
from syntautom.base.tagset import RELATIONS
from syntautom.reading.conllu import DEPREL, FEATS, FORM, HEAD, LEMMA, UPOS, Row
from syntautom.trees.parsed import Parsed

Span = tuple[int, int]  # in the text without its white space
MEASURES = ("UAS", "LAS", "UPOS", "Case", "Lemma")
_LENGTHS = (10, 20, 30, 40)


class ScoredToken(NamedTuple):
    span: Span
    head: Span | None
    relation: str
    pos: str
    case: str | None
    lemma: str
    crosses: bool  # whether its link is not projective
    sentence: Span
    length: int  # of its sentence
    features: frozenset[str] = frozenset()


def rows_of(parsed: Parsed) -> list[Row]:
    columns = zip(parsed.segment.forms, parsed.chosen, parsed.path.heads, parsed.path.relations, strict=True)
    return [
        ["", form, own.lemma, *own.inflection.columns.split("\t"), str(head), RELATIONS[relation]]
        for form, own, head, relation in columns
    ]


def tokens(sentences: Iterable[Sequence[Row]]) -> Iterator[ScoredToken]:
    place = 0
    for rows in sentences:
        spans = [(place, place := place + len("".join(row[FORM].split()))) for row in rows]
        heads = [int(row[HEAD]) for row in rows]
        for word, (row, head) in enumerate(zip(rows, heads, strict=True)):
            case = next((item for item in row[FEATS].split("|") if item.startswith("Case=")), None)
            yield ScoredToken(
                spans[word],
                spans[head - 1] if head else None,
                row[DEPREL].partition(":")[0],
                row[UPOS],
                case,
                row[LEMMA],
                _crosses(heads, word + 1),
                (spans[0][0], place),
                len(rows),
                frozenset(row[FEATS].split("|")) - {"_"},
            )


def _crosses(heads: list[int], word: int) -> bool:
    """Whether some word under the link does not descend from its head."""
    head = heads[word - 1]
    for between in range(min(word, head) + 1, max(word, head)) if head else ():
        for _ in heads:  # a bound, as a broken treebank may hold a cycle
            if between in (0, head):
                break
            between = heads[between - 1]
        if between != head:
            return True
    return False


class Tally:
    """Each figure is an F1, which with gold tokens is the share of words that are right."""

    def __init__(self) -> None:
        self.gold: Counter[str] = Counter()
        self.found: Counter[str] = Counter()
        self.right: Counter[str] = Counter()

    def __getitem__(self, measure: str) -> float:
        return 200 * self.right[measure] / max(self.gold[measure] + self.found[measure], 1)

    def add(self, gold: ScoredToken | None, found: ScoredToken | None, exact_lemmas: bool = False) -> None:
        measures = ["Tokens", *MEASURES]
        if not (gold or found or _NO_CASE).case:
            measures.remove("Case")
        self.gold.update(measures if gold else ())
        self.found.update(measures if found else ())
        if gold and found:
            same_lemma = gold.lemma in (found.lemma, "_") if exact_lemmas else _plain(gold) == _plain(found)
            hits = {
                "Tokens": True,
                "UAS": gold.head == found.head,
                "LAS": gold.head == found.head and gold.relation == found.relation,
                "UPOS": gold.pos == found.pos,
                "Case": gold.case == found.case,
                "Lemma": same_lemma,
            }
            self.right.update(measure for measure in measures if hits[measure])


_NO_CASE = ScoredToken((0, 0), None, "", "", None, "", False, (0, 0), 0)


def _plain(token: ScoredToken) -> str:
    return fold(token.lemma.lower())


class Scores:
    def __init__(self, gold: Sequence[ScoredToken], found: Sequence[ScoredToken]) -> None:
        self.words, self.all_tokens, self.crossing = Tally(), Tally(), Tally()
        self.by: dict[str, dict[str, Tally]] = {
            key: defaultdict(Tally) for key in ("relation", "pos", "length")
        }
        unmatched = {token.span: token for token in found}
        pairs: list[tuple[ScoredToken | None, ScoredToken | None]] = [
            (each, unmatched.pop(each.span, None)) for each in gold
        ]
        for wanted, own in pairs + [(None, token) for token in unmatched.values()]:
            self.all_tokens.add(wanted, own, exact_lemmas=True)
            if (wanted or own or _NO_CASE).pos != "PUNCT":
                self.words.add(wanted, own)
                if wanted:
                    self._break_down(wanted, own)
        given = [(wanted.features, (own or _NO_CASE).features) for wanted, own in pairs if wanted]
        # The share of the treebank's features that are printed with the same value.
        self.features = (
            100
            * sum(len(wanted & own) for wanted, own in given)
            / max(sum(len(wanted) for wanted, _ in given), 1)
        )
        self.crossing_found = sum(token.crosses and token.pos != "PUNCT" for token in found)
        ours, theirs = ({token.sentence for token in side} for side in (found, gold))
        self.sentences = 200 * len(ours & theirs) / max(len(ours) + len(theirs), 1)

    def _break_down(self, gold: ScoredToken, found: ScoredToken | None) -> None:
        """These count the treebank's words alone, so a word with no match is simply wrong."""
        found = found or _NO_CASE
        limit = next((limit for limit in _LENGTHS if gold.length <= limit), None)
        length = f"{limit - 9:2}-{limit}" if limit else f"{_LENGTHS[-1] + 1}+"
        for key, name in (("relation", gold.relation), ("pos", gold.pos), ("length", length)):
            self.by[key][name].add(gold, found)
        if gold.crosses:
            self.crossing.add(gold, found)
