"""Edits a user's lexicon."""

import codecs
import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from syntautom.base import datafile
from syntautom.base.output import open_output
from syntautom.errors import DataError, SyntautomWarning
from syntautom.lexicons import SECTIONS, Overlay, load_overlays
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.splice import SECTION, append, splice
from syntautom.valence import prepositions
from syntautom.valence.listfile import Headword, parse_headword
from syntautom.valence.lists import ANY, Valences
from syntautom.valence.prepositions import Government, PrepositionalGroup
from syntautom.valence.slots import INF, Frame, parse_frame, widest, with_slot

_ENCODINGS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


@contextmanager
def edit(path: Path, beneath: Sequence[Path] = ()) -> Iterator["Editor"]:
    """Saves the edits when the block ends. If it raises, the file is untouched."""
    with _taking_turns(path):
        editor = Editor(path, beneath)
        yield editor
        editor.save()


@contextmanager
def _taking_turns(path: Path) -> Iterator[None]:
    """Makes simultaneous edits take turns. The lock is the folder's, as the file itself is replaced."""
    with ExitStack() as stack:
        # Windows and some network drives cannot lock a folder; the edit is still atomic there.
        with suppress(ImportError, OSError):
            import fcntl

            folder = os.open(Path(os.path.realpath(path)).parent, os.O_RDONLY)
            stack.callback(os.close, folder)
            fcntl.flock(folder, fcntl.LOCK_EX)
        yield


