"""Natasha as a command: `peer_natasha.py text|conllu FILE` prints CoNLL-U.

It runs at its best: one BLAS thread, models loaded once, batches through `.map`, lemmas cached.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import lzma
import sys
from functools import cache
from itertools import islice

import pymorphy2_dicts_ru
from natasha import MorphVocab, NewsEmbedding, NewsMorphTagger, NewsSyntaxParser
from razdel import sentenize, tokenize


def sentences(kind, path):
    with (lzma.open if path.endswith(".xz") else open)(path, "rt", encoding="utf-8") as stream:
        if kind == "conllu":
            for block in stream.read().strip().split("\n\n"):
                rows = [line.split("\t") for line in block.split("\n")]
                yield [row[1] for row in rows if row[0].isdigit()]
        else:
            for line in filter(str.strip, stream):
                yield from ([token.text for token in tokenize(each.text)] for each in sentenize(line))


def main(kind, path):
    # pymorphy2 would look for its dictionary through pkg_resources, which setuptools no longer has.
    os.environ["PYMORPHY2_DICT_PATH"] = pymorphy2_dicts_ru.get_path()
    embedding, vocabulary = NewsEmbedding(), MorphVocab()
    tagger, parser = NewsMorphTagger(embedding), NewsSyntaxParser(embedding)
    lemma = cache(lambda form, pos, features: vocabulary.lemmatize(form, pos, dict(features)))
    stream = filter(None, sentences(kind, path))
    while batch := list(islice(stream, 1000)):
        for tagged, parsed in zip(tagger.map(batch), parser.map(batch), strict=True):
            for word, link in zip(tagged.tokens, parsed.tokens, strict=True):
                features = tuple(word.feats.items())
                column = "|".join(map("=".join, features)) or "_"
                base = lemma(word.text, word.pos, features)
                sys.stdout.write(
                    f"{link.id}\t{word.text}\t{base}\t{word.pos}\t_\t{column}\t{link.head_id}\t{link.rel}\t_\t_\n"
                )
            sys.stdout.write("\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
