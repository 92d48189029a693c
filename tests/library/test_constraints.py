import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom import ConstraintError, FixReading, ForbidLink, RequireLink, Unit

SENTENCES = [
    "Я видел человека с биноклем.",
    "Брат хочет купить дом у реки",
    "Дети пели, плясали и смеялись",
]
IDS = st.integers(1, 6)
LINKS = st.one_of(
    st.builds(kind, IDS, st.integers(0, 6), st.sampled_from([None, None, *relations]), scheme=st.just(scheme))
    for kind in (RequireLink, ForbidLink)
    for scheme, relations in (("table", ["subj", "prepnp"]), ("ud", ["nsubj", "obl"]))
)


def link(word, scheme):
    return (word.head, word.relation) if scheme == "table" else (word.ud_head, word.ud_relation)


def holds(constraint, sentence):
    if isinstance(constraint, Unit):
        inside = range(constraint.first, constraint.last + 1)
        tops = {word.id for word in sentence.words if word.id in inside and word.ud_head not in inside}
        entered = {
            word.ud_head for word in sentence.words if word.id not in inside and word.ud_head in inside
        }
        return len(tops) == 1 and entered <= tops
    head, relation = link(sentence.word(constraint.word), constraint.scheme)
    present = head == constraint.head and constraint.relation in (None, relation)
    return present == isinstance(constraint, RequireLink)


@settings(derandomize=True, deadline=None, max_examples=25, database=None)
@given(st.sampled_from(SENTENCES), st.lists(LINKS | st.builds(Unit, IDS, IDS), min_size=1, max_size=2))
def test_a_tree_meets_its_constraints_or_is_refused(parser, text, constraints):
    try:
        found = parser.nbest(text, 2, constraints=constraints)
    except ConstraintError:
        free = parser.parse_sentence(text)
        malformed = any(getattr(each, "word", -1) == getattr(each, "head", -2) for each in constraints)
        assert malformed or not all(holds(each, free) for each in constraints)
    else:
        assert found and all(holds(each, sentence) for each in constraints for sentence in found)


@pytest.mark.parametrize("scheme", ["table", "ud"])
@pytest.mark.parametrize("text", SENTENCES)
def test_an_alternative_can_be_demanded_link_by_link(parser, text, scheme):
    wanted = [link(word, scheme) for word in parser.nbest(text, 2)[1].words]
    constraints = [RequireLink(id, *each, scheme=scheme) for id, each in enumerate(wanted, 1)]
    assert [
        link(word, scheme) for word in parser.parse_sentence(text, constraints=constraints).words
    ] == wanted


@pytest.mark.parametrize("head", [3, 4])
def test_a_table_link_under_a_modal(parser, head):
    sentence = parser.parse_sentence(SENTENCES[1], constraints=RequireLink(6, head, "prepnp"))
    assert [word.head for word in sentence.words] == [3, 3, 0, 3, 6, head]
    assert sentence.word(6).confidence == 1


def test_a_forbidden_link_gives_way_to_its_rival(parser):
    for forbidden, other in ((2, 3), (3, 2)):
        assert parser.parse_sentence(SENTENCES[0], constraints=ForbidLink(5, forbidden)).word(5).head == other


def test_a_fixed_case_decides_the_roles(parser):
    sentence = parser.parse_sentence("Мать любит дочь.", constraints=FixReading(1, features={"Case": "Acc"}))
    assert sentence.word(2).slots["acc"].form == "Мать"


def test_a_fixed_lemma_does_not_outlast_its_parse(parser):
    assert (
        parser.parse_sentence("Мы стали жить лучше.", constraints=FixReading(2, lemma="Сталь")).word(2).pos
        == "NOUN"
    )
    assert parser.parse_sentence("Мы стали жить лучше.").word(2).lemma == "стать"


def test_chunks_are_parsed_apart_and_then_joined(parser):
    chunks = [Unit(1, 3), Unit(4, 5), RequireLink(5, 2, scheme="ud")]
    sentence = parser.parse_sentence("Я видел человека с биноклем", constraints=chunks)
    assert [word.ud_head for word in sentence.words] == [2, 0, 2, 5, 2]


@pytest.mark.parametrize(
    ("constraints", "cause"),
    [
        (RequireLink(9, 2), "no word 9"),
        (FixReading(0, pos="NOUN"), "ids count from 1"),
        (RequireLink(1, 1), "itself"),
        (RequireLink(1, 2, "sbj"), "did you mean 'subj'"),
        (RequireLink(1, 2, "nsubj"), "add scheme='ud'"),
        (ForbidLink(1, 2, scheme="UD"), "unknown scheme"),
        (FixReading(1), "expected a lemma"),
        (FixReading(1, pos="nn"), "unknown part of speech"),
        (FixReading(3, features={"Case": "Dat"}), "'рыбу' cannot be read as Case=Dat; .*рыба NOUN"),
        (Unit(3, 1), "comes after"),
        ([Unit(1, 2), Unit(2, 3)], "contradict"),
        ([RequireLink(1, 2), RequireLink(1, 3)], "contradict"),
        ([RequireLink(1, 2, "subj"), ForbidLink(1, 2)], "contradict"),
        ([RequireLink(1, 0, scheme="ud"), RequireLink(2, 0, scheme="ud")], "contradict"),
        ([RequireLink(1, 2), RequireLink(2, 3), RequireLink(3, 1)], "cycle"),
        (RequireLink(1, 4), r"'Кошка' hangs on word 4 '\.': the grammar"),
        ([FixReading(3, features={"Case": "Acc"}), RequireLink(3, 2, "ins")], "as ins"),
        (
            [Unit(1, 2), RequireLink(1, 3, scheme="ud"), RequireLink(2, 0, scheme="ud")],
            "given that .* one unit",
        ),
    ],
)
def test_impossible_constraints_say_why(parser, constraints, cause):
    with pytest.raises(ConstraintError, match=cause):
        parser.parse_sentence("Кошка ест рыбу.", constraints=constraints)


def test_sentences_that_take_no_constraints(parser):
    for tokens, cause in (([], "no word 1"), (["да"] * 251, "250 tokens")):
        with pytest.raises(ConstraintError, match=cause):
            parser.parse_sentence(tokens, constraints=Unit(1, 1))
    with pytest.raises(TypeError):
        parser.parse_sentence("Кошка спит.", constraints=[(1, 2)])


@pytest.mark.parametrize(
    ("text", "links"),
    [
        ("Это самый большой город в мире", {6: 3, 3: 4}),
        ("Село лежит примерно в пяти верстах", {3: 5, 4: 6, 5: 6}),
        ("Он подал жалобу судье на соседа", {6: 3, 4: 2, 3: 2}),
    ],
)
def test_crossing_links_that_are_russian_are_accepted(parser, text, links):
    required = [RequireLink(word, head, scheme="ud") for word, head in links.items()]
    sentence = parser.parse_sentence(text, constraints=required)
    assert sentence.grammatical and all(sentence.word(word).ud_head == head for word, head in links.items())
