"""Draws valence lists from treebanks, and fills the gaps from related verbs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path

from syntautom.base.output import open_output
from syntautom.errors import DataError, InputError
from syntautom.reading.conllu import read_conllu
from syntautom.training.valences.counts import SlotCounts, Threshold
from syntautom.training.valences.cues import Cues, load_cues
from syntautom.training.valences.government import GroupCounts, draw
from syntautom.training.valences.relatives import derived, relatives
from syntautom.training.valences.usage import usage_classes
from syntautom.training.valences.uses import Use, make_tree, uses
from syntautom.valence import dictionary
from syntautom.valence.listfile import Headword, ListFile, parse_headword, render
from syntautom.valence.lists import (
    COUNTS,
    DEFAULTS,
    LABELLED,
    LABELLED_PREPOSITIONS,
    LEARNED,
    PREPOSITIONS,
    USAGE,
    default_name,
    open_list,
)
from syntautom.valence.prepositions import listed_groups
from syntautom.valence.slots import (
    ACC,
    CHTO,
    DAT,
    GEN,
    INF,
    INS,
    SUBJ,
    WH,
    Control,
    Frame,
    parse_frame,
    union,
    widest,
)

Paths = Iterable[str | PathLike[str]]

# A link that people labelled counts as this many of a model's, one in ten of which is wrong.
GOLD_WEIGHT = 3
# A verb seen more often than this has shown its slots, and borrows only from its aspect pair.
RARE = 30
# These compete for one place, unless the corpus shows them together.
OBJECTS = (ACC, GEN, CHTO, WH, INF)


# A missing slot marks a right sentence as a slip, and a spare one hides a slip. One link may be a misparse,
# so it is enough only for a word that is seldom seen.
VERB_THRESHOLDS = {
    ACC: Threshold(2, 0.04),
    DAT: Threshold(2, 0.01, alone=0.1),
    GEN: Threshold(2, 0.015, alone=0.1),
    INS: Threshold(2, 0.08),
    CHTO: Threshold(2, 0.01, alone=0.15),
    WH: Threshold(2, 0.01, alone=0.15),
    INF: Threshold(2, 0.015, alone=0.15),
}
THRESHOLDS = {
    "verb": VERB_THRESHOLDS,
    "adjective": {**dict.fromkeys((DAT, GEN, CHTO, WH, INF), Threshold(2, 0.005)), INS: Threshold(3, 0.04)},
    "predicative": {**dict.fromkeys((ACC, GEN), Threshold(3, 0.04)), INS: Threshold(3, 0.08)},
    "noun": {DAT: Threshold(3, 0.006), INS: Threshold(4, 0.04)},
}
TOGETHER = Threshold(2, 0.01)


def build(treebank_paths: Paths, output_dir: str | PathLike[str], parsed_paths: Paths = ()) -> None:
    """Writes the learned lists, the counts and the classes of usage. It only reads the model-labelled lists.

    `parsed_paths` have the parser's own trees, which would only confirm its slots. They count for groups.
    """
    treebank_paths = list(treebank_paths)
    evidence = gather(treebank_paths)
    if not any(seen.seen.keys() - {0} for seen in evidence.values()):
        raise InputError("the treebanks have no links to learn valences from")
    try:
        Path(output_dir).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(error.strerror or str(error), str(output_dir)) from None
    groups = gather_groups([*treebank_paths, *parsed_paths])
    write_lists(evidence, Path(output_dir))
    write_groups(groups, Path(output_dir))


def gather_groups(paths: Paths) -> GroupCounts:
    cues, counts = load_cues(), GroupCounts()
    for path in paths:
        for sentence in read_conllu(Path(path)):
            counts.add(make_tree(sentence, str(path)), cues)
    return counts


def write_groups(counts: GroupCounts, directory: Path) -> None:
    listed = open_list(directory, LABELLED_PREPOSITIONS)
    labelled = {parse_headword(key): listed_groups(listed, line) for key, line in listed.numbers.items()}
    drawn = draw(counts, labelled, load_cues())
    rows = {word: (" ".join(map(str, groups)), "corpus") for word, groups in drawn.items()}
    legend = "lemma class: prepositional groups | source. `syntautom valence learn` rewrites this file."
    with open_output(directory / PREPOSITIONS) as stream:
        stream.write(render([legend], rows).encode())


def read_uses(treebank_paths: Paths) -> Iterator[tuple[Use, bool]]:
    """Every use of a word, and whether a model labelled it, which a `confidence` comment shows."""
    cues = load_cues()
    for path in treebank_paths:
        for sentence in read_conllu(Path(path)):
            is_silver = any(comment.startswith("# confidence") for comment in sentence.comments)
            for use in uses(make_tree(sentence, str(path)), cues):
                yield use, is_silver


def gather(treebank_paths: Paths) -> dict[Headword, SlotCounts]:
    evidence: defaultdict[Headword, SlotCounts] = defaultdict(SlotCounts)
    for use, is_silver in read_uses(treebank_paths):
        evidence[use.headword].add(use, 1 if is_silver else GOLD_WEIGHT)
    return dict(evidence)


def write_lists(evidence: Mapping[Headword, SlotCounts], directory: Path) -> None:
    labelled, defaults = (_read_frames(open_list(directory, name)) for name in (LABELLED, DEFAULTS))
    cues = load_cues()

    def default(headword: Headword) -> Frame:
        lemma, word_class = headword
        name = default_name(word_class, dictionary.is_transitive(lemma))
        if (name, word_class) not in defaults:
            raise DataError(f"expected a line for `{name} {word_class}`", DEFAULTS)
        return defaults[name, word_class]

    drawn = {
        word: _draw(word[1], seen, default(word))
        for word, seen in evidence.items()
        if word[1] in dictionary.word_classes(word[0])
    }
    known = drawn | labelled
    verbs = {lemma for lemma, word_class in known if word_class == "verb"}
    unseen = {(other, "verb") for verb in verbs for other in derived(verb, cues)}
    rows = {}
    for headword in (drawn.keys() | unseen) - labelled.keys():
        frame, sources = drawn.get(headword) or default(headword), ["corpus"] * (headword in drawn)
        if headword[1] == "verb":
            frame, lenders = _inherit(headword[0], frame, evidence.get(headword, SlotCounts()), known, cues)
            sources += [f"related verb {lender}" for lender in lenders]
        if frame.slots != default(headword).slots or headword[1] == "verb" and sources:
            rows[headword] = ", ".join(frame.written()), ", ".join(sources)
    counts = {word: (evidence[word].written(), "") for word in (*rows, *labelled) if word in evidence}
    for name, legend, lines in (
        (LEARNED, "lemma class: combinations | source.", rows),
        (COUNTS, "Uses of each word and slot.", counts),
    ):
        with open_output(directory / name) as stream:
            stream.write(render([f"{legend} `syntautom valence learn` rewrites this file."], lines).encode())
    with open_output(directory / USAGE) as stream:
        stream.write(usage_classes(evidence).encode())


def _read_frames(listed: ListFile) -> dict[Headword, Frame]:
    frames = {}
    if listed.problems:
        raise listed.problems[0]
    for key, line in listed.numbers.items():
        lemma, word_class = key.split()
        frames[lemma, word_class] = parse_frame([listed.fields(line)[0]], listed.file, line)
    return frames


def _draw(word_class: str, evidence: SlotCounts, default: Frame) -> Frame:
    attested = union(slot for slot, bar in THRESHOLDS[word_class].items() if evidence.supports(slot, bar))
    # The two kinds of clause nearly always go together, and a rare word shows only one of them.
    slots = default.slots | attested | (CHTO | WH if attested & (CHTO | WH) else 0)
    pairs = [
        ACC | other
        for other in OBJECTS[1:]
        if slots & ACC and slots & other and evidence.supports(ACC | other, TOGETHER)
    ]
    control: Control = default.control
    if attested & INF:
        # The performer is often left unsaid, so a minority of uses that name one is enough.
        control = "different" if 4 * evidence.other_subject > evidence.weight(INF) else "same"
    return _combine(slots, pairs, control)


def _combine(slots: int, together: Iterable[int], control: Control) -> Frame:
    free = slots & (SUBJ | DAT | INS)
    objects = [slots & slot for slot in OBJECTS] + [bits & slots for bits in together]
    return Frame(widest(free | bits for bits in objects), control)


def _inherit(
    verb: str, frame: Frame, own: SlotCounts, known: Mapping[Headword, Frame], cues: Cues
) -> tuple[Frame, list[str]]:
    """The frame with what related verbs lend it, and those verbs."""
    lenders, is_rare = [], own.seen.total() <= RARE
    for relative in relatives(verb, cues):
        theirs = known.get((relative.lemma, "verb"))
        if theirs is None or not (is_rare or relative.is_pair):
            continue
        shared = relative.shared & union(own.seen) if relative.is_base else relative.shared
        if lent := theirs.slots & shared & ~frame.slots:
            together = [*frame.combinations, *(bits for bits in theirs.combinations if bits & lent)]
            frame = _combine(frame.slots | lent, together, theirs.control if lent & INF else frame.control)
            lenders.append(relative.lemma)
    return frame, lenders
