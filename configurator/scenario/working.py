"""A line of the calculation that is settled before any part is chosen."""

from typing import NamedTuple


class Working(NamedTuple):
    symbol: str
    title: str
    value: float
    unit: str = ""
    formula: str = ""  # in the symbols of the lines before it; none for a figure that is stated or assumed
    source: str = ""
    key: str = ""  # of the scenario, where the line gives its value
