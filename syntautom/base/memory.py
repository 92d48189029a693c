"""Fits Python's memory to the word caches and the tables."""

import gc
import mmap
from collections.abc import Iterator
from contextlib import contextmanager, suppress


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


def table_memory(size: int) -> memoryview:
    """Zeros, for a table that is read at random, which is much faster on huge pages."""
    if not hasattr(mmap, "MADV_HUGEPAGE") or size <= 0:
        return memoryview(bytearray(max(size, 0)))
    memory = mmap.mmap(-1, size, mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS)
    with suppress(OSError):
        memory.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(memory)
