"""A program that streams a text's lines through the library, and reads every word's head and lemma."""

import sys

import syntautom

with open(sys.argv[1], encoding="utf-8") as lines:
    for sentences in syntautom.Parser().stream(lines):
        for sentence in sentences:
            links = [(word.head, word.lemma) for word in sentence.words]
