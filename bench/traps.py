"""Counts how often the line that `fix --yes` writes spoils another sentence with the same words.

python bench/traps.py

Each row of traps.tsv has a sentence to fix and its trap, both model-labelled.
`{word}` should hang on `[head]`.
"""

import io
import re
import tempfile
from collections import Counter
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import syntautom
from syntautom.cli import main as command


def read(marked):
    """The tokens, and the numbers of the word and of its head."""
    tokens = re.findall(r"[\w{}\[\]]+|\S", marked)
    word, head = (next(n for n, token in enumerate(tokens, 1) if token[0] == mark) for mark in "{[")
    return [token.strip("{}[]") for token in tokens], word, head


def is_right(parser, tokens, word, head):
    return parser.parse_sentence(tokens).words[word - 1].ud_head == head


def main(folder):
    plain, counts = syntautom.Parser(), Counter()
    for number, row in enumerate(Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines()):
        (tokens, word, head), trap = map(read, row.split("\t"))
        lexicon = Path(folder, f"{number}.yaml")
        options = [
            "--link",
            f"{word}:{head}",
            "--scheme",
            "ud",
            "--input",
            "tokens",
            "--lexicon",
            str(lexicon),
        ]
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            is_fixed = command(["fix", *options, "--yes", " ".join(tokens)]) == 0
        needs_line, is_set = not is_right(plain, tokens, word, head), is_right(plain, *trap)
        is_spoiled = is_fixed and is_set and not is_right(syntautom.Parser(lexicons=lexicon), *trap)
        counts.update(
            {"rows": 1, "need a line": needs_line, "have a trap that is right too": needs_line and is_set}
        )
        counts.update({"refused": not is_fixed, "spoiled": is_spoiled})
        if is_spoiled or not (needs_line and is_set):
            print("spoiled:" if is_spoiled else "idle:", row)
    print("; ".join(f"{name}: {count:d}" for name, count in counts.items()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
