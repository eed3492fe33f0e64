"""Every package that a duty allows, by trying them all. Only the catalogue's figures come from the product."""

from bisect import bisect
from collections import defaultdict
from functools import cache
from itertools import product
from typing import NamedTuple

from tests.reference import borrowed, holding, methods, motovario, practice, running
from tests.reference.methods import Train, gearex, shafts_of, within
from tests.reference.tables import NotOfferedError

GEAR_METHODS = methods.GEAR_METHODS | borrowed.GEAR_METHODS | motovario.GEAR_METHODS
COUPLING_METHODS = {"gearex": gearex, "renold": borrowed.renold, "sibre": borrowed.renold}
COUPLING_METHODS |= {"hydrastart": borrowed.hydrastart, "quoted-fluid-coupling": borrowed.quoted_fluid}
PLACES = ("motor", "gear", "input_coupling", "output_coupling", "brake", "backstop")
TOTALS = ("cost", "whole mass")
IEC_SHAFTS = {80: 19, 90: 24, 100: 28}


class Found(NamedTuple):
    cost: float
    mass: float
    lifetime_cost: float
    miss: float
    choice: tuple  # in the order of PLACES

    @property
    def by_place(self):
        return dict(zip(PLACES, self.choice, strict=True))


@cache
def parts_of(library, kind):
    parts, found = library.parts[kind], []
    for family in parts.families:
        assert family.cells  # all at once, which is quicker than size by size
    for position, option in enumerate(parts.options[1:], 1):
        family = parts.family(position)
        part = {**option._asdict(), "number": position, "family": family.name, "method": family.manifest.method}
        for figure in family.units:
            if cells := family.cells_of(figure, option):
                part[figure] = [(c.keys[-1], c.value) for c in cells] if cells[0].keys[-1] else cells[0].value
        part["mass"] += part.get("cooling_mass", 0) + part.get("thruster_mass", 0)
        has_base = option.output in ("hollow_keyed", "shrink_disk", "hollow_splined") and option.input == "shaft"
        part["whole mass"] = part["mass"] + (round(0.35 * part["mass"], 1) if has_base else 0)
        found.append(part | {name: parts.column(name).item(position) for name in ("cost", "on_price_list")})
    return found


@cache
def gears_by_ratio(library):
    groups = defaultdict(list, {1: [None]})
    for gear in parts_of(library, "gear_unit"):
        groups[gear.get("exact_ratio") or gear["ratio"]].append(gear)
    return groups


@cache
def solid_twins(library):
    gears = parts_of(library, "gear_unit")
    return {(gear["family"], gear["series"], gear["size"]): gear for gear in gears if gear["output"] == "solid"}


def accepted(checks, strict):
    try:
        return all(check or (check is None and not strict) for check in checks)
    except NotOfferedError:
        return False


def listed(part, names):
    return names is None or part["series"] in names or part["family"] in names


def least_power(d):
    return 0 if "heating torque" in d else d.get("load.power", 0)


def motor_suits(d, motor):
    hertz = 60 if motor["speed"] * motor["poles"] > 6000 else 50
    is_current = (
        motor["family"] != "iec-motors" or motor["power"] < {2: 0.37, 4: 0.25, 6: 0.18, 8: 0.09}[motor["poles"]]
    )
    return (
        motor["power"] >= max(d.get("driver.power", 0), least_power(d) * (1 - d.get("load.speed_tolerance", 5) / 100))
        and motor["poles"] == d.get("driver.poles", motor["poles"])
        and listed(motor, d.get("require.motor_series"))
        and hertz == d.get("site.frequency", 50)
        and (is_current or motor["on_price_list"] or "require.motor_series" in d)
    )


def gear_suits(d, gear):
    overhung = ("load.transmission.element" in d and "load.transmission.own_bearings" not in d) or d.get(
        "load.radial_force"
    )
    return gear is None or (
        {gear["series"], gear["family"], gear["method"]} & set(d.get("require.series", [gear["series"]]))
        and gear["layout"] == d.get("require.layout", gear["layout"])
        and gear["output"] in d.get("require.output", ["solid"] if overhung else [gear["output"]])
        and gear["cooling"] in d.get("require.cooling", [gear["cooling"]])
        and (gear["cooling"] in ("none", "fan", "air_cooler") or d.get("site.cooling_water", False))
    )


