"""spaCy's `--optimize efficiency` morphologizer and parser as a command.

peer_spacy.py train MODEL TRAIN.conllu...     a brief training; its speed does not depend on more
peer_spacy.py parse MODEL FILE                prints CoNLL-U
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = os.environ["BLIS_NUM_THREADS"] = "1"

import lzma
import sys
from pathlib import Path

import spacy

STEPS = 150


def train(model, *treebanks):
    from spacy.cli.init_config import init_config
    from spacy.training import Example
    from spacy.training.converters import conllu_to_docs

    config = init_config(lang="ru", pipeline=["morphologizer", "parser"], optimize="efficiency")
    nlp = spacy.util.load_model_from_config(config, auto_fill=True)
    texts = (Path(path).read_text("utf-8") for path in treebanks)
    documents = [document for text in texts for document in conllu_to_docs(text, n_sents=3, no_print=True)]
    examples = [Example(nlp.make_doc(document.text), document) for document in documents]
    optimizer = nlp.initialize(lambda: examples)
    for step in range(STEPS):
        nlp.update(examples[step::STEPS][:8], sgd=optimizer)
    nlp.to_disk(model)


def parse(model, path):
    with (lzma.open if path.endswith(".xz") else open)(path, "rt", encoding="utf-8") as stream:
        for document in spacy.load(model).pipe(filter(None, map(str.strip, stream)), batch_size=64):
            for sentence in document.sents:
                for word in sentence:
                    head = 0 if word.head == word else word.head.i - sentence.start + 1
                    sys.stdout.write(
                        f"{word.i - sentence.start + 1}\t{word.text}\t_\t{word.pos_}\t_\t{word.morph}\t"
                        f"{head}\t{word.dep_}\t_\t_\n"
                    )
                sys.stdout.write("\n")


if __name__ == "__main__":
    {"train": train, "parse": parse}[sys.argv[1]](*sys.argv[2:])
