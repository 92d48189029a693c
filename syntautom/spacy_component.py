"""The spaCy component `syntautom`. spaCy finds it by an entry point; nothing else imports this module."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from spacy.language import Language
from spacy.tokens import Doc, Token

from syntautom.automata.widths import SPLIT_COST
from syntautom.library.parser import Parser
from syntautom.library.sentence import Sentence


class Component:
    """Sets the sentences, lemmas, tags, features, heads and relations of a document."""

    def __init__(self, parser: Parser, merge_tokens: bool) -> None:
        self.parser, self.merge_tokens = parser, merge_tokens

    def __call__(self, doc: Doc) -> Doc:
        # The first token of any document counts as a start, so spaCy's own test would not do.
        given = any(token.is_sent_start is not None for token in doc[1:])
        sentences = self.parser.parse(doc.text) if self.merge_tokens or not given else []
        if self.merge_tokens:
            _merge(doc, sentences)
        first_word = next((token.i for token in doc if not token.is_space), 0)
        if given:
            starts = [token.i for token in doc if token.is_sent_start]
        else:
            offsets = [token.idx for token in doc]
            starts = [bisect_left(offsets, sentence.word(1).start) for sentence in sentences]
        starts = [start for start in starts if start > first_word]
        parsed = {tuple((word.start, word.end) for word in each.words): each for each in sentences}
        links: list[tuple[int, str]] = []
        for start, end in pairwise(sorted({0, *starts, len(doc)})):
            tokens = [token for token in doc[start:end] if not token.is_space]
            sentence = parsed.get(tuple((token.idx, token.idx + len(token)) for token in tokens))
            sentence = sentence or self.parser.parse_sentence([token.text for token in tokens])
            links += _annotate(doc, range(start, end), tokens, sentence)
        # Setting heads one by one would walk the whole document each time.
        columns = doc.to_array(["HEAD", "DEP"])
        for place, (head, relation) in enumerate(links):
            columns[place] = (head - place) % (1 << 64), doc.vocab.strings.add(relation)
        return doc.from_array(["HEAD", "DEP"], columns)  # type: ignore[arg-type]


def _merge(doc: Doc, sentences: list[Sentence]) -> None:
    """spaCy cuts words at hyphens, and their pieces have neither lemmas nor links."""
    with doc.retokenize() as retokenizer:
        for sentence in sentences:
            for word in sentence.words:
                span = doc.char_span(word.start, word.end)
                if span and len(span) > 1 and not any(token.is_sent_start for token in span[1:]):
                    retokenizer.merge(span)


def _annotate(doc: Doc, places: range, tokens: list[Token], sentence: Sentence) -> Iterator[tuple[int, str]]:
    """Sets each token's reading, and yields its head and relation."""
    words = {token.i: word for token, word in zip(tokens, sentence.words, strict=True)}
    neighbour = tokens[0].i if tokens else places.start
    for place in places:
        token, word = doc[place], words.get(place)
        token.set_morph(word.features if word else "")  # type: ignore[attr-defined]
        if word is None:
            token.lemma_, token.pos_, token.tag_ = token.text, "SPACE", "_SP"
            yield neighbour, "ROOT" if neighbour == place else "dep"
            continue
        token.lemma_, token.pos_, token.tag_ = word.lemma, word.pos, word.tag
        neighbour = place
        yield (tokens[word.ud_head - 1].i, word.ud_relation) if word.ud_head else (place, "ROOT")


@Language.factory(
    "syntautom",
    default_config={
        "lexicons": [],
        "rules": [],
        "weights": None,
        "frequencies": None,
        "split_cost": SPLIT_COST,
        "typos": False,
        "merge_tokens": True,
        "strict": False,
    },
    assigns=["token.lemma", "token.pos", "token.tag", "token.morph", "token.head", "token.dep", "doc.sents"],
    retokenizes=True,
)
def make_component(
    nlp: Language,
    name: str,
    lexicons: list[str] | str,
    rules: list[str] | str,
    weights: str | None,
    frequencies: str | None,
    split_cost: float,
    typos: bool,
    merge_tokens: bool,
    strict: bool = False,
) -> Component:
    """Its settings are those of `Parser`. `merge_tokens` joins the pieces of a word that spaCy has cut."""
    parser = Parser(
        lexicons=lexicons,
        rules=rules,
        weights=weights,
        frequencies=frequencies,
        split_cost=split_cost,
        typos=typos,
        strict=strict,
    )
    return Component(parser, merge_tokens)