def fit_checks(d, gear):
    """What holds of a gear unit whatever drives it."""
    if gear is None:
        return
    has_element = d.get("load.transmission.element") and not d.get("load.transmission.own_bearings")
    if gear["output"] != "solid" and not has_element:
        is_open = "load.shaft_diameter" not in d or practice.has_special_bore(d, gear)
        yield None if is_open else d["load.shaft_diameter"] in (gear["output_shaft"], gear.get("other_bore"))
    if "require.min_center_distance" in d:
        yield d["require.min_center_distance"] <= gear.get("center_distance", 0)
    for size in ("length", "width", "height"):
        if f"require.max_{size}" in d:
            yield size in gear and gear[size] <= d[f"require.max_{size}"]


def driver_shaft_of(t):
    return (
        t.motor.get("shaft") if t.motor else t.d.get("driver.shaft_diameter", IEC_SHAFTS.get(t.d.get("driver.frame")))
    )


def pair_checks(t):
    d, gear, motor = t.d, t.gear, t.motor
    if motor:
        left = practice.left_at_the_site(t)
        if t.ambient > 40 or d.get("site.altitude", 0) > 1000:
            yield within(t.drawn(t.share) * t.heat_share, motor["power"] * left, complete=False)
    if "load.power" in d and "require.motor_margin" in d:
        yield within(
            practice.power_to_cover(t) * (1 + d["require.motor_margin"] / 100),
            t.rated and t.rated * (left if motor else 1),
            complete=not motor or left == 1,
        )
    yield from (*running.starting(t, None), *running.standing_its_starts(t, None), *running.overloaded(t))
    yield from (*running.at_low_speed(t, left if motor else 1), *holding.holding(t), *running.belted(t))
    yield True if d.get("load.speed_tolerance", 5) >= t.band and not t.is_carried else None
    if "load.power" in d:
        power = d.get("driver.power", t.rated)
        drawn, most_drawn = t.drawn(t.share) * t.heat_share, t.drawn(t.fastest) * t.heat_share
        yield within(drawn, power, complete=power and most_drawn <= power * 1.000001)
    if "driver.peak_torque" in d:
        power = t.drawn(t.share) if "load.power" in d else t.p1 * 0.98
        yield within(9550 * power / t.n1 / t.belt_ratio * max(1, t.part), d["driver.peak_torque"])
    if gear is None:
        yield "load.axial_force" not in d or None
        yield not (motor and ("require.series" in d or "require.layout" in d))
        if t.overhung:
            shaft = driver_shaft_of(t) or 7 * t.input_torque ** (1 / 3)
            allowed = 0.0023 * shaft**2 * (400 / max(t.n1, 400)) ** (1 / 3)
            yield within(t.radial(t.harshest_element()), allowed, complete=False)
        return
    yield not (t.is_flanged and t.is_fluid)
    yield from GEAR_METHODS[gear["method"]](t)
    yield from (t.overspeed(), t.jam(), *t.bending())
    if not motor and "load.inertia" in d and not d.keys() & {"driver.inertia", "load.service_factor"} and t.peaks >= 5:
        yield None
    if "require.min_service_factor" in d:
        yield within(t.p * d["require.min_service_factor"], t.rating)


