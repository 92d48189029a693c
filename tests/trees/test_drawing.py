import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.parsing.pipeline import Pipeline
from syntautom.trees.drawing.svg import picture
from syntautom.trees.drawing.terminal import tree_lines
from syntautom.trees.drawing.words import cells, shown_words

SVG = "{http://www.w3.org/2000/svg}"
LONG = (
    "Когда старый учитель, проживший в этом маленьком городе почти сорок лет, наконец решил уехать к дочери "
    "в столицу, его бывшие ученики собрали деньги, купили ему новый чемодан и пришли на вокзал, чтобы "
    "сказать, как много он для них сделал."
)
tokens = st.lists(
    st.sampled_from([*LONG.split(), ",", "я", "😀", "漢字", "<b>", "&amp;", "\x1b[2J", "\ud800", "\uffff"]),
    min_size=1,
    max_size=45,
)
seeded = settings(derandomize=True, deadline=None, max_examples=40)


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


def parse(pipeline, text):
    return pipeline.parse(pipeline.segmenter.line(text))


def box(text):
    size = float(text.get("font-size", 12))
    x, y, half = float(text.get("x")), float(text.get("y")), cells(text.text) * size * 0.61 / 2
    return x - half, y - size * 0.8, x + half, y + size * 0.25


def check_picture(parsed):
    root = ElementTree.fromstring(picture(parsed))
    boxes = [box(text) for text in root.iter(f"{SVG}text")]
    assert len(boxes) == 3 * len(parsed.chosen) + 1 + sum(bool(word.slip) for word in shown_words(parsed))
    for left, top, right, bottom in boxes:
        assert 0 <= left <= right <= int(root.get("width")) and 0 <= top < bottom <= int(root.get("height"))
    for one, other in combinations(boxes, 2):
        assert one[2] <= other[0] or other[2] <= one[0] or one[3] <= other[1] or other[3] <= one[1]
    groups = root.findall(f"{SVG}g")
    centres = [int(group.findall(f"{SVG}text")[1].get("x")) for group in groups]
    words = shown_words(parsed)
    for word, group in zip(words, groups, strict=True):
        start = int(re.match(r"M(\d+)", group.find(f"{SVG}path").get("d"))[1])
        if word.head >= 0:
            assert abs(start - centres[word.head]) <= 4 * sum(other.head == word.head for other in words)


def test_a_long_sentence_has_no_overlapping_labels(pipeline):
    check_picture(parse(pipeline, LONG))


@seeded
@given(tokens)
def test_any_picture_is_well_formed_and_legible(pipeline, forms):
    check_picture(pipeline.parse(pipeline.segmenter.tokens(forms)))


@seeded
@given(tokens)
def test_the_heads_can_be_read_back_from_the_terminal_drawing(pipeline, forms):
    parsed = pipeline.parse(pipeline.segmenter.tokens(forms))
    lines = tree_lines(parsed)
    assert "\x1b" not in "".join(lines)
    for row, word in enumerate(shown_words(parsed)):
        if word.head < 0:
            assert lines[row].startswith("*Top*")
            continue
        column = re.search("[┌├└]", lines[row]).start()
        step, head = 1 if word.head > row else -1, row
        while lines[head][column] in "┌├└│":
            head += step
        assert head == word.head and lines[head][column] in "┬┼┴═"


def test_a_split_is_plain_to_see(pipeline):
    whole, broken = parse(pipeline, "Сестра купила хлеб."), parse(pipeline, "Маша, закрой окно!")
    assert 'class="split"' in picture(broken) and 'class="split"' not in picture(whole)
    assert "═" in "".join(tree_lines(broken)) and "═" not in "".join(tree_lines(whole))


def test_readings_show_on_hover(pipeline):
    titles = ElementTree.fromstring(picture(parse(pipeline, "Сестра купила книгу."))).iter(f"{SVG}title")
    assert re.fullmatch("3 книгу\nкнига /nn/.*acc.*/\nacc of 2 купила", list(titles)[2].text)


@pytest.mark.parametrize("count", [0, 1, 3])
def test_several_sentences_are_one_picture(cli, count):
    root = ElementTree.fromstring(cli("parse", "--format", "svg", stdin="Идёт снег. " * count).stdout)
    assert [text.text for text in root.iter(f"{SVG}text")].count("снег") == count
    assert int(root.get("height")) >= sum(int(each.get("height")) for each in root.findall(f"*/{SVG}svg"))


def test_the_page_is_self_contained_and_text_stays_text(cli):
    text = "Идёт снег .\n<script>alert(1)</script> </svg>\n"
    page = cli("parse", "--format", "html", "--input", "tokens", stdin=text).stdout
    assert page.startswith("<!DOCTYPE html>") and page.count("<svg") == page.count("</svg>") == 2
    assert "&lt;script&gt;" in page and not re.search("<script|<link|src=|href=", page)


@pytest.mark.parametrize("name", ["tree", "svg"])
def test_alternatives_show_their_rank(cli, name):
    assert "rank = 2" in cli("parse", "--format", name, "--nbest", 2, stdin="Мать любит дочь.").stdout
