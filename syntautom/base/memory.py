"""Fits Python's memory to the word caches."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


def tune_memory() -> None:
    """The caches hold many objects and no cycles. It changes the whole process, so only our own call it.

    Huge pages for them cost more to clear than they save, at least in a virtual machine.
    """
    gc.set_threshold(2_000_000, 50, 1000)


@contextmanager
def no_collection() -> Iterator[None]:
    """For building many objects that all stay: looking for cycles among them would double the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
