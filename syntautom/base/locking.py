"""Makes the processes that edit one file take turns."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


@contextmanager
def taking_turns(path: Path) -> Iterator[None]:
    """The lock is not on the file, which an edit replaces. It must not be taken twice for one folder."""
    target = Path(os.path.realpath(path))
    with ExitStack() as stack:
        with suppress(OSError):  # some network drives have no locks; the edit is still atomic there
            if sys.platform == "win32":
                from filelock import FileLock

                if target.parent.is_dir():  # which the lock would otherwise make
                    stack.enter_context(FileLock(target.with_name(f".{target.name}.lock")))
            else:
                import fcntl

                folder = os.open(target.parent, os.O_RDONLY)
                stack.callback(os.close, folder)
                fcntl.flock(folder, fcntl.LOCK_EX)
        yield