def coupling_choices(library, t, strict):
    d, gear, wanted = t.d, t.gear, t.d.get("require.couplings", "both")

    def fitting(*shaft):
        is_input = shaft[-1] is at_input
        is_fluid = is_input and t.is_fluid and not t.setting and wanted in ("both", "input")
        drums = {t.needs_thruster, bool(t.setting)} if is_input else {False}
        allowed = [one for one in parts_of(library, "coupling") if ("fluid" in one) == is_fluid]
        allowed = [one for one in allowed if is_fluid or listed(one, d.get("require.coupling_series"))]
        allowed = [one for one in allowed if ("brake_diameter" in one) in drums]
        return [one for one in allowed if accepted(COUPLING_METHODS[one["method"]](t, one, *shaft), strict)]

    def at_input(share):
        return 9550 * t.p1 / t.n1 * share**3

    inputs = outputs = [None]
    driver_shaft, machine_shaft = (driver_shaft_of(t), True), (d.get("load.shaft_diameter"), True)
    if t.motor and not driver_shaft[0]:
        driver_shaft = (15 + 8.7 * t.rated_torque ** (1 / 3), False)
    is_belted = "driver.transmission.element" in d
    if gear is None and wanted != "none" and not t.element and not is_belted and not t.is_rigid:
        inputs = fitting(t.input_torque, t.ta, t.n1, (driver_shaft, machine_shaft), at_input)
    if gear and wanted in ("both", "input") and gear["input"] == "shaft" and not is_belted:
        inputs = fitting(t.input_torque, t.ta, t.n1, (driver_shaft, shafts_of(t)[0]), at_input)
    if gear and wanted in ("both", "output") and gear["output"] == "solid" and not t.element and not t.is_rigid:
        peak = t.ta and max((t.least_peak or 0) * t.i * t.eta, (t.brake or 0) * t.i / t.eta, t.machine_peak or 0)
        outputs = fitting(
            max(t.t, t.t2), peak, t.n1 / t.i, (shafts_of(t)[1], machine_shaft), lambda share: t.t2 * share**2
        )
    starting = (running.starting, running.standing_its_starts)
    return [one for one in inputs if all(accepted(checks(t, one), strict) for checks in starting)], outputs


def at_every_point(by_point):
    """The parts that are in each point's list."""
    first, *others = by_point
    return [one for one in first if all(any(one is part for part in other) for other in others)]


def with_brakes(library, t, couplings, strict):
    """Each input coupling with each brake that goes with it."""
    if not t.setting:
        return [(coupling, None) for coupling in couplings]
    brakes = [one for one in parts_of(library, "brake") if accepted(holding.brake_checks(t, one), strict)]
    fitting = {id(one): [brake for brake in brakes if holding.brake_fits(brake, one)] for one in couplings}
    return [(coupling, brake) for coupling in couplings for brake in undominated(fitting[id(coupling)])]


def backstops(library, t, strict):
    if not t.has_backstop:
        return [None]
    return undominated(
        [one for one in parts_of(library, "backstop") if accepted(holding.backstop_checks(t, one), strict)]
    )


def undominated(couplings):
    """A coupling that is dearer and heavier than another that fits can be in no optimum and on no front."""
    return [
        a for a in couplings if not a or not any(b["cost"] < a["cost"] and b["mass"] < a["mass"] for b in couplings)
    ]


def practice_kept(library, d, *, strict=False):
    """Each rule of practice, from the most important down, that some package meets beside those before it.

    None if there is no package even without any.
    """

    def has_a_package(kept):
        return any(all_packages(library, d, strict=strict, kept=kept))

    if not d.get("require.practice", True):
        return ()
    if not has_a_package(()):
        return None
    if has_a_package(practice.RULES):
        return practice.RULES
    kept = ()
    for rule in practice.RULES:
        kept += (rule,) if has_a_package((*kept, rule)) else ()
    return kept


