"""The bill of materials of an evaluated choice."""

from typing import Any

from configurator.catalog.family import Family
from configurator.catalog.pricing import LISTED, LISTED_WITH_SURCHARGE, QUOTATION
from configurator.evaluation.judging import Evaluation, known, rounded
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.results.models import GearUnit, Motor, Package, Part, Shaft
from configurator.rules.places import GEAR, MOTOR

NOT_PRICED = "not priced"


def package_of(evaluation: Evaluation) -> Package:
    """The parts with their designations, masses and prices, and the totals."""
    scope, library = evaluation.unrecorded, evaluation.library
    parts = {place: _part(evaluation, place) for place in evaluation.methods}
    cost = round(sum(part.cost for part in parts.values()), 2)
    priced = library.currency == library.price_model.currency or evaluation.duty.states("economics.energy_price")
    by_field: dict[str, Any] = {place.field: parts.get(name) for name, place in library.places.items()}
    return Package(
        **by_field,
        places=list(by_field),
        output_speed_rpm=rounded(scope["n_out"]),
        input_speed_rpm=rounded(scope["n1"]),
        run_up_time_s=known(scope["start.time"]),
        position=scope["position.as_mounted"] if GEAR in evaluation.methods else "",
        mass_kg=scope["package.mass"],
        cost=cost,
        currency=library.currency,
        lifetime_cost=round(cost + scope["energy_cost"], 2) if priced else None,
        energy_kwh_per_year=rounded(scope["energy.per_year"]),
        energy_cost_per_year=round(scope["energy.per_year"] * scope["economics.energy_price"], 2) if priced else None,
        unverified=[rule.id for rule, outcome in evaluation.outcomes if outcome.verdict == "unverified"],
        departures=list(dict.fromkeys(rule.id for rule in evaluation.departures)),
    )


def _part(evaluation: Evaluation, place: str) -> Part:
    scope, fields = evaluation.unrecorded, _part_fields(evaluation, place)
    if place == MOTOR:
        poles = int(scope["motor.poles"])
        motors, number = evaluation.library.parts_at(MOTOR), evaluation.choice[MOTOR]
        blower = motors.column("cost_with_blower").item(number) - motors.column("cost").item(number)
        blower_cost = (known(blower) or 0) if motors.has_blower(scope.inputs) and not fields["offer"] else 0
        rating = {"power_kw": scope["motor.power"], "speed_rpm": scope["motor.speed"], "poles": poles}
        return Motor(**fields, **rating, blower_cost=round(blower_cost, 2))
    if place == GEAR:
        ratio = scope["gear.ratio"]
        version = {name: scope[f"gear.{name}"] for name in ("cooling", "output", "input", "layout")}
        nominal = int(ratio) if ratio.is_integer() else ratio
        return GearUnit(**fields, **version, ratio=nominal, exact_ratio=known(scope["gear.exact_ratio"]))
    return Part(**fields)


def _part_fields(evaluation: Evaluation, place: str) -> dict[str, Any]:
    parts, number = evaluation.library.parts_at(place), evaluation.choice[place]
    scope, method, family = evaluation.unrecorded, evaluation.methods[place], parts.family(number)
    cost, source = known(scope[f"{place}.cost"]), parts.price_sources[number]
    quoted = parts.quoted_in(scope.inputs)
    offer = quoted.offers.get(number, "") if quoted else ""
    if offer:
        source = QUOTATION
    elif source == LISTED and cost != known(parts.column("cost").item(number)):
        source = LISTED_WITH_SURCHARGE
    return {
        "designation": evaluation.library.designation_of(place, scope),
        "maker": _supplier(evaluation, family),
        "family": family.name,
        "series": parts.options[number].series,
        "size": size if isinstance(size := parts.options[number].size, str) else int(size),
        "mass_kg": parts.summed("mass", scope.inputs).item(number),
        "cost": cost or 0.0,
        "price_source": NOT_PRICED if cost is None else source,
        "offer": offer,
        "details": method.remarks_for("details", scope),
        "comes_with": evaluation.library.places[host].title if (host := family.manifest.supplied_with) else "",
        "kind": parts.kind.name,
        "shaft": evaluation.library.places[place].spec.shaft,
    }


def _supplier(evaluation: Evaluation, family: Family) -> str:
    """The family's maker, or that of the part which it comes with."""
    if (place := family.manifest.supplied_with) in evaluation.methods:
        family = evaluation.library.parts_at(place).family(evaluation.choice[place])
    return family.manifest.maker


def shafts_of(evaluation: Evaluation) -> list[Shaft]:
    """The load as the checks take it, at the speeds that the shafts really turn."""
    scope = evaluation.unrecorded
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
