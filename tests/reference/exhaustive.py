"""Every package that a duty allows, by trying them all. Only the catalogue's figures come from the product."""

from collections import defaultdict
from functools import cache
from itertools import product
from typing import NamedTuple

from tests.reference.methods import GEAR_METHODS, Train, gearex, shafts_of, within
from tests.reference.tables import NotOfferedError, number, step_up


class Found(NamedTuple):
    cost: float
    mass: float
    lifetime_cost: float
    miss: float
    choice: tuple  # motor, gear unit, input coupling, output coupling

    @property
    def by_place(self):
        return dict(zip(("motor", "gear", "input_coupling", "output_coupling"), self.choice, strict=True))


@cache
def parts_of(library, kind):
    parts, found = library.parts[kind], []
    for position, option in enumerate(parts.options[1:], 1):
        family = parts.family(position)
        part = {**option._asdict(), "number": position, "family": family.name, "method": family.manifest.method}
        for figure in family.units:
            if cells := family.cells_of(figure, option):
                part[figure] = [(c.keys[-1], c.value) for c in cells] if cells[0].keys[-1] else cells[0].value
        part["mass"] += part.get("cooling_mass", 0)
        found.append(part | {"cost": float(parts.column("cost")[position])})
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


def pair_checks(t):
    d, gear, motor = t.d, t.gear, t.motor
    if motor:
        yield motor["power"] >= d.get("driver.power", 0) and motor["poles"] == d.get("driver.poles", motor["poles"])
        yield listed(motor, d.get("require.motor_series"))
        if t.ambient > 40 or d.get("site.altitude", 0) > 1000:
            altitude, ambient = (
                step_up(d.get("site.altitude", 0), range(1000, 4500, 500)),
                step_up(t.ambient, range(40, 65, 5)),
            )
            left = number("every-motor", "derating", (altitude,), ambient)
            yield within(t.drawn(t.share), motor["power"] * left, complete=False)
    yield True if d.get("load.speed_tolerance", 5) >= t.band else None
    if "load.power" in d:
        power = d.get("driver.power", t.rated)
        yield within(t.drawn(t.share), power, complete=power and t.drawn(t.fastest) <= power * 1.000001)
    if "driver.peak_torque" in d:
        yield within(9550 * (t.drawn(t.share) if "load.power" in d else t.p1 * 0.98) / t.n1, d["driver.peak_torque"])
    if gear is None:
        yield not (motor and ("require.series" in d or "require.layout" in d))
        if t.overhung:
            shaft = motor["shaft"] if motor else d.get("driver.shaft_diameter", 7 * t.input_torque ** (1 / 3))
            allowed = 0.0023 * shaft**2 * (400 / max(t.n1, 400)) ** (1 / 3)
            yield within(t.radial(t.hg_element()), allowed, complete=False)
        return
    yield bool({gear["series"], gear["family"], gear["method"]} & set(d.get("require.series", [gear["series"]])))
    yield gear["layout"] == d.get("require.layout", gear["layout"])
    yield gear["output"] in d.get("require.output", ["solid"] if t.overhung else [gear["output"]])
    yield gear["cooling"] in d.get("require.cooling", [gear["cooling"]])
    yield "coil" not in gear["cooling"] or d.get("site.cooling_water", False)
    if gear["output"] != "solid" and not t.element:
        yield d["load.shaft_diameter"] == gear["output_shaft"] if "load.shaft_diameter" in d else None
    if "require.min_center_distance" in d:
        yield d["require.min_center_distance"] <= gear.get("center_distance", 0)
    for size in ("length", "width", "height"):
        if f"require.max_{size}" in d:
            yield size in gear and gear[size] <= d[f"require.max_{size}"]
    yield from GEAR_METHODS[gear["method"]](t)
    yield t.overspeed()
    if not motor and "load.inertia" in d and not d.keys() & {"driver.inertia", "load.service_factor"} and t.peaks >= 5:
        yield None
    if "require.min_service_factor" in d:
        yield within(t.p * d["require.min_service_factor"], t.rating)