def all_packages(library, d, *, strict=False, kept=None, every_coupling=False, hopeless=lambda *figures: False):
    """`hopeless` says whether a motor and gear unit are by themselves worse than a package that is known."""
    kept = practice_kept(library, d, strict=strict) if kept is None else kept
    if kept is None:
        return
    d, points = running.points_of(d)
    annuity = sum(1.05**-year for year in range(1, 11))
    energy_price = d.get("load.hours_per_day", 24) * d.get("load.duty_cycle", 100) / 100 * 330 * 0.12 * annuity
    energy_price *= d["mean power"]
    least_energy = d.get("load.power", d.get("driver.power")) * energy_price
    wanted = d["load.speed"] * d.get("load.transmission.ratio", 1) * d.get("driver.transmission.ratio", 1)
    wanted /= 0.96 if d.get("driver.start") == "fluid_coupling" else 1
    reach = max(1, d.get("driver.max_frequency", 0) / d.get("site.frequency", 50))
    motors = [None] if "driver.speed" in d else [one for one in parts_of(library, "motor") if motor_suits(d, one)]
    if d.get("driver.cooling") == "forced" and motors != [None]:
        with_blower = library.parts["motor"].column("cost_with_blower")
        motors = [one | {"cost": with_blower.item(one["number"])} for one in motors]
    ratios = sorted(gears_by_ratio(library))

    @cache
    def gears_of(ratio):
        suitable = (gear for gear in gears_by_ratio(library)[ratio] if gear_suits(d, gear))
        return [gear for gear in suitable if accepted(fit_checks(d, gear), strict)]

    for motor in sorted(motors, key=lambda one: one and one["cost"]):
        asked = (motor["speed"] if motor else d["driver.speed"]) / wanted
        for ratio in ratios[bisect(ratios, asked / 1.2) : bisect(ratios, asked * reach * 1.2)]:
            miss = abs(asked * min(reach, max(1, ratio / asked)) / ratio - 1)
            for gear in gears_of(ratio) if within(miss * 100, d.get("load.speed_tolerance", 5)) else ():
                cost, mass = ((motor[key] if motor else 0) + (gear[key] if gear else 0) for key in TOTALS)
                if cost > d.get("require.max_cost", cost) + 1 or mass > d.get("require.max_mass", mass) + 1:
                    continue
                if hopeless(cost, mass, least_energy / (motor["efficiency"] / 100 if motor else 1)):
                    continue
                if practice.is_departed_from(kept, d, motor, gear, strict=strict):
                    continue
                t, *others = (Train(d, motor, gear, point) for point in points)
                for point in (t, *others):
                    point.solid_twin = gear and solid_twins(library).get((gear["family"], gear["series"], gear["size"]))
                if not all(accepted(pair_checks(point), strict) for point in (t, *others)):
                    continue
                if not all(accepted(practice.checks(kept, point), strict=False) for point in (t, *others)):
                    continue
                energy = (
                    t.p1 / t.imbalance / t.efficiency_ahead / (motor["efficiency"] / 100 if motor else 1) * energy_price
                )
                energy *= max(1, t.share) ** 3 if t.square_law else 1
                by_point = [coupling_choices(library, point, strict) for point in (t, *others)]
                choices = [at_every_point(shaft) for shaft in zip(*by_point, strict=True)]
                choices = practice.suitable_couplings(kept, t, *choices)
                inputs, outputs = choices if every_coupling else map(undominated, choices)
                pairs = with_brakes(library, t, choices[0] if t.setting else inputs, strict)
                fastest = max((t, *others), key=lambda point: point.n1)
                for (first, brake), second, backstop in product(pairs, outputs, backstops(library, fastest, strict)):
                    parts = (motor, gear, first, second, brake, backstop)
                    cost, mass = (round(sum(part[key] for part in parts if part), 2) for key in TOTALS)
                    if cost <= d.get("require.max_cost", cost) and mass <= d.get("require.max_mass", mass):
                        choice = tuple(part["number"] if part else 0 for part in parts)
                        yield Found(cost, mass, round(cost + energy, 2), round(miss, 9), choice)


def optimum(library, d, *, strict=False):
    order = {"cost": ("cost", "mass"), "mass": ("mass", "cost"), "lifetime_cost": ("lifetime_cost", "cost", "mass")}

    def rank(found):
        figures = (getattr(found, name) for name in order[d.get("objective", "cost")])
        return *figures, found.miss, sum(found.choice)

    def hopeless(cost, mass, energy):
        least = {"cost": cost, "mass": mass, "lifetime_cost": cost + energy}[d.get("objective", "cost")]
        return best is not None and least > rank(best)[0] + 1

    best = None
    for found in all_packages(library, d, strict=strict, hopeless=hopeless):
        best = min(filter(None, (best, found)), key=rank)
    return best


def front(library, d):
    def hopeless(cost, mass, energy):
        return any(cost >= known_cost + 1 and mass >= known_mass + 1 for known_cost, known_mass in known)

    points, known = [], set()
    for found in all_packages(library, d, hopeless=hopeless):
        if not hopeless(*found[:3]):
            known.add(found[:2])
    for cost, mass in sorted(known):
        if not points or mass < points[-1][1]:
            points.append((cost, mass))
    return points
