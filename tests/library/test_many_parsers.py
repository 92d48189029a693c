"""Parsers as a long-running program uses them: with a large glossary, and one after another."""

import gc
import re
from pathlib import Path

import pytest

from syntautom import Parser

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("term", ["день выборов", "большой зал", "языковая модель"])
def test_a_term_may_hold_a_homonym(term):
    [sentence] = Parser(terms=[term]).parse(term)
    assert [found.text for found in sentence.terms] == [term]


def test_each_term_of_a_glossary_of_thousands_is_found():
    text = "\n".join(
        path.read_text("utf-8") for path in (*ROOT.glob("docs/*.md"), *ROOT.glob("tests/**/*.py"))
    )
    glossary = sorted(set(re.findall(r"(?<![\w-])(?=([а-яё]{3,} [а-яё]{3,})(?![\w-]))", text.lower())))
    assert len(glossary) > 1000
    parser = Parser(terms=glossary)
    assert [term for term in glossary if not parser.parse_sentence(term).terms] == []


def test_words_stay_themselves_when_their_sentence_is_dropped(parser):
    subject, verb = parser.parse_sentence("Кошка ловит серую мышь").words[:2]
    assert verb.children[0] is subject
    assert [word.form for word in verb.children[1].subtree] == ["серую", "мышь"]


def test_a_dropped_parser_leaves_nothing_for_the_collector():
    def use():
        [sentence] = Parser(terms=["день выборов"], typos=True).parse("В день выборов шол дождь.")
        assert sentence.terms[0].head.ancestors and sentence.groups and sentence.to_dict()

    use()  # what is loaded once in a process
    gc.collect()
    gc.disable()
    try:
        use()
        assert gc.collect() == 0
    finally:
        gc.enable()
