"""A bad rule, lexicon or weight file is refused by name, and never reaches compiled code."""

import random
import struct
from pathlib import Path

import pytest
from fuzz.invariants import check_text

from syntautom import DataError, Parser
from syntautom.base import composing, datafile
from syntautom.base.resources import LEXICON, RULES
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.weights import store
from syntautom.weights.factors import SHIPPED, Weights

TEXT = "Старый мастер, который жил у реки, принёс двадцать два молотка и ушёл. Хит-FM молчит."
LAUGHS = "version: &a0 [x, x]\n" + "".join(f"k{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
BAD_YAML = {
    "oversized": (b"#" * (datafile.MAX_BYTES + 1), "larger than"),
    "nested lists": (b"version: " + b"[" * 100_000, "nested more than|nesting depth"),
    "nested blocks": (b"- " * 100_000, "nested more than|nesting depth"),
    "aliases": (LAUGHS.encode(), "aliases"),
    "truncated": (b"version: 1\nwords: {a: [b,", "not valid YAML"),
    "cut inside a letter": ("version: 1\nwords: я".encode()[:-1], "not UTF-8"),
    "binary": (random.Random(0).randbytes(1000), "not UTF-8"),
    "zeros": (bytes(1000), "not valid YAML"),
    "no mapping": (b"[1, 2]", "expected a mapping"),
    "later version": (b"version: 2", "version 2 is unknown"),
}


@pytest.fixture(scope="module")
def weights() -> Weights:
    return Weights(store.load(SHIPPED))


@pytest.mark.parametrize("place", ["lexicon", "mine.yaml", "readings.yaml", "segmenter.yaml"])
@pytest.mark.parametrize("name", BAD_YAML)
def test_bad_yaml_is_refused(tmp_path: Path, weights: Weights, name: str, place: str) -> None:
    data, cause = BAD_YAML[name]
    (tmp_path / place).write_bytes(data)
    settings = Settings(lexicons=(tmp_path / place,)) if place == "lexicon" else Settings(rules=(tmp_path,))
    with pytest.raises(DataError, match=cause) as refusal:
        Pipeline(settings, weights)
    assert refusal.value.file == str(tmp_path / place)


def test_too_many_values_are_refused(tmp_path: Path) -> None:
    (tmp_path / "lexicon").write_text("phrases: [" + "a," * composing.MAX_VALUES + "]")
    with pytest.raises(DataError, match="more than 500,000 keys and values"):
        Parser(lexicons=[tmp_path / "lexicon"])


@pytest.mark.parametrize(
    "path",
    [*sorted(RULES.glob("grammar/*.yaml")), RULES / "readings.yaml", LEXICON / "words.yaml"],
    ids=lambda path: path.name,
)
def test_file_cut_anywhere_is_refused_or_works(tmp_path: Path, weights: Weights, path: Path) -> None:
    data, is_rule = path.read_bytes(), path.is_relative_to(RULES)
    copy = tmp_path / path.relative_to(RULES if is_rule else LEXICON)
    copy.parent.mkdir(exist_ok=True)
    for size in random.Random(0).sample(range(len(data)), 3):
        copy.write_bytes(data[:size])
        try:
            pipeline = Pipeline(
                Settings(rules=(tmp_path,)) if is_rule else Settings(lexicons=(copy,)), weights
            )
        except DataError as error:
            assert error.file and error.line
        else:
            assert check_text(pipeline, TEXT, "text")


def _file(index: bytes, body: bytes = b"") -> bytes:
    return b"syntautom weights 1\n" + index + b"\n" + body


SMALL = store.Sections({"frequencies": bytes(64), "scales": b"a\t1"}).to_bytes()
BAD_WEIGHTS = {
    "empty": (b"", "not a syntautom weight file"),
    "later version": (SMALL.replace(b"weights 1", b"weights 4"), "version 4 is unknown"),
    "truncated": (SMALL[:-1], "truncated or corrupt"),
    "flipped bit": (SMALL[:-70] + b"\1" + SMALL[-69:], "truncated or corrupt"),
    "trailing bytes": (SMALL + b"\0", "truncated or corrupt"),
    "nested index": (_file(b"[" * 10_000), "truncated or corrupt"),
    "huge section": (_file(b'{"crc32": 0, "sizes": {"own": 1' + b"0" * 30 + b"}}"), "truncated or corrupt"),
    "negative section": (_file(b'{"crc32": 0, "sizes": {"own": -64}}'), "truncated or corrupt"),
    "missing section": (SMALL, "is missing"),
}


@pytest.mark.parametrize("name", BAD_WEIGHTS)
def test_bad_weight_file_is_refused(tmp_path: Path, name: str) -> None:
    data, cause = BAD_WEIGHTS[name]
    (tmp_path / "weights").write_bytes(data)
    with pytest.raises(DataError, match=cause) as refusal:
        Parser(weights=tmp_path / "weights")
    assert refusal.value.file == str(tmp_path / "weights")


def test_oversized_weight_file_is_not_read(tmp_path: Path, cli) -> None:
    with (tmp_path / "weights").open("wb") as stream:
        stream.write(SMALL)
        stream.truncate(1 << 31)
    done = cli("parse", "--weights", tmp_path / "weights", stdin=TEXT)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.startswith(f"syntautom: {tmp_path / 'weights'}: the file is larger than")


@pytest.mark.parametrize(
    "name", ["own", "own.scale", "class", "sweep0", "output.bias", "label", "frequencies"]
)
def test_section_of_the_wrong_size_is_refused(weights: Weights, name: str) -> None:
    with pytest.raises(DataError, match=f"{name}' has the wrong size"):
        Weights(store.Sections(weights.sections.parts | {name: weights.sections[name][:-4]}))


@pytest.mark.parametrize("scales", [b"", b"a\tnan", b"a\t1e30", b"a", b"\xff"])
def test_nonsense_scales_are_refused(weights: Weights, scales: bytes) -> None:
    with pytest.raises(DataError, match="'scales' is corrupt"):
        Weights(store.Sections(weights.sections.parts | {"scales": scales}))


@pytest.mark.parametrize("number", [float("nan"), float("inf"), -3e38, 0, None])
@pytest.mark.parametrize("scale", [100, -100])
def test_nonsense_under_a_valid_checksum_does_no_harm(
    weights: Weights, number: float | None, scale: int
) -> None:
    pattern = random.Random(0).randbytes(4004) if number is None else struct.pack("f", number)
    parts = {
        name: part
        if name.endswith(("names", "shape"))
        else (pattern * (len(part) // len(pattern) + 1))[: len(part)]
        for name, part in weights.sections.parts.items()
    }
    parts["scales"] = store.from_numbers(dict.fromkeys(weights.scales, scale))
    try:
        assert check_text(Pipeline(weights=Weights(store.Sections(parts))), TEXT, "text")
    except DataError:
        assert scale < 0, "only scales that turn every preference over may leave no tree"
