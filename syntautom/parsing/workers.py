"""Maps a function over a stream in threads or processes, keeping the order and a bounded backlog.

The libraries for that would add a tenth to every start-up, so they are imported when they are needed.
"""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from queue import Queue
from typing import TYPE_CHECKING, Any, TypeVar

from syntautom.errors import SyntautomError, SyntautomWarning

if TYPE_CHECKING:
    from concurrent.futures import Future

Task = TypeVar("Task")
Result = TypeVar("Result")

_function: Callable[[Any], Any]  # in a worker


def map_in_threads(function: Callable[[Task], Result], tasks: Iterable[Task], jobs: int) -> Iterator[Result]:
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(jobs)
    try:
        yield from _in_order(lambda task: pool.submit(function, task), tasks, jobs)
    finally:
        pool.shutdown(cancel_futures=True)


def map_in_processes(
    function: Callable[[Task], Result], tasks: Iterable[Task], jobs: int
) -> Iterator[Result]:
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    # A fork shares the loaded model; elsewhere it is unsafe, and each worker loads its own.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(jobs, context, _start, (function,))
    try:
        pool.submit(int).result()  # forks before any other thread exists
        for result, messages in _in_order(lambda task: pool.submit(_run, task), tasks, jobs):
            for message in messages:
                warnings.warn(message, SyntautomWarning, stacklevel=2)
            yield result
    except BrokenProcessPool:
        raise SyntautomError("a worker process was killed; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _in_order(
    submit: Callable[[Task], "Future[Result]"], tasks: Iterable[Task], jobs: int
) -> Iterator[Result]:
    backlog: Queue[Future[Result] | BaseException | None] = Queue(3 * jobs)

    def feed() -> None:
        """In a thread of its own, so that finished work is printed while the input pauses."""
        try:
            for task in tasks:
                backlog.put(submit(task))
            backlog.put(None)
        except BaseException as error:
            backlog.put(error)

    threading.Thread(target=feed, daemon=True).start()
    while (waiting := backlog.get()) is not None:
        if isinstance(waiting, BaseException):
            raise waiting
        yield waiting.result()


def _start(function: Callable[[Any], Any]) -> None:
    global _function
    _function = function
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a fork inherits the command line's handler
    threading.Thread(target=_follow_parent, daemon=True).start()


def _follow_parent() -> None:
    import multiprocessing

    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _run(task: object) -> tuple[Any, list[str]]:
    with warnings.catch_warnings(record=True) as caught:
        return _function(task), [str(warning.message) for warning in caught]
