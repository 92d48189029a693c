"""Lists the commonest forms that have rival lemmas, each in a few contexts, for a person or a model to judge.

python bench/homonyms.py TEXT... [--forms 200] [--examples 2] [--seed 1]
"""

import argparse
import random
from collections import defaultdict

from syntautom.base.spelling import fold
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.files import read_chunks

AROUND = 4


def uses(paths: list[str]) -> dict[str, list[str]]:
    pipeline, found = Pipeline(), defaultdict(list)
    for path in paths:
        for parsed in pipeline.parse_stream(pipeline.segmenter.text(read_chunks(path))):
            forms = parsed.segment.forms
            for word in parsed.with_rivals():
                own, token = parsed.at(word), parsed.tokens[word]
                if any(parsed.describer.one(token, code).lemma != own.lemma for code in own.rivals):
                    before, after = forms[max(word - AROUND, 0) : word], forms[word + 1 : word + 1 + AROUND]
                    found[fold(forms[word].lower())].append(" ".join([*before, f"[{own.lemma}]", *after]))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="+")
    for name, default in (("forms", 200), ("examples", 2), ("seed", 1)):
        parser.add_argument(f"--{name}", type=int, default=default)
    arguments = parser.parse_args()
    chance = random.Random(arguments.seed)
    ranked = sorted(uses(arguments.texts).items(), key=lambda item: -len(item[1]))
    for form, contexts in ranked[: arguments.forms]:
        sample = chance.sample(contexts, min(arguments.examples, len(contexts)))
        print(form, len(contexts), " ¶ ".join(sample), sep="\t")


if __name__ == "__main__":
    main()
