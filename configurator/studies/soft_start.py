"""Whether a gentler start would allow a smaller gear unit."""

from dataclasses import replace

from configurator.evaluation.packages import package_of
from configurator.results.models import Result
from configurator.solver.problem import Problem
from configurator.solver.search import search

_PEAK = "gear.peak"
_LOAD = ("gear.torque", "gear.power", "gear.thermal")


def soft_start_note(problem: Problem, result: Result) -> str | None:
    """What a soft starter would save, where a picked motor's own peak is what the gear unit is sized for."""
    package, duty = result.package, problem.duty
    if package is None or package.motor is None or package.gear_unit is None or duty.states("driver.peak_torque"):
        return None
    uses = {check.rule: check.utilisation or 0 for check in result.checks}
    if duty.text("duty.start") not in ("direct", "star_delta") or uses.get(_PEAK, 0) <= max(
        uses.get(rule, 0) for rule in _LOAD
    ):
        return None
    softly = problem.library.read(duty.draft.changed({"driver.start": "soft_starter"}))
    answer = search(replace(problem, duty=softly, full_model=False))
    other = answer and package_of(answer.evaluation)
    if (
        not other
        or not other.gear_unit
        or other.gear_unit.mass_kg >= package.gear_unit.mass_kg
        or other.cost >= package.cost
    ):
        return None
    saved = f"{package.cost - other.cost:,.0f} {package.currency}"
    return f"With a soft starter, {other.gear_unit.designation} would do, for {saved} less; see driver.start."
