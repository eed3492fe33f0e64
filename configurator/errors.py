"""Bad input: where it is, what is wrong, and what to do."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Fault:
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class InputError(ValueError):
    """Everything that is wrong with an input; `faults` holds one entry for each thing."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BadValueError(ValueError):
    """A value is wrong; whoever knows its place turns this into a fault."""


def error_at(place: Place | str, message: str) -> InputError:
    return InputError([Fault(Place(place) if isinstance(place, str) else place, message)])


@contextmanager
def located(place: Place | str, subject: str = "") -> Iterator[None]:
    try:
        yield
    except BadValueError as error:
        raise error_at(place, f"{subject} {error}".strip()) from None


class Faults:
    """Gathers faults so that the user sees them all at once."""

    def __init__(self, found: Iterable[Fault] = ()) -> None:
        self.found = list(found)

    def add(self, place: Place, message: str) -> None:
        self.found.append(Fault(place, message))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found.extend(error.faults)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(sorted(self.found, key=lambda fault: (fault.place.file, fault.place.line or 0)))


def quoted(text: object) -> str:
    """User text for a message: short, on one line, and free of terminal controls."""
    shown = "".join(char if char.isprintable() else " " for char in str(text)[:81])
    return f'"{shown}"' if len(shown) <= 80 else f'"{shown[:77]}..."'


def listed(words: Iterable[str], last: str = "or") -> str:
    *first, final = words
    return f"{', '.join(first)} {last} {final}" if first else final
