"""One open file: its sentences as they stand on disk, with the journal's changes laid over them.

A sentence's id is a digest of its contents. So a change names the very version that it replaces, and one that
another tab or an outside editor has overtaken cannot apply.
"""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import count
from pathlib import Path

from syntautom.base.locking import taking_turns
from syntautom.base.output import open_output
from syntautom.errors import InputError, SyntautomError
from syntautom.linguist.workbench import marks
from syntautom.linguist.workbench.journal import Journal, Record
from syntautom.parsing.given import checked_heads
from syntautom.reading import conllu
from syntautom.reading.conllu import ConlluSentence

Reader = Callable[[], tuple[list[ConlluSentence], str]]


class ConflictError(SyntautomError):
    """What a change was meant for has been changed elsewhere."""


class Document:
    def __init__(self, name: str, source: Path | None, beside: Path | None, read: Reader) -> None:
        """Its journal and its copies are named after `beside`; with None, it lives in memory."""
        self.name, self.source, self._beside, self._read = name, source, beside, read
        self.journal = beside and Journal(beside.with_name(beside.name + ".workbench"))
        self.versions: dict[str, ConlluSentence] = {}  # the earlier ones too, for undoing
        self.ids: list[str] = []
        self.revision, self.unsaved, self.problem, self.tail = 0, 0, "", ""
        self._saves: list[Record] = []
        self._seen, self._digest = self._stamps(), ""
        self._load()

    @property
    def is_saved_in_place(self) -> bool:
        return self.source is not None and self.source.suffix == ".conllu"

    def refresh(self) -> None:
        """Picks up what was changed outside. While the file is faulty, the last sound state stays."""
        if (stamps := self._stamps()) != self._seen:
            self._seen = stamps
            try:
                self._load()
            except SyntautomError as error:
                self.problem = str(error)

    def sentences(self) -> list[ConlluSentence]:
        return [self.versions[id] for id in self.ids]

    def index(self, id: str) -> int:
        try:
            return self.ids.index(id)
        except ValueError:
            raise ConflictError("this sentence was changed elsewhere; it is shown as it is now") from None

    def replace(self, old: list[str], new: list[ConlluSentence]) -> list[str]:
        """With nothing to replace, the new sentences go to the end."""
        with self._changing():
            taken = set(self.ids).difference(old)
            return self._commit(old, {_new_id(sentence, taken): sentence for sentence in new})

    def restore(self, old: list[str], earlier: list[str]) -> list[str]:
        with self._changing():
            if not self.versions.keys() >= set(earlier) or set(self.ids).difference(old) & set(earlier):
                raise ConflictError("the sentence has been changed since, so this cannot be undone or redone")
            return self._commit(old, {id: self.versions[id] for id in earlier})

    def save(self, suffix: str, render: Callable[["Document"], bytes]) -> Path:
        """A treebank is saved over itself. No other file is written over, unless it is as we saved it."""
        if not (self.journal and self._beside):
            raise InputError("no file or lexicon was named, so there is nowhere to save; download it instead")
        with self._changing():
            content, is_in_place = render(self), self.is_saved_in_place and suffix == ".conllu"
            target = self._beside if is_in_place else self._free_name(self._beside, suffix)
            if is_in_place and _file_digest(target) != self._digest:
                raise ConflictError("the file has just been edited elsewhere; look at it, and save again")
            record = {"saved": target.name, "sha256": hashlib.sha256(content).hexdigest()}
            self.journal.append(record)  # first, so that after a crash no change is laid over itself
            with open_output(target) as stream:
                stream.write(content)
            if is_in_place:
                self.journal.rewrite([each for each in self._saves if each["saved"] != target.name])
            self._seen = self._stamps()
            self._load()
            return target

    @contextmanager
    def _changing(self) -> Iterator[None]:
        with taking_turns(self.journal.path) if self.journal else nullcontext():
            self.refresh()
            if self.problem:
                raise InputError(f"nothing is changed until this is mended: {self.problem}")
            yield

    def _commit(self, old: list[str], new: dict[str, ConlluSentence]) -> list[str]:
        start = self.index(old[0]) if old else len(self.ids)
        if self.ids[start : start + len(old)] != old:
            raise ConflictError("these sentences were changed elsewhere; they are shown as they are now")
        if self.journal:
            self.journal.append({"old": old, "new": {id: each.written() for id, each in new.items()}})
            self._seen = (self._seen[0], self._stamps()[1])
        self.versions.update(new)
        self.ids[start : start + len(old)] = new
        self.revision, self.unsaved = self.revision + 1, self.unsaved + 1
        return list(new)

    def _load(self) -> None:
        digest, records = _file_digest(self.source), self.journal.read() if self.journal else []
        (sentences, tail), taken = self._read(), set[str]()
        versions = {_new_id(sentence, taken): sentence for sentence in sentences}
        ids, unsaved = list(versions), 0
        saves = [record for record in records if "saved" in record]
        saved = [place for place, record in enumerate(records) if record.get("sha256") == digest]
        for record in records[saved[-1] if saved else 0 :]:
            if "saved" not in record:
                self._replay(record, ids, versions)
                unsaved += 1
            elif record["saved"].endswith(".conllu") and not self.is_saved_in_place:
                unsaved = 0
        self.versions.update(versions)
        self.ids, self.tail, self.unsaved, self._saves, self._digest = ids, tail, unsaved, saves, digest
        self.revision, self.problem = self.revision + 1, ""

    def _replay(self, record: Record, ids: list[str], versions: dict[str, ConlluSentence]) -> None:
        """The correction of a sentence that was also edited outside goes to the end, so that both stay."""
        source = str(self.journal and self.journal.path)
        places = [ids.index(id) for id in record["old"] if id in versions and id in ids]
        is_overtaken = len(places) < len(record["old"]) or any(
            marks.comment(versions[ids[place]], "conflict") for place in places
        )
        for place in sorted(set(places), reverse=True):
            del ids[place]
        new = {
            id: sentence
            for id, text in record["new"].items()
            for sentence in conllu.sentences([text], source)
            if id not in versions or id not in ids
        }
        for sentence in filter(marks.has_tree, new.values()):
            checked_heads(sentence, source)
            if is_overtaken:
                marks.set_comment(sentence, "conflict", "the file was edited while this was unsaved")
        versions.update(new)
        start = min(places, default=len(ids))
        ids[start:start] = new

    def _free_name(self, beside: Path, suffix: str) -> Path:
        stem = beside.stem if self.source else beside.name
        word = ".corrected" if self.source else ""
        names = (beside.with_name(f"{stem}{word}{f'-{n}' * (n > 1)}{suffix}") for n in count(1))
        return next(
            path
            for path in names
            if not path.exists() or {"saved": path.name, "sha256": _file_digest(path)} in self._saves
        )

    def _stamps(self) -> tuple[object, ...]:
        return stamps([self.source, self.journal.path if self.journal else None])


def stamps(paths: Iterable[Path | None]) -> tuple[object, ...]:
    """They change whenever one of the files does."""

    def stamp(path: Path) -> object:
        try:
            status = path.stat()
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size, status.st_ino

    return tuple(path and stamp(path) for path in paths)


def _file_digest(path: Path | None) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path and path.is_file() else ""


def _new_id(sentence: ConlluSentence, taken: set[str]) -> str:
    """Sentences that are alike are told apart by a number."""
    id = digest = hashlib.sha256(sentence.written().encode(errors="replace")).hexdigest()[:16]
    number = len(taken)
    while id in taken:
        id, number = f"{digest}-{number}", number + 1
    taken.add(id)
    return id
