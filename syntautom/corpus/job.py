"""The parsing job: decides what is left to do, and stores each part as it comes back.

Only this process writes to the folder, under a lock, and each file appears whole or not at all. So the
parts that exist are the whole record of progress.
"""

import hashlib
import json
import shutil
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple, Protocol

from filelock import FileLock, Timeout

from syntautom.base.output import open_output
from syntautom.corpus import index, inputs, store
from syntautom.corpus.cluster import open_workers
from syntautom.corpus.database import row_count
from syntautom.corpus.inputs import InputFile, InputOptions
from syntautom.corpus.store import IDS_IN_SOURCE, TABLES, Manifest, Part, Source
from syntautom.errors import InputError, SyntautomWarning
from syntautom.parsing.pipeline import Pipeline, Settings
from syntautom.parsing.shipment import gather
from syntautom.reading.decoding import check_encoding
from syntautom.reading.likeness import Likeness

_LOCK = ".lock"
_OF_INPUT = ("--input", "--encoding", "--text-field", "corpus import")
_DRAFTS = ".*.part"


class Job(NamedTuple):
    inputs: Sequence[str]
    folder: Path
    settings: Settings
    reading: InputOptions
    jobs: int
    scheduler: str | None
    redo: bool
    adds: bool = False  # the inputs go after those that the corpus has


class Progress(Protocol):
    def checked(self, source: Source, done: int, files: int) -> None: ...
    def begin(self, characters: int) -> None: ...
    def skipped(self, characters: int) -> None: ...
    def parsed(self, characters: int, tokens: int) -> None: ...
    def counting(self) -> None: ...


