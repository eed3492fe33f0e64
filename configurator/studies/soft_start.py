"""Whether a gentler start would allow a smaller gear unit."""

from dataclasses import replace

from configurator.evaluation.packages import package_of
from configurator.results.models import Result
from configurator.rules.places import GEAR
from configurator.solver.problem import Problem
from configurator.solver.search import cheapest_under

_WORTH_SAYING = 0.03  # of the cost
_WELL_USED = 0.8  # no smaller unit would carry the load itself
_LOAD_CHECKS = ("gear.torque", "gear.power", "gear.thermal")


def soft_start_note(problem: Problem, result: Result) -> str | None:
    """What a limit on the starting torque would save, where the gear unit is sized for the driver's own peak."""
    package, duty = result.package, problem.duty
    if package is None or package.gear_unit is None or duty.text("driver.type") != "electric motor":
        return None
    if duty.text("driver.start") not in ("", "direct", "star_delta"):
        return None
    if package.motor is None and not (duty.states("driver.peak_torque") and duty.states("driver.power")):
        return None  # without the rating no limit follows, and without the peak there is none to lower
    uses = {check.rule: check.utilisation or 0 for check in result.checks}
    if max(uses.get(rule, 0) for rule in _LOAD_CHECKS) >= min(uses.get("gear.peak", 0), _WELL_USED):
        return None
    # A soft starter would let a hanging load sink while the voltage rises.
    way = "inverter" if duty.text("duty.start") == "inverter" or problem.constants["lifting"] else "soft_starter"
    gently = problem.library.read(duty.draft.changed({"driver.start": way, "driver.peak_torque": None}))
    gears, options = problem.library.parts_at(GEAR), problem.domains()[GEAR]
    is_smaller = (gears.column("mass") < package.gear_unit.mass_kg) & (gears.column("cost") < package.gear_unit.cost)
    smaller = {**problem.only, GEAR: options[is_smaller[options]]}
    trial = replace(problem, duty=gently, only=smaller, full_model=False)
    answer = cheapest_under(trial, (1 - _WORTH_SAYING) * package.cost)
    if answer is None or (other := package_of(answer.evaluation)).gear_unit is None:
        return None
    means = "an inverter's torque limit" if way == "inverter" else "a soft starter"
    saved = f"{package.cost - other.cost:,.0f} {package.currency}"
    return f"With {means}, {other.gear_unit.designation} would do, for {saved} less; state driver.start: {way}."
