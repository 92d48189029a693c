"""Opens the output so that a file is either written whole or left as it was."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from importlib import import_module
from itertools import count
from pathlib import Path
from typing import BinaryIO

from syntautom.errors import InputError


@contextmanager
def open_output(path: str | Path | None, inputs: Iterable[str | Path] = ()) -> Iterator[BinaryIO]:
    """A binary stream to `path`, or to standard output for None or "-". An input "-" is standard input."""
    to_standard = path is None or path == "-"
    name = "<stdout>" if to_standard else str(path)
    try:
        existing = _status(sys.stdout) if to_standard else _status(name)
        if existing and stat.S_ISREG(existing.st_mode):
            for source in inputs:
                read = _status(sys.stdin if source == "-" else os.fspath(source))
                if read and os.path.samestat(read, existing):
                    raise InputError("the output is also an input; choose another name for it", name)
        if to_standard:
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif existing and (not stat.S_ISREG(existing.st_mode) or _is_descriptor(name)):
            with open(name, "ab") as stream:
                yield stream
        else:
            with _replacing(name, existing) as replacement:
                yield replacement
    except BrokenPipeError:
        raise
    except OSError as error:
        if to_standard:
            raise
        raise InputError(f"cannot write: {error.strerror or error}", name) from None


@contextmanager
def packing(stream: BinaryIO, suffix: str) -> Iterator[BinaryIO]:
    """Compresses what is written, if the suffix is `.xz`, `.bz2` or `.gz`."""
    # Python may be built without any of these.
    if suffix == ".gz":
        packed = import_module("gzip").GzipFile("", "wb", fileobj=stream, mtime=0)
    elif suffix in (".xz", ".bz2"):
        packed = import_module("lzma" if suffix == ".xz" else "bz2").open(stream, "wb")
    else:
        packed = nullcontext(stream)
    with packed as opened:
        yield opened


def _status(file: object) -> os.stat_result | None:
    try:
        return os.stat(file) if isinstance(file, str) else os.fstat(file.fileno())  # type: ignore[attr-defined]
    except (OSError, ValueError, AttributeError):
        return None


def _is_descriptor(name: str) -> bool:
    """A name such as /dev/stdout stands for an open stream even when that leads to an ordinary file."""
    name = os.path.abspath(name)
    return name in ("/dev/stdout", "/dev/stderr") or name.startswith(("/dev/fd/", "/proc/self/fd/"))


@contextmanager
def _replacing(name: str, existing: os.stat_result | None) -> Iterator[BinaryIO]:
    if not os.path.basename(name):
        raise InputError("expected the name of a file to write", name)
    if existing and not os.access(name, os.W_OK):
        raise InputError("cannot write: Permission denied", name)
    target = Path(os.path.realpath(name))  # a symbolic link stays one
    for attempt in count():
        draft = target.with_name(f".{target.name[:40]}.{os.getpid()}-{attempt}.part")
        if not os.path.lexists(draft):
            break
    try:
        with draft.open("xb") as stream:
            if existing:
                draft.chmod(stat.S_IMODE(existing.st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())  # some file systems report a full disk only here
        draft.replace(target)
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise
