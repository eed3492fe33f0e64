"""Solving drives in this process, in worker processes, or on a Dask cluster, with results in input order."""

import atexit
import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Any

from configurator.errors import InputError, error_at
from configurator.library import Library, load_library
from configurator.lists.bundle import Bundle, finish_with
from configurator.lists.equipment import Drive
from configurator.lists.rows import Finished, RowOptions, finish

CHUNK = 15
MOST_WORKERS = 61  # the most that Windows can wait for
_CONNECT_S = 10
Sources = tuple[Sequence[Path], Path | None]  # catalogue folders and price list


def cores() -> int:
    """Returns the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_process(library: Library, drives: Iterable[Drive], options: RowOptions) -> Iterator[Finished]:
    """Yields the finished rows, solving one drive at a time in this process."""
    for drive in drives:
        yield from finish(library, [drive], options)


def _in_order(submit: Callable[[list[Drive]], Any], drives: Iterable[Drive], ahead: int) -> Iterator[Finished]:
    """Only so many chunks are under way, so memory does not grow with the list."""
    remaining, running = iter(drives), deque[Any]()
    while chunk := list(islice(remaining, CHUNK)):
        running.append(submit(chunk))
        if len(running) > ahead:
            yield from running.popleft().result()
    while running:
        yield from running.popleft().result()


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.set_threshold(100_000)  # as in the command's own process
    atexit.register(gc.freeze)

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()


def _work(sources: Sources, version: str, drives: list[Drive], options: RowOptions) -> list[Finished]:
    if (library := load_library(*sources)).version != version:
        raise error_at("batch", "a catalogue or the price list changed during the run.")
    return finish(library, drives, options)


def _warm_up(sources: Sources) -> None:
    import_module("configurator.studies.selection")
    load_library(*sources)


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def started_pool(workers: int, sources: Sources) -> Iterator[ProcessPoolExecutor | None]:
    """Gives a pool whose workers load while this process does, or None for one worker, which is this process."""
    if workers == 1:
        yield None
        return
    # Spawned on every system, so that Linux runs what Windows and macOS run.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        with _ctrl_c_held():  # the workers inherit this, until they can ignore Ctrl-C themselves
            for _ in range(workers):
                pool.submit(_warm_up, sources)
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def in_pool(
    pool: Executor, workers: int, sources: Sources, version: str, drives: Iterable[Drive], options: RowOptions
) -> Iterator[Finished]:
    """Yields the finished rows in input order, solving them in the pool's processes."""
    try:
        yield from _in_order(lambda chunk: pool.submit(_work, sources, version, chunk, options), drives, 8 * workers)
    except BrokenExecutor:
        raise error_at("batch", "a worker process was killed, perhaps for want of memory.") from None


def on_cluster(bundle: Bundle, drives: Iterable[Drive], options: RowOptions, address: str) -> Iterator[Finished]:
    """Yields the finished rows in input order, solving them on the Dask cluster at the address."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise error_at("--scheduler", 'Dask is not installed. In the checkout, run: pip install ".[dask]"') from None
    try:
        with Client(address, timeout=_CONNECT_S, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=3 * _CONNECT_S)
            ahead = 8 * sum(client.nthreads().values())
            shared = client.submit(Bundle.itself, bundle)  # sent once, and sent again if its worker dies
            yield from _in_order(
                lambda chunk: client.submit(finish_with, shared, chunk, options, pure=False), drives, ahead
            )
    except (OSError, ValueError, ImportError, KilledWorker, CancelledError) as error:
        if isinstance(error, InputError):
            raise
        needs = "It needs a running scheduler, and workers that have this version installed."
        raise error_at("--scheduler", f"the cluster at {address} failed ({error}). {needs}") from None
