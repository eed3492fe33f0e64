"""Arguments that several functions share."""

from collections.abc import Iterable

from configurator.errors import error_at
from configurator.library import FilePath

Catalogs = FilePath | Iterable[FilePath]


def within(option: str, value: float, low: float, high: float) -> None:
    """Raises an input error that names the option if its value is out of range."""
    if not low <= value <= high:
        raise error_at(option, f"{value:g} is out of range. Give a figure from {low:g} to {high:g}.")
