"""Fits Python's memory to the word caches. It changes the whole process, so only our own call it."""

import gc


def tune_memory() -> None:
    """The caches hold many objects and no cycles.

    Huge pages for them cost more to clear than they save, at least in a virtual machine.
    """
    gc.set_threshold(2_000_000, 50, 1000)
