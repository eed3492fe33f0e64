"""Ratings that are printed at a few speeds, read at any speed."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.cells import UNKNOWN
from configurator.catalog.index import Cells, speed_of

Between = Literal["interpolate", "lower"]
Edge = Literal["not_offered", "hold", "proportional"]
Floats = NDArray[np.float64]
_NEAR = 1e-9  # a speed this close to a printed one is that speed
_ANY_SPEED = (0.0,)  # the speeds of a figure that is given without one


class Block(NamedTuple):
    """The curves that are printed at the same speeds."""

    speeds: tuple[float, ...]
    values: Floats  # a row for each curve; NaN at a dash


class Points(NamedTuple):
    """One figure of some options. Row 0 stands for no curve, and the blocks' rows follow it in order."""

    rows: NDArray[np.intp]  # of each option
    blocks: list[Block]
    published: NDArray[np.bool_]  # by row. A dash is published too: it says "not offered"

    def least(self) -> Floats:
        """Returns each option's lowest value."""
        return self._by_option([np.fmin.reduce(block.values, axis=1) for block in self.blocks])

    def most(self) -> Floats:
        """Returns each option's highest value."""
        return self._by_option([np.fmax.reduce(block.values, axis=1) for block in self.blocks])

    def last_speed(self) -> Floats:
        """Returns the highest speed at which each option has a value."""
        rated = (np.where(block.values > 0, block.speeds, 0).max(axis=1) for block in self.blocks)
        return self._by_option([np.where(speeds > 0, speeds, math.nan) for speeds in rated])

    def first_speed(self) -> Floats:
        """Returns the lowest speed at which each option has a value, if it has one against speed."""
        rated = (np.where(block.values > 0, block.speeds, math.inf).min(axis=1) for block in self.blocks)
        return self._by_option([np.where((speeds > 0) & (speeds < math.inf), speeds, math.nan) for speeds in rated])

    def last_dash(self) -> Floats:
        """Returns the speed of the first dash beyond each option's values."""
        speeds = []
        for block in self.blocks:
            is_beyond = np.cumsum(block.values[:, ::-1] > 0, axis=1)[:, ::-1] == 0
            speeds.append(np.fmin.reduce(np.where(is_beyond, block.speeds, math.nan), axis=1))
        return self._by_option(speeds)

    def _by_option(self, by_block: list[Floats]) -> Floats:
        values: Floats = np.concatenate([[math.nan], *by_block])[self.rows]
        return values


def no_points(count: int) -> Points:
    """Returns the points of options that have no curve."""
    return Points(np.zeros(count, np.intp), [], np.array([False]))


def points_of(found: Sequence[Cells | None]) -> Points:
    """Returns the points of each option's cells."""
    by_speeds: dict[tuple[float, ...], list[Cells]] = defaultdict(list)
    for cells in {id(cells): cells for cells in found if cells}.values():
        by_speeds[tuple(map(speed_of, cells))].append(cells)
    curves = [cells for group in by_speeds.values() for cells in group]
    row_of = {id(cells): row for row, cells in enumerate(curves, 1)}
    blocks = [
        Block(speeds, np.array([[cell.value for cell in cells] for cells in group], float))
        for speeds, group in by_speeds.items()
    ]
    published = [False, *(any(cell.printed != UNKNOWN for cell in cells) for cells in curves)]
    return Points(np.array([row_of.get(id(cells), 0) for cells in found], np.intp), blocks, np.array(published))


def joined(all_points: Sequence[Points]) -> Points:
    """Returns the points of several sets of options, one after another."""
    rows, before = [], 0
    for points in all_points:
        rows.append(np.where(points.rows > 0, points.rows + before, 0))
        before += len(points.published) - 1
    published = np.concatenate([[False], *(points.published[1:] for points in all_points)])
    return Points(np.concatenate(rows), [block for points in all_points for block in points.blocks], published)


class Curve:
    """One figure of every option, as straight pieces between its printed speeds."""

    def __init__(self, points: Points, between: Between, below: Edge, above: Edge) -> None:
        self.published = points.published[points.rows]
        self._grid = _edges(sorted({speed for block in points.blocks for speed in block.speeds}))
        inside = np.concatenate([self._grid[:1] / 2, (self._grid[:-1] + self._grid[1:]) / 2, self._grid[-1:] * 2])
        # By block and stretch of the grid: which of a curve's pieces holds there.
        self._piece_at = np.zeros((len(points.blocks) + 1, len(self._grid) + 1), np.intp)
        lines, block_of_row, widths = [np.full((2, 1), math.nan)], [0], [1]
        for number, block in enumerate(points.blocks, 1):
            pieces = _pieces(block, between, below, above)
            if block.speeds != _ANY_SPEED:
                self._piece_at[number] = _edges(block.speeds).searchsorted(inside)
            lines.append(pieces.reshape(2, -1))
            block_of_row += [number] * len(block.values)
            widths += [pieces.shape[2]] * len(block.values)
        self._intercepts, self._slopes = np.concatenate(lines, axis=1)
        self._blocks = np.array(block_of_row)[points.rows]
        self._firsts = np.concatenate([[0], np.cumsum(widths)])[points.rows]
        self._varies = np.array(widths)[points.rows] > 1

    def fixed(self, options: Any) -> Any:
        """Returns the figure of the options if none of them has it against speed, and otherwise None."""
        return None if self._varies[options].any() else self._intercepts[self._firsts[options]]

    def at(self, options: Any, speed_rpm: Any) -> Any:
        """Returns the figure of the options at the speeds, which broadcast against each other.

        It is NaN at a dash, outside the table, and where nothing is published.
        """
        stretches = self._blocks[options] * self._piece_at.shape[1] + self._grid.searchsorted(speed_rpm)
        pieces = self._firsts[options] + self._piece_at.take(stretches)
        return self._intercepts.take(pieces) + self._slopes.take(pieces) * speed_rpm


def _edges(speeds: Sequence[float]) -> Floats:
    return np.array([speed * (1 + side) for speed in speeds for side in (-_NEAR, _NEAR)])


def _pieces(block: Block, between: Between, below: Edge, above: Edge) -> Floats:
    """Returns the intercepts and the slopes of each curve: below the table, then at and after each point in turn."""
    speeds, values = np.array(block.speeds), block.values
    if block.speeds == _ANY_SPEED:
        return np.stack([values, np.zeros_like(values)])
    pieces = np.zeros((2, len(values), 2 * len(speeds) + 1))
    pieces[0, :, 1::2] = values
    if between == "interpolate":
        pieces[1, :, 2:-1:2] = slopes = np.diff(values) / np.diff(speeds)
        pieces[0, :, 2:-1:2] = values[:, :-1] - slopes * speeds[:-1]
    else:
        pieces[0, :, 2:-1:2] = np.minimum(values[:, :-1], values[:, 1:])
    for end, edge in ((0, below), (-1, above)):
        if edge == "proportional":
            pieces[1, :, end] = values[:, end] / speeds[end]
        else:
            pieces[0, :, end] = values[:, end] if edge == "hold" else math.nan
    return pieces
