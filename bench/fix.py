"""Takes wrong heads at random from treebanks, and runs `syntautom fix --yes` on each.

python bench/fix.py TREEBANKS/dev-*.conllu [--seed 1] [--relations]
"""

import argparse
import io
import random
import tempfile
import time
from collections import Counter
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import syntautom
from syntautom.cli import main as command
from syntautom.linguist.fix.proofs import with_line
from syntautom.linguist.fix.proposals import Proposal, group_of, lemma_of
from syntautom.parsing.lines.syntax import LinkLine
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import DEPREL, FORM, HEAD, UPOS, read_conllu

SAMPLE = 100
OPENINGS = (["Кстати", ","], ["Как", "пишут", "газеты", ","], ["И", "вот"])


def wrong_heads(parser, sentences):
    for number, rows in enumerate(sentences):
        words = parser.parse_sentence([row[FORM] for row in rows]).words
        for row, word in zip(rows, words, strict=True):
            if (
                row[UPOS] != "PUNCT"
                and word.ud_head != int(row[HEAD])
                and " " not in "".join(each[FORM] for each in rows)
            ):
                yield number, word.id, int(row[HEAD])


def is_right(parser, rows, word, head, opening=()):
    words = parser.parse_sentence([*opening, *(row[FORM] for row in rows)]).words
    return words[len(opening) + word - 1].ud_head == (head and head + len(opening))


def las(parser, sentences):
    marks = [
        (word.ud_head, word.ud_relation.partition(":")[0]) == (int(row[HEAD]), row[DEPREL].partition(":")[0])
        for rows in sentences
        for row, word in zip(rows, parser.parse_sentence([row[FORM] for row in rows]).words, strict=True)
        if row[UPOS] != "PUNCT"
    ]
    return 100 * sum(marks) / len(marks)


def fix(rows, word, head, relation, lexicon):
    link = f"{word}:{head}" + f":{rows[word - 1][DEPREL].partition(':')[0]}" * relation
    options = ["--link", link, "--scheme", "ud", "--input", "tokens", "--lexicon", str(lexicon), "--yes"]
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()) as errors:
        command(["fix", *options, "--", " ".join(row[FORM] for row in rows)])
    return errors.getvalue().strip()


def advised_groups(sentences):
    """Of the prepositional groups on a wrong head: how many their own `usually` line mends, and all."""
    pipeline, marks = Pipeline(), []
    for rows in sentences:
        parsed = pipeline.parse(pipeline.segmenter.tokens([row[FORM] for row in rows]))
        for word, row in enumerate(rows):
            head, group = int(row[HEAD]), group_of(parsed, word)
            if (
                head not in (0, parsed.path.heads[word])
                and group[0]
                and row[DEPREL].startswith(("obl", "nmod"))
            ):
                line = LinkLine(lemma_of(parsed, head - 1), lemma_of(parsed, word), *group, mark="usually")
                advised = with_line(pipeline, Proposal("pair", "links", str(line), frozenset()), "")
                marks.append(advised.parse(parsed.segment).path.heads[word] == head)
    return sum(marks), len(marks)


def main(arguments, lexicon):
    sentences = [sentence.rows for path in arguments.treebanks for sentence in read_conllu(path)]
    plain = syntautom.Parser()
    sample = random.Random(arguments.seed).sample(list(wrong_heads(plain, sentences)), SAMPLE)
    refusals, times = Counter(), []
    for number, word, head in sample:
        start = time.perf_counter()
        refusals[fix(sentences[number], word, head, arguments.relations, lexicon)] += 1
        times.append(time.perf_counter() - start)
    own = syntautom.Parser(lexicons=lexicon)
    right = [(sentences[number], word, head) for number, word, head in sample]
    right = [each for each in right if is_right(own, *each)]
    firm = [each for each in right if all(is_right(own, *each, opening) for opening in OPENINGS)]
    others = [rows for number, rows in enumerate(sentences) if number not in {each[0] for each in sample}]
    print("| figure | measured |\n| --- | --- |")
    print(f"| wrong heads put right, of {SAMPLE} | {len(right)} |")
    print(f"| still right after each of {len(OPENINGS)} openings | {len(firm)} |")
    print(
        f"| LAS on the other sentences, before and after | {las(plain, others):.2f}, {las(own, others):.2f} |"
    )
    print(f"| the median and the longest answer | {sorted(times)[SAMPLE // 2]:.1f} s, {max(times):.1f} s |")
    print(
        "| wrong groups that their own `usually` line mends | {} of {} |".format(*advised_groups(sentences))
    )
    for cause, count in refusals.most_common():
        print(f"{count} × {cause}" if cause else "", end="\n" * bool(cause))


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebanks", nargs="+", type=Path)
    options.add_argument("--seed", type=int, default=1)
    options.add_argument("--relations", action="store_true", help="ask for the relation too")
    options.add_argument("--lexicon", type=Path, help="a new file in which to keep the lines")
    with tempfile.TemporaryDirectory() as folder:
        given = options.parse_args()
        main(given, given.lexicon or Path(folder) / "lines.yaml")