class Editor:
    """`beneath` are the lexicons that lie between the edited one and the shipped lists."""

    def __init__(self, path: Path, beneath: Sequence[Path] = ()) -> None:
        self.path = path
        self.changed: dict[Headword, Frame | None] = {}
        self.governed: dict[str, Government] = {}  # by key as written
        self._appended: dict[str, list[str]] = {}
        self._text = datafile.read_text(path) if path.exists() else ""
        own = datafile.loads(self._text, str(path), SECTIONS)
        self._beneath = load_overlays(beneath)
        self.overlays = overlays = [*self._beneath, own]
        self._group_keys = {
            (key, "") if key.startswith(f"{ANY} ") else parse_headword(key): key
            for key in (own[prepositions.SECTION].mapping() if prepositions.SECTION in own else ())
        }
        self.valences = Valences(overlays)
        self._new_words = headwords.added_words(overlays)
        self._keys: dict[Headword, str] = {}
        for key, value in own[SECTION].mapping().items() if SECTION in own else ():
            lemma, named = self.valences.headword_of(key, value)
            self._keys.update({(lemma, c): key for c in self.valences.covered_classes(lemma, named)})

    def headword(self, written: str, word_class: str = "") -> Headword:
        """The one word that the user means. Naming the class admits a word that no dictionary has."""
        lemma, classes = headwords.resolve(written, word_class, self.valences)
        if len(classes) > 1:
            raise DataError(f"{lemma!r} may be {' or '.join(classes)}; name its class")
        return lemma, classes[0]

    def frame(self, headword: Headword) -> Frame:
        return self.changed.get(headword) or headwords.entry_of(headword, self.valences).frame

    def set(self, headword: Headword, frame: Frame) -> None:
        problem = headwords.dictionary_problem(*headword, self.valences, self._new_words)
        if problem and headword not in self._keys and headword not in self.changed:
            warnings.warn(problem, SyntautomWarning, stacklevel=2)
        self.changed[headword] = frame

    def add(self, headword: Headword, written: Sequence[str]) -> None:
        """Several slots are a new combination. A lone one is added as `slots.with_slot` says."""
        written, groups = _apart(written)
        self.govern(headword, groups)
        if not written:
            return
        old, extra = self.frame(headword), _parse_some(written)
        combinations = old.combinations
        for bits in extra.combinations:
            combinations = with_slot(combinations, bits) if bits.bit_count() == 1 else (*combinations, bits)
        control = old.control if old.slots & INF and extra.control == "same" else extra.control
        if (new := Frame(widest(combinations), control)) != old:
            self.set(headword, new)

    def remove(self, headword: Headword, written: Sequence[str]) -> None:
        """A lone slot leaves every combination. Several slots name a combination to drop."""
        written, groups = _apart(written)
        self._withdraw(headword, groups)
        if not written:
            return
        old, unwanted = self.frame(headword), _parse_some(written)
        combinations = list(old.combinations)
        for bits, name in zip(unwanted.combinations, unwanted.written(), strict=True):
            if bits.bit_count() == 1 and bits & old.slots:
                combinations = [c & ~bits for c in combinations]
            elif bits in combinations:
                combinations.remove(bits)
            else:
                raise DataError(f"{headword[0]!r} has no {name!r}; it has: {', '.join(old.written())}")
        self.set(headword, parse_frame(Frame(widest(combinations), old.control).written()))

    def forget(self, headword: Headword) -> None:
        """Deletes the user's entry, so that the one beneath it is in force again."""
        has_groups = self._group_key(headword) in self._group_keys.values()
        if headword not in self._keys and not has_groups:
            raise DataError(f"there is no entry for {headword[0]!r}", str(self.path))
        if headword in self._keys:
            self.changed[headword] = None
        if has_groups:
            self.governed[self._group_key(headword)] = Government()

    def groups(self, headword: Headword) -> list[PrepositionalGroup]:
        """The prepositional groups in force."""
        said, shipped = self._said(headword), self.valences.shipped_groups(*headword)[0]
        return [each for each in dict.fromkeys(shipped + said.taken) if each not in said.denied]

    def govern(self, headword: Headword, new: Government) -> None:
        """What is said anew of a group replaces what was said of it."""
        if new.taken or new.denied:
            self.governed[self._group_key(headword)] = self._said(headword).amended(new)

    def append(self, section: str, line: str) -> None:
        self._appended.setdefault(section, []).append(line)

    def discard(self) -> None:
        """Drops the edits made so far."""
        self.changed, self.governed, self._appended = {}, {}, {}

    def edited(self) -> list[Overlay]:
        """The lexicons as they will be once this one is saved."""
        return [*self._beneath, datafile.loads(self._new_text(), str(self.path), SECTIONS)]

    def _said(self, headword: Headword) -> Government:
        key = self._group_key(headword)
        return self.governed.get(key) or self.valences.user_groups(*headword) or Government()

    def _group_key(self, headword: Headword) -> str:
        lemma, word_class = headword
        is_plain = not word_class or headwords.possible_classes(lemma, self.valences) == [word_class]
        written = self._group_keys.get(headword) or self._group_keys.get((lemma, ""))
        return written or (lemma if is_plain else f"{lemma} {word_class}")

    def _withdraw(self, headword: Headword, unwanted: Government) -> None:
        """A group leaves the user's entry, and one that the lists have is denied."""
        for group in unwanted.taken + unwanted.denied:
            said, is_denial = self._said(headword), group in unwanted.denied
            if group not in (said.denied if is_denial else self.groups(headword)):
                has = " ".join(map(str, self.groups(headword))) or "none"
                raise DataError(f"{headword[0]!r} has no '{'never ' * is_denial}{group}'; it has: {has}")
            is_shipped = not is_denial and group in self.valences.shipped_groups(*headword)[0]
            taken, denied = (tuple(each for each in side if each != group) for side in said)
            self.governed[self._group_key(headword)] = Government(taken, denied + (group,) * is_shipped)

    def _new_text(self) -> str:
        text, file = self._text.replace("\r\n", "\n").replace("\r", "\n"), str(self.path)
        if self.changed:
            frames = self.changed.items()
            text = splice(text, {self._key(word): frame and frame.written() for word, frame in frames}, file)
        groups = {key: said.written() or None for key, said in self.governed.items()}
        if groups := {key: new for key, new in groups.items() if new or key in self._group_keys.values()}:
            text = splice(text, groups, file, prepositions.SECTION)
        for section, lines in self._appended.items():
            text = append(text, lines, file, section)
        return text

    def save(self) -> None:
        if not (self.changed or self.governed or self._appended):
            return
        text = self._new_text()
        Valences([datafile.loads(text, str(self.path), SECTIONS)])  # never write what the parser would refuse
        if "\r\n" in self._text:
            text = text.replace("\n", "\r\n")
        old = self.path.read_bytes() if self.path.is_file() else b""
        mark = next((mark for mark in _ENCODINGS if old.startswith(mark)), b"")
        with open_output(self.path) as stream:
            stream.write(mark + text.encode(_ENCODINGS.get(mark, "utf-8")))

    def _key(self, headword: Headword) -> str:
        lemma, word_class = headword
        is_plain = headwords.possible_classes(lemma, self.valences) == [word_class]
        has_sibling = any(other != headword and other[0] == lemma for other in (*self._keys, *self.changed))
        return self._keys.get(headword) or (
            lemma if is_plain and not has_sibling else f"{lemma} {word_class}"
        )


def _apart(written: Sequence[str]) -> tuple[list[str], Government]:
    """The arguments that name slots, and what the others say of prepositional groups."""
    parts = [part for text in written for part in text.split(",")]
    groups = [part for part in parts if "+" in part or part.strip() == prepositions.NEVER]
    return [part for part in parts if part not in groups], prepositions.parse_government(groups)


def _parse_some(written: Sequence[str]) -> Frame:
    frame = parse_frame(written)
    if 0 in frame.combinations:
        raise DataError("expected a slot, such as dat, or a combination, such as 'subj dat'")
    return frame
