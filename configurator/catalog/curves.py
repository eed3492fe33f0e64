"""Ratings that are printed at a few speeds, read at any speed."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.cells import UNKNOWN
from configurator.catalog.index import Cells, speed_of

Between = Literal["interpolate", "lower"]
Edge = Literal["not_offered", "hold", "proportional"]
_NEAR = 1e-9  # a speed this close to a printed one is that speed


class Curve:
    """One figure of every option, as straight pieces between the speeds that occur in any of them."""

    def __init__(self, found: Sequence[Cells | None], between: Between, below: Edge, above: Edge) -> None:
        numbers: dict[int, int] = {id(None): 0}
        distinct: list[list[tuple[float, float]]] = [[]]
        published = [False]  # a dash is published too: it says "not offered"
        for cells in found:
            if cells and id(cells) not in numbers:
                numbers[id(cells)] = len(distinct)
                published.append(any(cell.printed != UNKNOWN for cell in cells))
                distinct.append([(speed_of(c), c.value if isinstance(c.value, float) else math.nan) for c in cells])
        self._rows = np.array([numbers[id(cells)] for cells in found], dtype=np.intp)
        self.published = np.array(published)[self._rows]
        speeds = {x for points in distinct for x, _ in points}
        self._grid = np.array(sorted(x * (1 + side) for x in speeds for side in (-_NEAR, _NEAR)))
        inside = np.concatenate([self._grid[:1] / 2, (self._grid[:-1] + self._grid[1:]) / 2, self._grid[-1:] * 2])
        self._pieces = np.full((2, len(distinct), len(self._grid) + 1), np.nan)
        positions: dict[tuple[float, ...], NDArray[np.intp]] = {}
        for row, points in enumerate(distinct[1:], 1):
            printed_speeds = tuple(x for x, _ in points)
            if printed_speeds not in positions:
                edges = [x * (1 + side) for x in printed_speeds for side in (-_NEAR, _NEAR)]
                positions[printed_speeds] = np.searchsorted(edges, inside)
            self._pieces[:, row] = np.array(_pieces(points, between, below, above))[positions[printed_speeds]].T

    def at(self, options: Any, speed_rpm: Any) -> Any:
        """Returns the figure of the options at the speeds, which broadcast against each other.

        It is NaN at a dash, outside the table, and where nothing is published.
        """
        cells = self._rows[options] * self._pieces.shape[2] + self._grid.searchsorted(speed_rpm)
        return self._pieces[0].take(cells) + self._pieces[1].take(cells) * speed_rpm


def _pieces(points: list[tuple[float, float]], between: Between, below: Edge, above: Edge) -> list[tuple[float, float]]:
    """Returns the intercept and slope below the table, then at and after each point in turn."""

    def edge(how: Edge, x: float, y: float) -> tuple[float, float]:
        if how == "hold":
            return y, 0
        return (0, y / x) if how == "proportional" else (math.nan, 0)

    pieces = [edge(below, *points[0])]
    for (x0, y0), (x1, y1) in pairwise(points):
        slope = (y1 - y0) / (x1 - x0)
        pieces += [
            (y0, 0),
            (y0 - slope * x0, slope) if between == "interpolate" or slope != slope else (min(y0, y1), 0),
        ]
    return [*pieces, (points[-1][1], 0), edge(above, *points[-1])]
