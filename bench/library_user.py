"""A program that streams a text's lines through the library, and reads every word's head and lemma.

python bench/library_user.py FILE BATCH
"""

import sys

import syntautom

with open(sys.argv[1], encoding="utf-8") as lines:
    for sentences in syntautom.Parser().stream(lines, batch=int(sys.argv[2])):
        for sentence in sentences:
            links = [(word.head, word.lemma) for word in sentence.words]
