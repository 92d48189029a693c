"""Reads a recipe: the sources of everything learned, their shares, and the settings."""

import re
from pathlib import Path
from typing import NamedTuple

from syntautom.base import datafile
from syntautom.base.datafile import Value
from syntautom.errors import DataError
from syntautom.training.cases.made import HardCases
from syntautom.training.course import Course, EncoderChoice, TeacherCourse
from syntautom.training.work import digest
from syntautom.weights.layout import Shape, size_fault

# Each kind of source, and what it may be used for.
USES = {
    "treebank": ("first", "second", "teacher", "frequencies", "valences", "homonyms"),
    "silver": ("first", "second", "teacher", "frequencies", "valences", "homonyms"),
    "text": ("second", "frequencies", "valences", "homonyms", "letters"),
    "gapping": ("second",),
    "vectors": (),
    "start": (),
}
_OPTIONS = {"text": ("input", "words"), "gapping": ("part",)}
_STAGE = ("passes", "epochs", "pace")
_SHRINKING = ("hidden", "layers", "link", "label")
_MOST_SHARE = 100


class Source(NamedTuple):
    kind: str
    paths: list[Path]  # several for a folder of text; for a URL, where its file is kept
    shares: dict[str, float]  # by use
    entry: Value
    url: str | None = None
    sha256: str | None = None
    input: str = "text"
    words: int | None = None  # of a text, how many the teacher labels
    part: float = 1  # of a gapping table, how much is learned from, from the top


class Stage(NamedTuple):
    course: Course
    epochs: int
    keeps: float = 0  # the share of the network that it starts from in the one that it gives
    inverted: float = 0  # how often all the clauses that can be inverted are shown so in a pass


class Recipe(NamedTuple):
    sources: list[Source]
    teacher: TeacherCourse
    first: Stage
    second: Stage
    hard_cases: HardCases
    hard_share: float
    smaller: Stage | None
    last: Stage | None

    def used_for(self, use: str, *kinds: str) -> list[Source]:
        return [own for own in self.sources if own.shares.get(use) and (not kinds or own.kind in kinds)]

    def files(self, use: str, *kinds: str) -> list[tuple[Path, float]]:
        return [(path, source.shares[use]) for source in self.used_for(use, *kinds) for path in source.paths]

    def only(self, kind: str) -> Path | None:
        """The file of a kind that has no uses, of which there is one at most."""
        return next((source.paths[0] for source in self.sources if source.kind == kind), None)


def load_recipe(path: Path, data: Path, work: Path) -> Recipe:
    """The paths of sources are taken from the folder `data`. Nothing is fetched yet."""
    sections = ("seed", "network", "teacher", "first", "second", "smaller", "last", "hard_cases", "sources")
    top = datafile.load(path, sections)
    given = {name: top.get(name, Value("", str(path), 1)) for name in sections}
    if not given["sources"].items():
        raise DataError("expected `sources`, a list of files to learn from", str(path), given["sources"].line)
    seed = _whole(top["seed"], 0) if "seed" in top else 1
    shape = Shape(
        **{name: _size(name, size) for name, size in given["network"].mapping(Shape._fields).items()}
    )
    teacher, usual = given["teacher"].mapping(("encoder", "revision", "tuned", "passes")), TeacherCourse()
    hard = given["hard_cases"].mapping((*HardCases._fields, "share"))
    sources = [_source(entry, data, work) for entry in given["sources"].items()]
    for place, source in enumerate(sources):
        if not USES[source.kind] and any(other.kind == source.kind for other in sources[:place]):
            source.entry.fail(f"a recipe has one source of the kind `{source.kind}` at most")
    return Recipe(
        sources,
        TeacherCourse(
            EncoderChoice(
                teacher["encoder"].text() if "encoder" in teacher else usual.encoder.name,
                teacher["revision"].text() if "revision" in teacher else usual.encoder.revision,
                _whole(teacher["tuned"], 0) if "tuned" in teacher else usual.encoder.tuned,
            ),
            _whole(teacher["passes"]) if "passes" in teacher else usual.passes,
            seed,
        ),
        _stage(given["first"], Course(7, seed, shape)),
        _stage(given["second"], Course(3, seed, shape, 0.5), "keeps"),
        _hard_cases(hard),
        _share(hard["share"]) if "share" in hard else 1,
        _smaller(top["smaller"], Course(10, seed, shape, 0.45, shrinks=True)) if "smaller" in top else None,
        _stage(top["last"], Course(1, seed, shape, 0.1, fading=False), "keeps", "inverted")
        if "last" in top
        else None,
    )


def _source(entry: Value, data: Path, work: Path) -> Source:
    kinds = [kind for kind in USES if kind in entry.mapping()]
    if len(kinds) != 1:
        entry.fail(f"expected one of the keys {', '.join(USES)}, with the name of a file or a URL")
    kind = kinds[0]
    shared = ("share", *USES[kind]) if USES[kind] else ()
    fields = entry.mapping((kind, "sha256", *shared, *_OPTIONS.get(kind, ())))
    share = _share(fields["share"]) if "share" in fields else 1
    shares = {use: _share(fields[use]) if use in fields else share for use in USES[kind]}
    source = _located(Source(kind, [], shares, entry), fields[kind].text(), data, work)
    if "sha256" in fields:
        source = source._replace(sha256=fields["sha256"].text().lower())
        if not re.fullmatch("[0-9a-f]{64}", source.sha256 or "") or len(source.paths) > 1:
            fields["sha256"].fail("expected the SHA-256 of one file, as 64 hexadecimal digits")
    if kind == "silver" and "teacher" not in fields:
        source.shares["teacher"] = 0  # encoding is slow, so it must be asked for
    if "frequencies" in shares and "frequencies" not in fields:
        shares["frequencies"] = share or shares["second"]
    if "input" in fields:
        source = source._replace(input=fields["input"].choice("kind of input", ("text", "lines", "conllu")))
    if "words" in fields:
        source = source._replace(words=_whole(fields["words"]))
    if "part" in fields:
        source = source._replace(part=_fraction(fields["part"]))
    return source


def _located(source: Source, name: str, data: Path, work: Path) -> Source:
    if name.startswith(("http://", "https://")):
        ending = re.sub(r"[^\w.-]", "", name.partition("?")[0].rpartition("/")[2])[-80:]
        return source._replace(paths=[work / f"fetched-{digest(name)}-{ending}"], url=name)
    path = data / name
    inside = sorted(path.rglob("*")) if source.kind == "text" and path.is_dir() else [path]
    files = [
        own
        for own in inside
        if own.is_file() and not any(part[0] == "." for part in own.relative_to(path).parts)
    ]
    if not files:
        where = f"in {path}" if path.is_dir() and source.kind == "text" else path
        source.entry.fail(f"there is no file {where}; --data names the folder of the sources")
    return source._replace(paths=files)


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
    return Stage(
        course,
        _whole(fields["epochs"], 0) if "epochs" in fields else 4,
        _fraction(fields["keeps"]) if "keeps" in fields else 0,
        _share(fields["inverted"]) if "inverted" in fields else 0,
    )


def _hard_cases(fields: dict[str, Value]) -> HardCases:
    swapped, broken, gapped, listed, inverted, examples = (
        _whole(fields[kind], 0) if kind in fields else 0 for kind in HardCases._fields[:6]
    )
    cases = HardCases(swapped, broken, gapped, listed, inverted, examples)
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
