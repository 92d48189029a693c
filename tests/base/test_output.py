"""Output is written whole or not at all."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from syntautom.base.output import open_output
from syntautom.errors import InputError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def old(tmp_path: Path) -> Path:
    (tmp_path / "out.txt").write_bytes(b"old")
    return tmp_path / "out.txt"


@posix_only
def test_file_is_replaced_at_the_end_through_a_link(old: Path) -> None:
    old.chmod(0o600)
    (link := old.with_name("link")).symlink_to(old)
    with open_output(link) as stream:
        stream.write(b"new")
        stream.flush()
        assert old.read_bytes() == b"old"
    assert (old.read_bytes(), old.stat().st_mode & 0o777) == (b"new", 0o600)
    assert link.is_symlink() and sorted(old.parent.iterdir()) == [link, old]


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "No space left"), InputError)],
)
def test_failure_leaves_the_old_file(old: Path, failure: BaseException, raised: type[BaseException]) -> None:
    with pytest.raises(raised), open_output(old) as stream:
        stream.write(b"half")
        raise failure
    assert (list(old.parent.iterdir()), old.read_bytes()) == ([old], b"old")


def test_input_is_never_overwritten(old: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (other_name := old.with_name("same.txt")).hardlink_to(old)
    with old.open() as redirected:
        monkeypatch.setattr(sys, "stdin", redirected)
        for source in (old, other_name, "-"):
            with pytest.raises(InputError, match="also an input"), open_output(old, [source]):
                pass
    assert old.read_bytes() == b"old"


def test_unwritable_place_is_named(tmp_path: Path) -> None:
    for path in (tmp_path, tmp_path / "no folder" / "out.txt"):
        with pytest.raises(InputError, match="cannot write") as caught, open_output(path):
            pass
        assert caught.value.file == str(path)


@posix_only
def test_fifo_is_written_in_place(tmp_path: Path) -> None:
    os.mkfifo(fifo := tmp_path / "fifo")
    with open(os.open(fifo, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        with open_output(fifo) as stream:
            stream.write(b"new")
        assert reader.read() == b"new" and fifo.is_fifo()


@posix_only
@pytest.mark.parametrize("path", [None, "-", "/dev/stdout"])
def test_standard_output_is_appended_to(old: Path, path: str | None) -> None:
    code = f"from syntautom.base.output import *\nwith open_output({path!r}) as s: s.write(b'new')"
    with old.open("ab") as redirected:
        subprocess.run([sys.executable, "-c", code], stdout=redirected, check=True)
    assert old.read_bytes() == b"oldnew"
