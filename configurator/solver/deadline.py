"""The one deadline that covers a call: its time limit, or the moment at which nobody waits for the answer any more."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property

from configurator.errors import InputError

TIME_LIMIT_S = 60.0
_LOOK_EVERY_S = 0.05
_is_abandoned = ContextVar[Callable[[], bool] | None]("is_abandoned", default=None)


class OutOfTimeError(InputError):
    """The deadline passed before there was a package, or a proof that there is none."""


@contextmanager
def abandoned_when(is_abandoned: Callable[[], bool]) -> Iterator[None]:
    """Each deadline that is made within this block passes as soon as the function returns true."""
    token = _is_abandoned.set(is_abandoned)
    try:
        yield
    finally:
        _is_abandoned.reset(token)


class Deadline:
    """Its time runs from when it is first asked about, so that loading the data and the solver does not count."""

    def __init__(self, limit_s: float = TIME_LIMIT_S) -> None:
        self.limit_s = limit_s
        self._is_abandoned = _is_abandoned.get()

    def left_s(self) -> float:
        """The seconds that are left, which are none once it has passed."""
        if self._is_abandoned is not None and self._is_abandoned():
            return 0
        return max(self._end - time.monotonic(), 0)

    @contextmanager
    def stopping(self, stop: Callable[[], None]) -> Iterator[None]:
        """Calls `stop` if the call is abandoned during this block. That is for CP-SAT, which watches only its clock."""
        is_abandoned, is_done = self._is_abandoned, threading.Event()
        if is_abandoned is None:
            yield
            return

        def watch() -> None:
            while not is_done.wait(_LOOK_EVERY_S):
                if is_abandoned():
                    stop()

        threading.Thread(target=watch, daemon=True).start()
        try:
            yield
        finally:
            is_done.set()

    @cached_property
    def _end(self) -> float:
        return time.monotonic() + self.limit_s