def coupling_choices(library, t, strict):
    d, gear, wanted = t.d, t.gear, t.d.get("require.couplings", "both")
    driver_shaft = t.motor["shaft"] if t.motor else d.get("driver.shaft_diameter")

    def fitting(*shaft):
        allowed = [one for one in parts_of(library, "coupling") if listed(one, d.get("require.coupling_series"))]
        return [one for one in allowed if accepted(gearex(t, one, *shaft), strict)]

    def at_input(share):
        return 9550 * t.p1 / t.n1 * share**3

    inputs = outputs = [None]
    driver_shaft, machine_shaft = (driver_shaft, True), (d.get("load.shaft_diameter"), True)
    if gear is None and wanted != "none" and not t.element:
        inputs = fitting(t.input_torque, t.ta, t.n1, (driver_shaft, machine_shaft), at_input)
    if gear and wanted in ("both", "input") and gear["input"] == "shaft":
        inputs = fitting(t.input_torque, t.ta, t.n1, (driver_shaft, shafts_of(t)[0]), at_input)
    if gear and wanted in ("both", "output") and gear["output"] == "solid" and not t.element:
        peak = t.ta and max((t.least_peak or 0) * t.i * t.eta, (t.brake or 0) * t.i / t.eta)
        outputs = fitting(t.t, peak, t.n1 / t.i, (shafts_of(t)[1], machine_shaft), lambda share: t.t2 * share**2)
    return inputs, outputs


def undominated(couplings):
    """A coupling that is dearer and heavier than another that fits can be in no optimum and on no front."""
    return [
        a for a in couplings if not a or not any(b["cost"] < a["cost"] and b["mass"] < a["mass"] for b in couplings)
    ]


def all_packages(library, d, *, strict=False, every_coupling=False):
    annuity = sum(1.05**-year for year in range(1, 11))
    energy_price = d.get("load.hours_per_day", 24) * d.get("load.duty_cycle", 100) / 100 * 330 * 0.12 * annuity
    wanted = d["load.speed"] * d.get("load.transmission.ratio", 1)
    for motor in [None] if "driver.speed" in d else parts_of(library, "motor"):
        for ratio, gears in gears_by_ratio(library).items():
            miss = abs((motor["speed"] if motor else d["driver.speed"]) / ratio / wanted - 1)
            for gear in gears if within(miss * 100, d.get("load.speed_tolerance", 5)) else ():
                t = Train(d, motor, gear)
                t.solid_twin = gear and solid_twins(library).get((gear["family"], gear["series"], gear["size"]))
                if not accepted(pair_checks(t), strict):
                    continue
                energy = t.p1 / (motor["efficiency"] / 100 if motor else 1) * energy_price
                choices = coupling_choices(library, t, strict)
                for couplings in product(*(choices if every_coupling else map(undominated, choices))):
                    parts = (motor, gear, *couplings)
                    cost, mass = (round(sum(part[key] for part in parts if part), 2) for key in ("cost", "mass"))
                    if cost <= d.get("require.max_cost", cost) and mass <= d.get("require.max_mass", mass):
                        choice = tuple(part["number"] if part else 0 for part in parts)
                        yield Found(cost, mass, round(cost + energy, 2), round(miss, 9), choice)


def optimum(library, d, *, strict=False):
    order = {"cost": ("cost", "mass"), "mass": ("mass", "cost"), "lifetime_cost": ("lifetime_cost", "cost", "mass")}

    def rank(found):
        figures = (getattr(found, name) for name in order[d.get("objective", "cost")])
        return *figures, found.miss, sum(found.choice)

    return min(all_packages(library, d, strict=strict), key=rank, default=None)


def front(library, d):
    points = []
    for cost, mass in sorted({found[:2] for found in all_packages(library, d)}):
        if not points or mass < points[-1][1]:
            points.append((cost, mass))
    return points
