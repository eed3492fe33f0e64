"""The bill of materials of an evaluated choice."""

from typing import Any

from configurator.evaluation.judging import Evaluation, known, rounded
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.results.models import GearUnit, Motor, Package, Part, Shaft
from configurator.rules.scope import GEAR, INPUT_COUPLING, MOTOR, OUTPUT_COUPLING, SLOTS

NOT_PRICED = "not priced"


def package_of(evaluation: Evaluation) -> Package:
    scope, library = evaluation.aside, evaluation.library
    fields = {slot: _part_fields(evaluation, slot) for slot in evaluation.methods}
    motor = gear = None
    if MOTOR in fields:
        rating = {
            "power_kw": scope["motor.power"],
            "speed_rpm": scope["motor.speed"],
            "poles": int(scope["motor.poles"]),
        }
        motor = Motor(**fields[MOTOR], **rating)
    if GEAR in fields:
        ratio = scope["gear.ratio"]
        version = {name: scope[f"gear.{name}"] for name in ("cooling", "output", "input", "layout")}
        nominal = int(ratio) if ratio.is_integer() else ratio
        gear = GearUnit(**fields[GEAR], **version, ratio=nominal, exact_ratio=known(scope["gear.exact_ratio"]))
    cost = round(sum(own["cost"] for own in fields.values()), 2)
    priced = library.currency == library.model_currency or evaluation.duty.states("economics.energy_price")
    return Package(
        motor=motor,
        input_coupling=Part(**fields[INPUT_COUPLING]) if INPUT_COUPLING in fields else None,
        gear_unit=gear,
        output_coupling=Part(**fields[OUTPUT_COUPLING]) if OUTPUT_COUPLING in fields else None,
        output_speed_rpm=rounded(scope["n_out"]),
        mass_kg=scope["package.mass"],
        cost=cost,
        currency=library.currency,
        lifetime_cost=round(cost + scope["energy_cost"], 2) if priced else None,
        unverified=[rule.id for rule, outcome in evaluation.outcomes if outcome.verdict == "unverified"],
    )


def _part_fields(evaluation: Evaluation, slot: int) -> dict[str, Any]:
    parts, number = evaluation.library.slots[slot], evaluation.choice[slot]
    scope, method, family = evaluation.aside, evaluation.methods[slot], parts.family(number)
    cost = known(scope[f"{SLOTS[slot]}.cost"])
    return {
        "designation": method.designation.fill(scope),
        "maker": family.manifest.maker,
        "family": family.name,
        "series": parts.options[number].series,
        "size": parts.options[number].size,
        "mass_kg": scope[f"{SLOTS[slot]}.mass"],
        "cost": cost or 0.0,
        "price_source": NOT_PRICED if cost is None else parts.price_sources[number],
        "details": method.said("details", scope),
    }


def shafts_of(evaluation: Evaluation) -> list[Shaft]:
    """The load as the checks take it, at the speeds that the shafts really turn."""
    scope = evaluation.aside
    shafts = [
        Shaft(
            name="input",
            speed_rpm=scope["n1"],
            torque_nm=rounded(TORQUE_PER_KW_AT_1_RPM * scope["P1"] / scope["n1"]),
            power_kw=rounded(scope["P1"]),
            driving_mm=known(scope["input_shaft.driving"]),
            driven_mm=known(scope["input_shaft.driven"]),
        ),
        Shaft(
            name="output",
            speed_rpm=rounded(scope["n_out"]),
            torque_nm=rounded(scope["T2"]),
            power_kw=rounded(scope["P2"]),
            driving_mm=known(scope["output_shaft.driving"]),
            driven_mm=known(scope["output_shaft.driven"]),
        ),
    ]
    return shafts if GEAR in evaluation.methods else shafts[:1]
