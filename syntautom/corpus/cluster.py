"""Runs parts on Dask. Text goes out and Parquet comes back, so a worker needs no shared disk."""

import atexit
import gc
import logging
import os
import signal
import threading
import uuid
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import dask
from distributed import Client, Future, KilledWorker, LocalCluster, WorkerPlugin, get_worker, wait

from syntautom.base.memory import tune_memory
from syntautom.corpus.inputs import InputOptions, Piece
from syntautom.errors import SyntautomError, SyntautomWarning
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.shipment import Shipment, installation

if TYPE_CHECKING:
    from syntautom.corpus.columns import Encoded

_LOOPBACK = "127.0.0.1"
_CONNECT_SECONDS = 10
_POLL_SECONDS = 5
_RESUME = "the same command will resume"
# By default Dask keeps its last thousand messages for debugging, and with them the text of as many parts.
_NO_MESSAGE_LOG = {"distributed.admin.low-level-log-length": 0}
_LOCAL = {
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
    "distributed.admin.tick.interval": "500ms",
    "distributed.admin.system-monitor.interval": "5s",
    # Dask's own low value makes the allocator hand every large buffer back to the system.
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": 1 << 24,
    "distributed.nanny.pre-spawn-environ.MALLOC_MMAP_THRESHOLD_": 1 << 22,
    "distributed.nanny.pre-spawn-environ.ARROW_DEFAULT_MEMORY_POOL": "system",
}
# Warnings are caught process-wide, so the threads of one worker take turns.
_TURN = threading.Lock()


class _Parser(WorkerPlugin):
    """Dask gives a copy to every worker, those that join later too. It keeps one pipeline warm."""

    def __init__(self, shipment: Shipment, reading: InputOptions) -> None:
        self.shipment, self.reading = shipment, reading
        self.pipeline: Pipeline | None = None

    def parse(self, pieces: list[Piece]) -> "Encoded":
        from syntautom.corpus.columns import encode

        gc.disable()  # parsing makes many objects and no cycles
        try:
            self.pipeline = self.pipeline or self._load()
            return encode(self.pipeline, pieces, self.reading)
        finally:
            gc.enable()

    def _load(self) -> Pipeline:
        if installation() != self.shipment.installation:
            cause = "this worker has another release of syntautom, or other shipped rules or lexicon"
            raise SyntautomError(cause, get_worker().address)
        with TemporaryDirectory() as folder:
            return Pipeline(self.shipment.unpack(Path(folder)))


class _Task:
    """One opaque object: Dask would search a list of arguments for other tasks."""

    def __init__(self, name: str, pieces: list[Piece]) -> None:
        self.name, self.pieces = name, pieces

    def __call__(self) -> tuple["Encoded", list[str]]:
        parser: Any = get_worker().plugins[self.name]
        with _TURN, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", SyntautomWarning)
            encoded = parser.parse(self.pieces)
        return encoded, [str(each.message) for each in caught if each.category is SyntautomWarning]


class Workers:
    def __init__(self, client: Client, name: str) -> None:
        self._client, self._name = client, name
        self._running: dict[Future[Any], list[Piece]] = {}

    def parse(self, parts: Iterable[list[Piece]]) -> Iterator[tuple[list[Piece], "Encoded"]]:
        """In the order in which they finish. Only a few parts for each worker are in memory at once."""
        for pieces in parts:
            with _explained():
                task = self._client.submit(_Task(self._name, pieces), key=f"parse-{uuid.uuid4().hex}")
                self._running[task] = pieces
            while len(self._running) > 2 * self._count():
                yield from self._finished()
        while self._running:
            yield from self._finished()

    def _count(self) -> int:
        with _explained():
            return len(self._client.nthreads())

    def _finished(self) -> Iterator[tuple[list[Piece], "Encoded"]]:
        with _explained(), suppress(TimeoutError):
            wait(list(self._running), _POLL_SECONDS, "FIRST_COMPLETED")
        done = [task for task in self._running if task.done()]
        if not done and not self._count():
            warnings.warn("the cluster has no workers; waiting for one", SyntautomWarning, stacklevel=2)
        for task in done:
            with _explained():
                encoded, messages = task.result()
                task.release()
            for message in messages:
                warnings.warn(message, SyntautomWarning, stacklevel=2)
            yield self._running.pop(task), encoded


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except SyntautomError:
        raise
    except KilledWorker:
        raise SyntautomError(f"several workers died on one part; is memory short? {_RESUME}") from None
    except (OSError, CancelledError) as error:
        raise SyntautomError(f"the Dask cluster was lost ({error}); {_RESUME}") from None
    except Exception as error:  # whatever another machine raised
        advice = "check that the scheduler and every worker have the same syntautom[corpus]"
        raise SyntautomError(f"the Dask cluster failed ({error!r}); {advice}") from None


@contextmanager
def open_workers(
    shipment: Shipment, reading: InputOptions, jobs: int, scheduler: str | None, run: str
) -> Iterator[Workers]:
    """`run` names the job, so that a resumed one replaces what a killed one left on the cluster."""
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    name = f"syntautom-{run}"
    with dask.config.set(_NO_MESSAGE_LOG), ExitStack() as stack:
        with _explained():
            cluster = scheduler or _start_local(stack, jobs)
        try:
            client = Client(cluster, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise SyntautomError(f"cannot reach a Dask scheduler: {error}", scheduler) from None
        stack.callback(_tidy, client.close)
        stack.enter_context(client.as_current())
        with _explained():
            if not scheduler:
                client.run(_set_up_local_worker)
            client.register_plugin(_Parser(shipment, reading), name)
        if scheduler:
            stack.callback(
                _tidy, lambda: client.status == "running" and client.unregister_worker_plugin(name)
            )
        yield Workers(client, name)


def _set_up_local_worker() -> None:
    # Ctrl-C reaches the workers too, but it is the driver that stops them.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tune_memory()
    atexit.register(os._exit, 0)  # freeing the caches object by object would take a second


def _tidy(step: Callable[[], object]) -> None:
    """On a busy machine a worker may not stop in the time that Dask gives it. That spoils no result."""
    with suppress(Exception):
        step()


def _start_local(stack: ExitStack, jobs: int) -> LocalCluster:
    scratch = stack.enter_context(TemporaryDirectory(prefix="syntautom-", ignore_cleanup_errors=True))
    stack.enter_context(dask.config.set({**_LOCAL, "temporary-directory": scratch}))
    cluster = LocalCluster(
        n_workers=jobs,
        threads_per_worker=1,
        host=_LOOPBACK,
        dashboard_address=None,
        # Even with no dashboard the scheduler opens an HTTP port, by default on every interface.
        scheduler_kwargs={"dashboard": False, "dashboard_address": f"{_LOOPBACK}:0"},
        memory_limit=0,
        silence_logs=logging.CRITICAL,
    )
    stack.callback(_tidy, cluster.close)
    return cluster