def run_job(job: Job, progress: Progress) -> Manifest:
    folder, reading = job.folder, job.reading
    segmenter = Pipeline(job.settings).segmenter  # a fault in the user's files is reported under their names
    shipment = gather(job.settings)
    settings = shipment.fingerprint() | {
        "--input": reading.kind,
        "--encoding": check_encoding(reading.encoding) if reading.encoding else "",
        "--text-field": reading.text_field,
        "corpus import": "True" * reading.keeps_trees,
    }
    paths = inputs.find_files(job.inputs, folder)
    with _locked(folder):
        old = store.load_manifest(folder) if (folder / store.MANIFEST).exists() else None
        if old and job.redo:
            _warn_of_dropped(old, paths)
        old = _to_add_to(old, settings, folder) if job.adds else _with_same_settings(old, settings, job)
        stored = old.sources[: old.unfinished_from or None] if old and job.adds else []
        files, likeness = [InputFile("", source, None) for source in stored], Likeness()
        digests = {source.sha256 for source in stored}
        for place, path in enumerate(paths, 1):
            known = old.sources[len(files)] if old and len(files) < len(old.sources) else None
            file = inputs.survey(path, reading, known, segmenter, likeness)
            progress.checked(file.source, place, len(paths))
            if file.source.sha256 and file.source.sha256 in digests:
                warnings.warn(f"{file.source.name} is in the corpus already", SyntautomWarning, stacklevel=2)
            else:
                files.append(file)
        manifest = Manifest(old.settings if old else settings, [file.source for file in files])
        manifest.unfinished_from = len(stored)
        if not any(file.source.sha256 for file in files[len(stored) :] or files):
            raise InputError("none of the input can be opened")
        done = _sound_parts(folder, _changed_sources(old, manifest, job)) if old else []
        if old and old.complete and job.adds and len(done) != old.parts:
            raise InputError("the corpus has lost files; run the command that made it again", str(folder))
        finished = old and old.complete and old.sources == manifest.sources and old.parts == len(done)
        if old and finished and index.is_sound(folder):
            return old
        # Stale parts go before the manifest that would vouch for them is written.
        _remove_all_but(folder, done)
        manifest.save(folder)
        for table in TABLES:
            (folder / table).mkdir(exist_ok=True)
        characters = sum(file.source.characters for file in files if file.path)
        progress.begin(characters)
        parts = inputs.pack(inputs.cut(files, reading, segmenter), characters, done, progress.skipped)
        if first := next(parts, None):
            run = hashlib.sha256(json.dumps([str(folder.resolve()), settings]).encode()).hexdigest()[:16]
            with open_workers(shipment, reading, job.jobs, job.scheduler, run) as workers:
                for pieces, encoded in workers.parse(chain([first], parts)):
                    span = Part(pieces[0].first_id, pieces[-1].end_id)
                    for table in TABLES:
                        with open_output(span.path(folder, table)) as stream:
                            stream.write(getattr(encoded, table))
                    progress.parsed(sum(len(piece.block.text) for piece in pieces), encoded.token_count)
        progress.counting()
        index.finish(folder, manifest, job.jobs)
        return manifest


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The system drops the lock when the process dies, however it dies."""
    if folder.exists() and not folder.is_dir():
        raise InputError("expected a folder to write the corpus to, not a file", str(folder))
    folder.mkdir(parents=True, exist_ok=True)
    own = {folder / _LOCK, *folder.glob(f".{store.MANIFEST}.*.part")}
    if set(folder.iterdir()) - own and not (folder / store.MANIFEST).exists():
        raise InputError("the folder holds other files and no corpus; choose an empty one", str(folder))
    try:
        held = FileLock(folder / _LOCK).acquire(timeout=0)
    except Timeout:
        raise InputError("another run is writing to this folder", str(folder)) from None
    with held:
        yield


def _to_add_to(old: Manifest | None, settings: dict[str, str], folder: Path) -> Manifest:
    if old is None or not old.complete and not old.unfinished_from:
        raise InputError("expected a finished corpus to add to; `corpus parse` makes one", str(folder))
    names = [
        name for name in settings if name not in _OF_INPUT and old.settings.get(name, "") != settings[name]
    ]
    if names:
        message = f"the new files are parsed under other settings than the old: {'; '.join(names)}"
        warnings.warn(message, SyntautomWarning, stacklevel=2)
    return old


def _with_same_settings(old: Manifest | None, settings: dict[str, str], job: Job) -> Manifest | None:
    """The earlier run, if its parts may be kept."""
    if old is None or all(old.settings.get(name, "") == value for name, value in settings.items()):
        return old
    if not job.redo and store.spans(job.folder, "sentences"):
        changed = "; ".join(name for name, value in settings.items() if old.settings.get(name, "") != value)
        advice = "add --redo to parse everything again, or choose another folder"
        raise InputError(f"changed since this corpus was begun: {changed}; {advice}", str(job.folder))
    return None


def _warn_of_dropped(old: Manifest, paths: Sequence[str]) -> None:
    names = {Path(path).name for path in paths}
    if gone := [
        source.name for source in old.sources if source.characters and Path(source.name).name not in names
    ]:
        listed = ", ".join(gone[:3]) + f" and {len(gone) - 3:,} more" * (len(gone) > 3)
        message = (
            f"--redo drops {listed} from the corpus, as they are not named; `corpus add` keeps old files"
        )
        warnings.warn(message, SyntautomWarning, stacklevel=2)


def _changed_sources(old: Manifest, new: Manifest, job: Job) -> set[int]:
    """A file that was reported may be mended freely. Any other change needs the user's word."""
    changed = set()
    for number, (was, now) in enumerate(zip_longest(old.sources, new.sources)):
        if was and now and replace(was, problem=now.problem) == now:
            continue
        changed.add(number)
        if (
            job.redo
            or job.adds
            and old.complete
            or (was and was.problem and (not now or was.name == now.name or not was.sha256))
        ):
            continue
        if was and now and Path(was.name).name != Path(now.name).name:
            what = f"{now.name} stands where {was.name} stood"
        else:
            what = f"{(now or was).name} {'is new' if not was else 'differs' if now else 'is gone'}"
        advice = "--redo parses again what has changed and drops what is gone; `corpus add` appends"
        raise InputError(f"the input has changed: {what}; {advice}", str(job.folder))
    return changed


def _sound_parts(folder: Path, changed: set[int]) -> list[Part]:
    return [
        span
        for span in store.spans(folder, "sentences")
        if changed.isdisjoint(range(span.start // IDS_IN_SOURCE, span.end // IDS_IN_SOURCE + 1))
        and all(row_count(span.path(folder, table)) is not None for table in TABLES)
    ]


def _remove_all_but(folder: Path, kept: Sequence[Part]) -> None:
    # Deleting comes first, as a full disk may need it. Queries notice the missing index meanwhile.
    for path in [*index.paths(folder), *folder.glob(_DRAFTS)]:
        path.unlink(missing_ok=True)
    shutil.rmtree(folder / index.SPILL, ignore_errors=True)
    for table in TABLES:
        for span in set(store.spans(folder, table)).difference(kept):
            span.path(folder, table).unlink()
        for path in (folder / table).glob(_DRAFTS):
            path.unlink()
