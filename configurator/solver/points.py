"""A rule at several operating points, brought down to the point that is worst for each combination of parts.

The points lie along an axis of their own, ahead of those of the places. A package meets a rule at every point just when
it meets it at its worst one, so the model is no larger than that for one point.
"""

from collections.abc import Sequence
from functools import reduce
from operator import and_
from typing import Any

import numpy as np

from configurator.rules.scope import Scope
from configurator.scenario.duty import Duty, inputs_at
from configurator.scenario.points import Point

_FEW_POINTS = 5


def leading_points(duty: Duty) -> list[Point]:
    """All the points if they are few; else that of greatest power, and those with an extreme torque or speed.

    A model starts with these, and takes in any other at which a solution fails.
    """
    points = duty.distinct_points
    if len(points) <= _FEW_POINTS:
        return points
    extremes = [
        points[0],
        max(points, key=lambda point: (point.torque_nm, -point.speed_rpm)),
        max(points, key=lambda point: (point.speed_rpm, point.torque_nm)),
        min(points, key=lambda point: (point.speed_rpm, -point.torque_nm)),
    ]
    return [point for point in points if point in extremes]


def at_points(scope: Scope, points: Sequence[Point], place_count: int) -> Scope:
    """The scope with these points along a first axis. It is the scope itself where that is at the one point already."""
    if len(points) < 2 and all(_is_the_scopes(point, scope) for point in points):
        return scope
    shape = [-1] + [1] * place_count
    return scope.at_point({key: values.reshape(shape) for key, values in inputs_at(points).items()})


def _is_the_scopes(point: Point, scope: Scope) -> bool:
    return repr((point.speed_rpm, point.torque_nm)) == repr((scope["duty.speed"], scope["duty.torque"]))


def at_any_point(marks: Any, place_count: int) -> Any:
    """Where something is marked at one point at least."""
    return marks.any(axis=0) if _varies(marks, place_count) else marks


def _varies(figures: Any, place_count: int) -> bool:
    return type(figures) is np.ndarray and figures.ndim > place_count


def at_worst_point(capacity: Any, demand: Any, where: Sequence[Any], place_count: int) -> tuple[Any, Any, list[Any]]:
    """Capacity and demand at the point that leaves least to spare, of those at which the conditions hold."""
    conditions = [condition for condition in where if not _varies(condition, place_count)]
    by_point = [condition for condition in where if _varies(condition, place_count)]
    counts = reduce(and_, by_point, True)
    if by_point:
        conditions.append(at_any_point(counts, place_count))
    capacity_varies, demand_varies = _varies(capacity, place_count), _varies(demand, place_count)
    if capacity_varies and demand_varies:
        spare = np.where(counts, capacity - demand, np.iinfo(np.int64).max)
        worst = spare.argmin(axis=0)[None]
        capacity, demand = (
            np.take_along_axis(np.broadcast_to(side, spare.shape), worst, axis=0)[0] for side in (capacity, demand)
        )
    elif capacity_varies:
        capacity = np.where(counts, capacity, capacity.max()).min(axis=0)
    elif demand_varies:
        demand = np.where(counts, demand, demand.min()).max(axis=0)
    return capacity, demand, conditions
