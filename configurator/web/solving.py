"""Solving for a request: in one of a few threads, and only while the browser waits for the answer."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from flask import request

from configurator.solver.deadline import abandoned_when

Answer = TypeVar("Answer")
# Each thread that has solved keeps its memory for the next time, so a few do all the solving.
_SOLVERS = ThreadPoolExecutor(3, thread_name_prefix="solver")


def while_awaited(work: Callable[[], Answer]) -> Answer:
    """Returns what the work gives. Its deadline passes as soon as the present request is dropped."""
    is_dropped = request.environ.get("waitress.client_disconnected", lambda: False)

    def run() -> Answer:
        with abandoned_when(is_dropped):
            return work()

    return _SOLVERS.submit(run).result()
