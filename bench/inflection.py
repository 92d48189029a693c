"""A round trip over a treebank's noun groups: to the nominative, parsed again alone, and back.

python bench/inflection.py TREEBANK... [--show]

A group counts if a noun or a personal pronoun heads it, and it has a nominative. The way back is told what a
translator would know: the head's lemma and number, and the preposition.
"""

import argparse
from pathlib import Path

import syntautom
from syntautom import ConstraintError, FixReading, InflectionError, RequireLink
from syntautom.trees.inflection.groups import inflect_group

CASES = ("nom", "gen", "dat", "acc", "ins", "loc")


def numerals(word):
    return [child for child in word.ud_children if child.ud_relation.startswith("nummod")]


def case_of(group):
    """A numeral that governs its noun has the case of the whole."""
    is_governed = numerals(group.head) and group.head.features.get("Case") == "Gen"
    return (numerals(group.head)[0] if is_governed else group.head).features.get("Case", "").lower()


def inflected(sentence, head, words, case, after=""):
    places = range(words[0].id - 1, words[-1].id)
    return inflect_group(sentence._structure, head - 1, places, case, None, after)


def there_and_back(parser, sentence, group, case):
    own, head = group.head, group.words.index(group.head) + 1
    cited = inflected(sentence, own.id, group.words, "nom")
    features = {} if numerals(own) else {"Case": "Nom", "Number": own.features.get("Number", "Sing")}
    after = next((child.form for child in own.ud_children if child.ud_relation == "case"), "")
    for fixed in ({"lemma": own.lemma, "pos": own.pos}, {"pos": own.pos}, None):
        try:
            reading = [FixReading(head, **fixed, features=features)] if fixed else []
            again = parser.parse_sentence(cited, constraints=[RequireLink(head, 0, scheme="ud"), *reading])
        except ConstraintError:
            continue
        return cited, inflected(again, head, again.words, case, after)
    return cited, []


def plain(forms):
    return " ".join(forms).lower().replace("ё", "е").replace("\u0301", "")


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebanks", nargs="+", type=Path)
    options.add_argument("--show", action="store_true", help="print the groups that do not come back")
    arguments, parser = options.parse_args(), syntautom.Parser()
    print("| | groups | as written, % |\n| --- | --- | --- |")
    for path in arguments.treebanks:
        results = []
        for sentence in syntautom.read_conllu(path, parser=parser):
            for group in sentence.groups:
                is_nominal = group.head.pos in ("NOUN", "PROPN") or "Person" in group.head.features
                if group.kind == "noun" and is_nominal and (case := case_of(group)) in CASES:
                    try:
                        cited, back = there_and_back(parser, sentence, group, case)
                    except InflectionError as error:
                        cited, back = [], [str(error)]
                    results.append(plain(back) == plain(word.form for word in group.words))
                    if arguments.show and not results[-1]:
                        print(
                            case, group.text[:60], *(" ".join(each)[:60] for each in (cited, back)), sep=" | "
                        )
        print(f"| `{path.stem}` | {len(results):,} | {100 * sum(results) / len(results):.1f} |")


if __name__ == "__main__":
    main()
