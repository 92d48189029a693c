"""Reads a recipe: the sources of everything learned, their shares, and the settings."""

from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile
from syntautom.base.datafile import Value
from syntautom.errors import DataError
from syntautom.training.cases.made import HardCases
from syntautom.training.course import Course, TeacherCourse
from syntautom.weights.layout import Shape, size_fault

# Each kind of source, and what it may be used for.
USES = {
    "treebank": ("first", "second", "teacher", "valences", "homonyms"),
    "silver": ("first", "second", "teacher", "valences", "homonyms"),
    "text": ("second", "valences", "homonyms", "letters"),
    "gapping": ("second",),
}
_OPTIONS = {"text": ("input", "words"), "gapping": ("part",)}
_STAGE = ("passes", "epochs", "pace")
_SHRINKING = ("hidden", "layers", "link", "label")
_MOST_SHARE = 100


class Source(NamedTuple):
    kind: str
    path: Path
    shares: dict[str, float]  # by use
    input: str = "text"
    words: int | None = None  # of a text, how many the teacher labels
    part: float = 1  # of a gapping table, how much is learned from, from the top


class Stage(NamedTuple):
    course: Course
    epochs: int


class Recipe(NamedTuple):
    sources: list[Source]
    teacher: TeacherCourse
    first: Stage
    second: Stage
    hard_cases: HardCases
    hard_share: float
    smaller: Stage | None

    def used_for(self, use: str, *kinds: str) -> list[Source]:
        return [own for own in self.sources if own.shares.get(use) and (not kinds or own.kind in kinds)]

    def files(self, use: str, *kinds: str) -> list[tuple[Path, float]]:
        return [(source.path, source.shares[use]) for source in self.used_for(use, *kinds)]


def load_recipe(path: Path, data: Path) -> Recipe:
    """The paths of sources are taken from the folder `data`."""
    sections = ("seed", "network", "teacher", "first", "second", "smaller", "hard_cases", "sources")
    top = datafile.load(path, sections)
    given = {name: top.get(name, Value("", str(path), 1)) for name in sections}
    if not given["sources"].items():
        raise DataError("expected `sources`, a list of files to learn from", str(path), given["sources"].line)
    seed = _whole(top["seed"], 0) if "seed" in top else 1
    shape = Shape(
        **{name: _size(name, size) for name, size in given["network"].mapping(Shape._fields).items()}
    )
    teacher, usual = given["teacher"].mapping(("encoder", "passes")), TeacherCourse()
    hard = given["hard_cases"].mapping((*HardCases._fields, "share"))
    return Recipe(
        [_source(entry, data) for entry in given["sources"].items()],
        TeacherCourse(
            teacher["encoder"].text() if "encoder" in teacher else usual.encoder,
            _whole(teacher["passes"]) if "passes" in teacher else usual.passes,
            seed,
        ),
        _stage(given["first"], Course(7, seed, shape)),
        _stage(given["second"], Course(3, seed, shape, 0.5)),
        _hard_cases(hard),
        _share(hard["share"]) if "share" in hard else 1,
        _smaller(top["smaller"], Course(10, seed, shape, 0.45, shrinks=True)) if "smaller" in top else None,
    )


def _source(entry: Value, data: Path) -> Source:
    kinds = [kind for kind in USES if kind in entry.mapping()]
    if len(kinds) != 1:
        entry.fail(f"expected one of the keys {', '.join(USES)}, with the name of a file")
    kind = kinds[0]
    fields = entry.mapping((kind, "share", *USES[kind], *_OPTIONS.get(kind, ())))
    path = data / fields[kind].text()
    if not path.is_file():
        entry.fail(f"there is no file {path}; --data names the folder of the sources")
    share = _share(fields["share"]) if "share" in fields else 1
    source = Source(kind, path, {use: _share(fields[use]) if use in fields else share for use in USES[kind]})
    if kind == "silver" and "teacher" not in fields:
        source.shares["teacher"] = 0  # encoding is slow, so it must be asked for
    if "input" in fields:
        source = source._replace(input=fields["input"].choice("kind of input", ("text", "lines", "conllu")))
    if "words" in fields:
        source = source._replace(words=_whole(fields["words"]))
    if "part" in fields:
        source = source._replace(part=_fraction(fields["part"]))
    return source


def _smaller(value: Value, course: Course) -> Stage:
    sizes = {name: own for name, own in value.mapping((*_STAGE, *_SHRINKING)).items() if name in _SHRINKING}
    for name, size in sizes.items():
        if _size(name, size) > (most := getattr(course.shape, name)):
            size.fail(f"`{name}` must be at most that of the `network`, which is {most}")
    shape = course.shape._replace(**{name: _size(name, size) for name, size in sizes.items()})
    return _stage(value, course._replace(shape=shape), *_SHRINKING)


def _stage(value: Value, course: Course, *other_keys: str) -> Stage:
    fields = value.mapping((*_STAGE, *other_keys))
    if "passes" in fields:
        course = course._replace(passes=_whole(fields["passes"]))
    if "pace" in fields:
        course = course._replace(pace=_fraction(fields["pace"]))
    return Stage(course, _whole(fields["epochs"], 0) if "epochs" in fields else 4)


def _hard_cases(fields: dict[str, Value]) -> HardCases:
    swapped, broken, gapped, listed = (
        _whole(fields[kind], 0) if kind in fields else 0 for kind in HardCases._fields[:4]
    )
    cases = HardCases(swapped, broken, gapped, listed)
    joints, dashes = (
        [each.text() for each in fields[key].items()] if key in fields else [] for key in ("joints", "dashes")
    )
    return cases._replace(joints=joints or cases.joints, dashes=dashes or cases.dashes)


def _whole(value: Value, least: int = 1) -> int:
    text = value.text()
    if not (text.isascii() and text.isdigit() and len(text) < 12 and int(text) >= least):
        value.fail(f"expected a whole number from {least}, found {text[:40]!r}")
    return int(text)


def _share(value: Value) -> float:
    if not 0 <= value.number() <= _MOST_SHARE:
        value.fail(f"expected a share from 0 to {_MOST_SHARE}, found {value.text()}")
    return value.number()


def _fraction(value: Value) -> float:
    if not 0 < value.number() <= 1:
        value.fail(f"expected a number above 0 and at most 1, found {value.text()}")
    return value.number()


def _size(name: str, value: Value) -> int:
    if fault := size_fault(name, value.number()):
        value.fail(fault)
    return int(value.number())
