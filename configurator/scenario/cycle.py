"""What a timed cycle comes to: its starts, its ramps, and its mean torques."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from configurator.scenario.points import Point, StatedPoint

_SHARE_OF_A_MOVE = 1 / 3  # spent running up, where nothing else is said


class Cycle(NamedTuple):
    """The points in their order, with None for each pause. The last is followed by the first."""

    steps: list[Point | None]
    whole_time: float  # with the pauses; NaN if the points have no times
    in_seconds: bool

    @classmethod
    def of(cls, stated: Sequence[StatedPoint], points: Sequence[Point]) -> "Cycle":
        """Returns the cycle of the points stated; `points` are those of them at which the machine runs."""
        if not stated:
            return cls(list(points), math.nan, in_seconds=False)
        running = iter(points)
        steps = [next(running) if point.figures else None for point in stated]
        return cls(steps, sum(point.time for point in stated), stated[0].time_unit == "s")

    @property
    def points(self) -> list[Point]:
        """Returns the points at which the machine runs."""
        return [step for step in self.steps if step is not None]

    @property
    def running_time(self) -> float:
        """Returns the time without the pauses."""
        return sum(point.time for point in self.points)

    @property
    def after_pauses(self) -> list[Point]:
        """Returns the points that start from rest, if their times are known in seconds."""
        pairs = zip([self.steps[-1], *self.steps], self.steps, strict=False)
        return [step for before, step in pairs if before is None and step is not None and self.in_seconds]

    @property
    def starts_per_hour(self) -> float:
        """Returns the starts of a machine that repeats the cycle, which is NaN if it never stops."""
        return 3600 * len(self.after_pauses) / self.whole_time if self.after_pauses else math.nan

    @property
    def usual_run_up_s(self) -> float:
        """Returns a third of the shortest move that starts from rest, or NaN if there is none."""
        return _SHARE_OF_A_MOVE * min((point.time for point in self.after_pauses), default=math.nan)

    def ramps(self, inertia: float, run_up_s: float) -> list[Point]:
        """Returns each change of speed as a point, at the pace of the run-up to the top speed."""
        if not self.in_seconds or not inertia / run_up_s > 0:
            return []
        top_rpm, ramps = max(point.speed_rpm for point in self.points), []
        inertial_nm = inertia * top_rpm * math.pi / 30 / run_up_s
        for before, after in zip([self.steps[-1], *self.steps], self.steps, strict=False):
            start_rpm, end_rpm = (0 if step is None else step.speed_rpm for step in (before, after))
            load_nm = max((step.torque_nm for step in (before, after) if step is not None), default=0)
            torque_nm = load_nm + inertial_nm if end_rpm > start_rpm else max(inertial_nm - load_nm, 0)
            time = run_up_s * abs(end_rpm - start_rpm) / top_rpm
            if time > 0:
                ramps.append(Point((start_rpm + end_rpm) / 2, torque_nm, math.nan, time))
        return ramps


def equivalent_torque_nm(points: Sequence[Point], exponent: float, ramps: Sequence[Point] = ()) -> float:
    """T = (Σ n t T^p / Σ n t)^(1/p): each torque counts by the revolutions made under it. Ramps only add damage.

    >>> round(equivalent_torque_nm([Point(10, 150, 0, 0.2), Point(20, 82, 0, 3), Point(10, 130, 0, 0.3)], 3), 1)
    89.4
    """
    loads = [*points, *ramps]
    greatest = max(point.torque_nm for point in loads)
    damage = sum(point.speed_rpm * point.time * (point.torque_nm / greatest) ** exponent for point in loads)
    return float(greatest * (damage / sum(point.speed_rpm * point.time for point in points)) ** (1 / exponent))


def rms_torque_nm(points: Sequence[Point], ramps: Sequence[Point] = ()) -> float:
    """T = √(Σ t T² / Σ t), over the running time. Ramps only add heat.

    >>> rms_torque_nm([Point(10, 100, 0, 1), Point(10, 700, 0, 1)])
    500.0
    """
    heat = sum(point.time * point.torque_nm**2 for point in (*points, *ramps))
    return math.sqrt(heat / sum(point.time for point in points))


def spectrum_class(points: Sequence[Point]) -> str:
    """Returns Q1 to Q4 by km = Σ (T / T_max)³ t / Σ t, after FEM 1.001; nothing if the points have no times."""
    greatest = max(point.torque_nm for point in points)
    km = sum(point.time * (point.torque_nm / greatest) ** 3 for point in points) / sum(point.time for point in points)
    return "" if math.isnan(km) else f"Q{1 + sum(km > bound for bound in (0.125, 0.25, 0.5))}"
