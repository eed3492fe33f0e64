"""Each spare's price, shared out among the drives that could use it: the multipliers of a Lagrangian relaxation.

However the prices are shared out, no plant costs less than each drive's cheapest package with its shares added, less
what the shares overpay. Good shares make that bound nearly the optimum, and point to the parts of a good plan. They
are found by the volume algorithm (Barahona and Anbil, 2000), and any others would only give a weaker bound.
"""

import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.solver.plant.candidates import NO_TYPE, Candidates, Stock
from configurator.solver.plant.package_table import PackageTable
from configurator.solver.problem import Floats

_PATIENCE = 20  # steps without a gain, after which they are made shorter
_LEAST_STRIDE = 1e-5
_CLOSE_ENOUGH = 1e-5  # of a plant's cost
_MEMORY = (0.1, 0.01)  # the weight of the latest choice in the mean choice, at the first step and the last


class Shares(NamedTuple):
    """By drive, and then by place and option. All is in hundredths."""

    shares: dict[Candidates, dict[str, NDArray[np.int64]]]
    regrets: dict[Candidates, dict[str, Floats]]  # a part's cost, its share, and what no drive pays of its spare
    least: dict[Candidates, float]  # the cheapest package with its shares
    overpaid: int
    usage: Floats  # by type: how often some drive took it, on the way to these shares

    @property
    def estimate(self) -> float:
        """The bound that the shares promise."""
        return sum(self.least.values()) - self.overpaid

    def stock_for(self, group: Sequence[Candidates], stock: Stock) -> Stock:
        """The stock as some drives would see it together: at their shares, and all that no drive pays."""
        unpaid = np.maximum(stock.costs - self._paid_by(list(self.shares), stock), 0)
        return stock._replace(costs=self._paid_by(group, stock) + unpaid)

    def _paid_by(self, group: Sequence[Candidates], stock: Stock) -> NDArray[np.int64]:
        paid = np.zeros(len(stock.costs), np.int64)
        for drive in group:
            for place, shares in self.shares[drive].items():
                np.add.at(paid, drive.types[place], shares)
        return paid


def shared_out(drives: Sequence[Candidates], stock: Stock, known_cost: float, steps: int, deadline: float) -> Shares:
    """Good shares. `known_cost` is that of some plant, and `deadline` a reading of `time.monotonic`."""
    table = PackageTable(drives)
    types, type_count = table.types, len(stock.costs)
    # A step is in proportion to a part's price, so that a coupling's share settles as soon as a gear unit's.
    scales = np.where(types == NO_TYPE, 0, np.maximum(stock.costs, table.costs_by_type(type_count) / 100)[types])

    def bound_at(shares: Floats) -> tuple[float, Floats, Floats]:
        least, chosen = table.cheapest(table.costs + shares)
        paid = np.bincount(types, shares, type_count)
        is_stocked = stock.worth_stocking(paid)
        return least.sum() - (paid - stock.costs)[is_stocked].sum(), chosen, chosen - is_stocked[types]

    shares = stock.costs[types] / np.bincount(types)[types]
    bound, usage, direction = bound_at(shares)
    stride, idle = 0.1, 0
    for memory in np.geomspace(*_MEMORY, steps).tolist():
        step = np.where((shares > 0) | (direction > 0), scales * direction, 0)
        is_settled = stride < _LEAST_STRIDE or abs(known_cost - bound) <= _CLOSE_ENOUGH * known_cost
        if is_settled or not (slope := np.sum(step * direction)) > 0 or time.monotonic() > deadline:
            break
        trial = np.maximum(shares + step * stride * (max(known_cost, 1.02 * bound) - bound) / slope, 0)
        value, chosen, gradient = bound_at(trial)
        direction += memory * (gradient - direction)
        usage += memory * (chosen - usage)
        if value > bound:
            bound, shares, idle = value, trial, 0
            if np.sum(step * gradient) > 0:
                stride = min(2, 1.1 * stride)
        elif (idle := idle + 1) == _PATIENCE:
            stride, idle = stride * 0.66, 0
    return _in_whole_hundredths(table, stock, np.floor(shares), usage)


def _in_whole_hundredths(table: PackageTable, stock: Stock, shares: Floats, usage: Floats) -> Shares:
    paid = np.bincount(table.types, shares, len(stock.costs))
    overpaid = int((paid - stock.costs)[stock.worth_stocking(paid)].sum())
    # One package can hold a type at several places, and pays for its spare once.
    unpaid = np.maximum(stock.costs - paid, 0)[table.types] / table.places_of_its_type()
    least, _ = table.cheapest(table.costs + shares)
    usage_by_type = np.zeros(len(stock.costs))
    np.maximum.at(usage_by_type, table.types, usage)
    return Shares(
        shares=table.by_drive(shares.astype(np.int64)),
        regrets=table.by_drive(table.costs + shares + unpaid),
        least=dict(zip(table.drives, least.tolist(), strict=True)),
        overpaid=overpaid,
        usage=usage_by_type,
    )
