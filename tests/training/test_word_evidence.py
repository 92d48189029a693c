"""Counts of links between lemmas, and the vectors that stand in for the counts that are lacking."""

import pytest

import syntautom
from syntautom.errors import DataError
from syntautom.weights import store
from syntautom.weights.factors import SHIPPED


def factor(cli, weights, text, name):
    """What `explain` shows for the third word."""
    lines = cli("explain", "--weights", weights, text).stdout.partition("\nPath")[2]
    own = lines.partition("\n  3 ")[2].partition("\n  =")[0].splitlines()
    return sum(float(line.split()[0]) for line in own if line.endswith(name))


def test_a_pair_that_was_never_counted_is_judged_by_like_words(cli, word_vectors, tmp_path):
    pytest.importorskip("torch", reason="needs the extra `train`")
    from syntautom.training.counts import count_sources

    deeds = ["чинил лодку", "чинил телегу", "читал книгу", "читал письмо", "видел сеть", "видел повесть"]
    text = "\n".join(f"Он {deed} {times} раз." for deed in deeds for times in range(5, 2005, 10))
    cli("parse", "--input", "lines", "--format", "conllu", "-o", tmp_path / "trees", stdin=text)
    counted = count_sources([tmp_path / "trees"], word_vectors, 1, print)
    (tmp_path / "weights").write_bytes(store.Sections(store.load(SHIPPED).parts | counted.parts).to_bytes())

    def like(text):
        return factor(cli, tmp_path / "weights", text, "frequency with like words")

    assert like("Он чинил сеть.") > like("Он читал сеть.")
    assert like("Он читал повесть.") > like("Он чинил повесть.")


def test_vectors_of_the_wrong_size_are_refused(tmp_path):
    parts = store.load(SHIPPED).parts | {"likeness": bytes(65)}
    (tmp_path / "weights").write_bytes(store.Sections(parts).to_bytes())
    with pytest.raises(DataError, match="'likeness' has the wrong size"):
        syntautom.Parser(weights=tmp_path / "weights")
