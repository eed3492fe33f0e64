"""Each maker's method in plain floats, one package at a time.

A check yields True (pass), False (fail) or None (unverified). `d` is a flat scenario in the keys' own units.
"""

import math
from contextlib import suppress
from typing import NamedTuple

from tests.reference.tables import NotOfferedError, application, cell, line, number, rows, step_up

PEAK_LIMITS = {"inverter": 1.5, "soft_starter": 1.8, "fluid_coupling": 2}


def within(demand, capacity, *, complete=True):
    if demand is None or capacity is None:
        return None
    return False if demand > capacity * (1 + 1e-9) + 1e-9 else True if complete else None


def rated_at(points, speed):
    return points[0][1] * speed / points[0][0] if speed < points[0][0] and points[0][1] else line(speed, points)


def overhung_at(points, speed):
    if not points:
        return None
    value = dict(points)[step_up(speed, [x for x, _ in points])]
    if value is None:
        raise NotOfferedError
    return value


def held(points, speed, *, lower=False):
    """A figure that keeps its last value beyond its table: interpolated, or the lower of its neighbours."""
    if not isinstance(points, list):
        return points
    speed = min(max(speed, points[0][0]), points[-1][0])
    if lower or len(points) == 1:
        return min([y for x, y in points if x <= speed][-1], next(y for x, y in points if x >= speed))
    return line(speed, points)


def needs_a_thruster(d):
    """Where the package has a brake at all."""
    crane_class = d.get("load.crane_class", "Q0-U0")
    is_harsh = (
        int(crane_class[1]) + int(crane_class[4]) - 2 >= 7
        or application(d.get("load.application", ""))["danger_to_life"]
    )
    return bool(is_harsh) or "driver.transmission.element" in d or d.get("driver.start") == "fluid_coupling"


class Point(NamedTuple):
    """At the machine's shaft, of one drive."""

    speed: float
    power: float | None
    time: float | None = None

    @property
    def torque(self):
        return 9550 * self.power / self.speed


class Train:
    """What follows from the duty, the driver and the gear unit, at one operating point."""

    def __init__(self, d, motor, gear, point):
        self.d, self.motor, self.gear = d, motor, gear
        self.app = application(d.get("load.application", ""))
        self.square_law = self.app["group"] == "centrifugal" or self.app["torque_law"] == "square"
        self.more_when_fast = self.square_law or self.app["torque_law"] == "either"
        self.imbalance = 1.1 if d.get("driver.count", 1) > 1 and point.power else 1
        self.hangs = self.app["process"] == "hoist" or self.app["group"] == "lift"
        self._speeds(point)
        self._loads(point)
        self._peaks()
        self._conditions()

    def _speeds(self, point):
        d, gear = self.d, self.gear
        self.rated_speed = self.motor["speed"] if self.motor else d["driver.speed"]
        self.belt_ratio = d.get("driver.transmission.ratio", 1)
        self.i = (gear.get("exact_ratio") or gear["ratio"]) if gear else 1
        self.reduction = self.i * self.belt_ratio
        self.n2 = point.speed * d.get("load.transmission.ratio", 1)
        self.speed_share = point.speed / d["load.speed"]
        self.reach = max(1, d.get("driver.max_frequency", 0) / d.get("site.frequency", 50))
        boost = min(self.reach, max(1, self.reduction * self.n2 / self.speed_share / self.rated_speed))
        self.part = self.speed_share * boost  # of the driver's rated speed
        self.is_fluid = d.get("driver.start") == "fluid_coupling"
        self.n1 = self.rated_speed * self.part * (0.96 if self.is_fluid else 1) / self.belt_ratio

    def _loads(self, point):
        d, gear = self.d, self.gear
        self.rated = self.motor["power"] if self.motor else d.get("driver.power")
        self.rated_torque = self.rated and 9550 * self.rated / self.rated_speed
        self.power_here = self.rated and self.rated * (min(1, self.part) if self.speed_share < 1 else 1)
        self.belt_efficiency = d.get("driver.transmission.efficiency", 100) / 100
        self.efficiency_ahead = self.belt_efficiency * (0.96 if self.is_fluid else 1)
        self.eta = held(gear["efficiency"] if gear else 100, self.n1) / 100
        torque = gear and gear.get("torque")
        self.least_torque = min(value for _, value in torque) if isinstance(torque, list) else torque
        efficiency = d.get("load.transmission.efficiency", 100) / 100
        self.to_output = 1 / efficiency / d.get("load.transmission.ratio", 1)
        self.p1 = d.get("driver.power", 0) * self.efficiency_ahead
        if point.power:
            self.p1 = point.power * self.imbalance / efficiency / self.eta
        self.is_main = point.power == d.get("load.power")
        self.t2 = 9550 * self.p1 * self.eta / self.n2
        self.top_torque = d["most torque"] * self.to_output * self.imbalance if point.power else self.t2
        self.p, self.is_cycle = self.p1, d.get("require.rate_on") == "equivalent"
        if d.get("equivalent torque", 0) > 1.000001 * d.get("most torque", 0):
            self.p *= d["equivalent torque"] / d["most torque"]
        elif self.is_cycle:
            self.p *= min(1, d["equivalent torque"] / point.torque)
        if d.get("require.rate_on") == "driver":
            self.p = max(self.p, self.power_here)
        self.heat_share = max(1, d.get("rms torque", 0) / d.get("most torque", 1))
        if "heating torque" in d:
            self.heat_share = d["heating torque"] / point.torque
        self.t = self.t2 * self.p / self.p1
        running = 9550 * self.p1 / self.n1
        self.input_torque = self.rated_torque * self.belt_ratio if self.rated else running
        if self.is_cycle:
            self.input_torque = max(self.input_torque, running)

    def _peaks(self):
        d, motor = self.d, self.motor
        peak, limit = d.get("driver.peak_torque"), PEAK_LIMITS.get(d["stated start"])
        if motor and peak is None:
            peak = self.rated_torque * min(max(motor["start_ratio"], motor["breakdown_ratio"]), limit or 99)
        elif peak is None and limit and self.rated:
            peak = self.rated_torque * limit
        self.driver_peak, self.peak = peak, peak and peak * self.belt_ratio
        self.least_peak = self.peak or (self.rated and self.rated_torque * self.belt_ratio)
        ratio = d.get("load.transmission.ratio", 1)
        self.inertia = d["load.inertia"] * self.to_output / ratio if "load.inertia" in d else None
        self.start_asked = "load.breakaway_torque" in d or "load.run_up_time" in d or d["stated start"]
        share = float(d["load.breakaway_torque"][:-1]) / 100 if "load.breakaway_torque" in d else not self.square_law
        share = max(share, bool(self.app["process"]))
        if self.app["starts_hard"] and motor and not d.keys() & {"load.breakaway_torque", "load.peak_torque"}:
            share = 1.5
        self.breakaway = self.top_torque * share if share and "load.power" in d else None
        self.accelerating = None
        if self.inertia and "load.run_up_time" in d:
            pace = d["load.speed"] * ratio * math.pi / 30 / d["load.run_up_time"]
            self.accelerating = self.top_torque + self.inertia * pace * self.imbalance
        self._brake()
        peaks = [self.top_torque * float(d["load.peak_torque"][:-1]) / 100] if "load.peak_torque" in d else []
        if self.peak is None and (self.start_asked or self.is_cycle):
            peaks += [self.breakaway, self.accelerating, self.top_torque]
        self.machine_peak = max(filter(None, peaks), default=None)
        peaks = (self.least_peak, self.brake, self.machine_peak and self.machine_peak / self.i / self.eta)
        self.ta = max((x for x in peaks if x is not None), default=None)
        self.is_gearmotor = self.is_flanged and "driver.peak_torque" not in d
        self.peak_is_known = self.peak is not None or self.is_gearmotor
        if self.is_gearmotor:
            self.ta = max(self.brake or 0, self._taken_by_the_machine())

    def _taken_by_the_machine(self):
        """At the input of a gearmotor."""
        peaks = (self.machine_peak, self.breakaway, self.accelerating, self.top_torque)
        taken, running = max(filter(None, peaks)) / self.i / self.eta, self.top_torque / self.i / self.eta
        if self.inertia and self.rated and "load.power" in self.d and self.d["stated start"] != "inverter":
            starting = self.rated_torque * (self.motor["start_ratio"] if self.motor else 3.3)
            load = self.inertia / self.i**2
            share = load / (load + self.driver_inertia())
            taken = max(taken, running + max(0, min(starting, self.driver_peak or starting) - running) * share)
        return taken

    def jam(self):
        """Whether the stalled motor is within the gear unit's peak limit, where the peak check leaves it out."""
        d = self.d
        can_jam = self.app["can_jam"] if "load.application" in d else d.get("load.load_class") != "uniform"
        if not can_jam or not (self.is_gearmotor or d.get("driver.start") == "soft_starter"):
            return True
        share = min(self.motor["breakdown_ratio"] if self.motor else 3.3, 1.5 if d["stated start"] == "inverter" else 9)
        return (self.rated and self.peak_use * self.rated_torque * self.belt_ratio * share / self.ta <= 1) or None

    def _brake(self):
        d, is_hoist = self.d, self.app["process"] == "hoist"
        self.reversing = d.get("load.reversing", self.app["reversing"] == "yes")
        needed = 1.5 * self.top_torque / self.i
        if self.app["must_stop"] and not is_hoist and self.accelerating:
            inertia = self.driver_inertia() + self.gear_inertia() + self.inertia / self.reduction**2 / self.eta
            pace = self.rated_speed * self.reach / 9.55 / d["load.run_up_time"]
            needed = max(needed, inertia * pace * self.belt_ratio)
        must_be_held = self.app["must_stop"] or (self.app["runs_back"] and self.reversing)
        self.is_flanged = bool(self.gear) and self.gear["input"] != "shaft"
        self.setting = needed if self.is_flanged else max(needed, 50)
        if not self.motor or not must_be_held or "driver.brake_torque" in d:
            self.setting = None
        self.needs_thruster = bool(self.setting) and needs_a_thruster(d)
        self.brake_needed, self.brake = needed, self.setting or (needed if self.app["must_stop"] else None)
        if "driver.brake_torque" in d:
            self.brake = d["driver.brake_torque"] * self.belt_ratio
        self.has_backstop = bool(self.app["runs_back"]) and not self.reversing

    def holds_the_load(self, *, is_input):
        """Whether the load hangs on the coupling at that shaft."""
        if not is_input:
            return self.hangs or bool(self.app["runs_back"])
        is_braked = self.setting or "driver.brake_torque" in self.d
        return self.hangs or bool(self.app["runs_back"] and self.reversing and is_braked)

    def driver_inertia(self):
        return self.motor["inertia"] if self.motor else self.d.get("driver.inertia", 0)

    def gear_inertia(self):
        if self.gear and self.gear.get("rotor_inertia", 0) > 0:
            return self.gear["rotor_inertia"] / self.belt_ratio**2
        return self.driver_inertia() / 5 if self.gear else 0

    def _conditions(self):
        d, gear = self.d, self.gear
        self.hours, self.ambient = d.get("load.hours_per_day", 24), d.get("site.ambient", 30)
        self.peaks = max(d.get("load.starts_per_hour", 1), d.get("load.peaks_per_hour", 0))
        self.crane = "load.crane_class" in d or self.app["group"] == "crane"
        self.is_crane = self.crane and ("load.application" not in d or self.app["group"] in ("crane", "lift"))
        cycle = d.get("load.duty_cycle", 100)
        self.short_runs = self.hours <= 3 or cycle <= min(50, 300 * d.get("load.starts_per_hour", 1))
        self.driver = d.get("driver.type", "electric motor")
        self.f2 = {"multi-cylinder engine": 1.25, "single-cylinder engine": 1.5}.get(self.driver, 1)
        self.element = None if d.get("load.transmission.own_bearings") else d.get("load.transmission.element")
        self.overhung = bool(self.element or d.get("load.radial_force"))
        of_the_joint = ("load.radial_force", "load.axial", "load.misal", "load.transmission", "require.coupling")
        self.is_carried = bool(self.app["loads_shaft"] and self.app["upright"] and d.get("require.practice", True))
        self.is_carried &= not any(key.startswith(of_the_joint) for key in d)
        has_forces = d.get("load.radial_force") or d.get("load.axial_force")
        self.is_rigid = not self.element and bool(has_forces or self.is_carried)
        self.offset = d.get("load.radial_offset", 0)
        self.mounting = d.get("require.mounting", "horizontal")
        self.confined = d.get("site.location") == "confined"
        self.lifting = self.crane or self.app["group"] == "lift"
        self.reliability = d.get("load.reliability_factor", 1.2 if "load.crane_class" in d else 1)
        if self.app["danger_to_life"]:
            self.reliability = max(self.reliability, 1.6)
        self.band = 0 if not gear or gear.get("exact_ratio") else gear.get("ratio_tolerance", 3)
        self.band += 2 * self.is_fluid
        self.share = self.n1 / self.i / self.n2
        self.slowest, self.fastest = self.share / (1 + self.band / 100), self.share / (1 - self.band / 100)
        self.repeated = []  # what gear.overspeed repeats: the use, whether it is a power, and the verdict

    def drawn(self, share):
        return self.p1 * (max(share, share**3) if self.more_when_fast else share) / self.efficiency_ahead

    def class_factor(self, load_class):
        by_hours = {"uniform": (0.8, 1, 1.25), "moderate": (1, 1.25, 1.5), "heavy": (1.5, 1.75, 2)}
        return by_hours[load_class][(self.hours > 3) + (self.hours > 10)] if load_class else 0

    def inertia_ratio(self):
        inertia = self.motor["inertia"] if self.motor else self.d.get("driver.inertia")
        if inertia and "load.inertia" in self.d:
            return self.d["load.inertia"] / (self.reduction * self.d.get("load.transmission.ratio", 1)) ** 2 / inertia
        return None

    def inertia_class(self):
        ratio = self.inertia_ratio()
        return ratio and ("uniform" if ratio <= 0.2 else "moderate" if ratio <= 3 else "heavy")

    def machine_factor(self):
        machines = {"metal winders": 1.6, "single-piston pumps": 1.4, "escalators": 1.2, "goods lifts": 1.2}
        return machines.get(self.app["at_least"], 0)

    def least_factor(self):
        d, crane_class = self.d, self.d.get("load.crane_class")
        factors = [self.class_factor(d.get("load.load_class"))]
        factors += [number("hk", "f1", (crane_class[:2],), crane_class[3:])] if crane_class else []
        factors += [self.lifting and not crane_class]
        if "load.service_factor" not in d:
            factors += [self.machine_factor()]
            if crane_class and not self.is_crane:
                row, hours = self.app["hyosung"], 10 if self.hours <= 10 else 24
                factors += [self.class_factor(self.app["load_class"])]
                with suppress(NotOfferedError):
                    factors[-1] = number("hyosung", "applications", (row,), hours) if row else factors[-1]
            factors += [self.class_factor(self.inertia_class())] if self.peaks >= 5 else []
        return max(factors)

    def rated_check(self, demand, capacity, *, is_power, on=None, complete=True):
        """A check that gear.overspeed repeats. `on` is the power that its demand rests on, if not the load's."""
        verdict = within(demand, capacity, complete=complete)
        self.repeated.append((demand / capacity * self.p1 / max(on or 0, self.p1), is_power, verdict))
        return verdict

    def overspeed(self):
        def use_at(share):
            torque_growth = share**2 if self.more_when_fast else 1
            return max(use * torque_growth * (share if is_power else 1) for use, is_power, _ in self.repeated)

        if "load.power" not in self.d or self.fastest <= 1:
            return True
        complete = use_at(self.fastest) <= 1.000001 and all(verdict for _, _, verdict in self.repeated)
        return within(use_at(self.slowest), 1, complete=complete)

    def peak_guard(self):
        return self.peak_check(1.4 if self.reversing else 1, self.rating * 2) and None

    def thermal_guard(self):
        d, gear = self.d, self.gear
        by_stages = (
            (1.35, 1.05, 0.75, 0.5, 0.33, 0.22) if gear["layout"] == "right_angle" else (2.1, 1.35, 0.9, 0.6, 0.4, 0.27)
        )
        heat = by_stages[int(gear["stages"]) - 1] * gear["mass"] ** (2 / 3)
        heat = min(heat, 0.12 * gear["mass"] ** 0.5 / (1 - self.eta)) if self.eta < 0.9 else heat
        cycle = d.get("load.duty_cycle", 100)
        cycle = step_up(min(cycle, 60), (20, 40, 60)) if self.short_runs else 100
        ambient = line(max(self.ambient, 20), [(t, number("hb", "f4", (t,), cycle)) for t in (20, 30, 40, 50)])
        heat *= min(1, self.n1 / 900, 1800 / self.n1) * ambient * self.altitude_factor("f6")
        heat *= 0.8 if self.confined else 1
        usual_cycle = 100 if d.get("load.crane_class", "")[-1:] in ("8", "9") else 50
        if (
            "load.crane_class" in d
            and self.is_crane
            and d.get("load.duty_cycle", usual_cycle) <= 50
            and self.eta >= 0.9
        ):
            heat = max(heat, self.rating / 0.8)
        return self.rated_check(self.p1, heat, is_power=True, complete=False)

    def offset_share(self):
        shaft = self.gear.get("output_shaft", 0)
        arm = 1.5 * (shaft if shaft > 0 else 3.8 * self.unit_torque() ** (1 / 3))
        return arm / (arm + max(self.offset, 0))

    def unit_torque(self):
        return self.least_torque or 9550 * self.gear["power"][0][1] / self.gear["power"][0][0] * self.i * self.eta

    def thrust(self, overhung, share=None):
        """The guard on it is a share of the overhung load: the one given, else that of other units of this torque."""
        if "load.axial_force" in self.d:
            allowed = (overhung() or self.usual_overhung()) * (share or (0.2 if self.overhung else 0.5))
            yield within(self.d["load.axial_force"], allowed, complete=False)

    def usual_overhung(self):
        per_torque = {40: 0.22, 60: 0.19, 100: 0.14, 150: 0.12, 250: 0.095, 400: 0.08}
        return per_torque[step_up(self.n2, list(per_torque))] * self.unit_torque() ** 0.5 * self.offset_share()

    def cold(self):
        return True if self.ambient >= 0 else self.ambient >= -20 and None

    def peak_check(self, factor, capacity):
        self.peak_use = self.ta and self.ta * self.n1 / 9550 * factor / capacity
        return within(self.peak_use, 1, complete=self.peak_is_known)

    def output_peak_check(self, capacity_nm):
        braking = max(1, (self.brake or 0) / self.eta**2 / self.ta) if self.ta else 1
        factor = braking * (1.4 if self.reversing else 1)
        verdict = self.peak_check(factor, capacity_nm / self.i / self.eta * self.n1 / 9550)
        return verdict if self.confirmed else verdict and None

    def radial(self, *factors):
        force = self.d.get("load.radial_force", 0)
        if self.element:
            if not any(factors):
                raise NotOfferedError
            force += 2 * self.t2 * max(filter(None, factors)) / self.d["load.transmission.diameter"]
        self.radial_kn = force  # by the factors of the method that was last applied
        return force

    def bending(self):
        shaft = self.gear.get("output_shaft", 0)
        shaft = shaft if shaft > 0 else 3.8 * self.unit_torque() ** (1 / 3)
        half = self.gear.get("output_shaft_length", 2 * shaft) / 2
        if self.overhung and self.offset > half and self.gear["method"] not in ("hb", "hk"):
            yield within(self.radial_kn * (half + self.offset), 80 * 3.1416 * shaft**3 / 32000, complete=False)

    def harshest_element(self):
        return {"sprocket": 1.4, "pinion": 1.25}.get(self.element, 2.5)

    def hyosung_element(self):
        return {"sprocket": 1, "pinion": 1.25, "v_belt": 1.5, "flat_belt": 2.5, "toothed_belt": 2.5}.get(self.element)

    def hg_element(self):
        teeth = self.d.get("load.transmission.teeth", 0)
        sprocket = 1.4 if teeth < 13 else 1.25 if teeth < 20 else 1
        return {"sprocket": sprocket, "pinion": 1.15 if teeth < 17 else 1, "v_belt": 1.75}.get(self.element, 2.5)

    def ambient_factor(self, table, cycle):
        return line(max(self.ambient, 10), [(t, number("hb", table, (t,), cycle)) for t in (10, 20, 30, 40, 50)])

    def altitude_factor(self, column):
        return number("hb", "altitude", (step_up(self.d.get("site.altitude", 0), range(1000, 6000, 1000)),), column)

    def offset_factor(self, method):
        steps = [-250] * (method == "hk") + [-200, -150, -100, -75, -50, -25, 0, 25, 50, 75, 100, 150, 200, 250, 300]
        return number(method, "offset", (self.gear["size"],), step_up(self.offset, steps))

    def words(self, key, offered):
        if key in self.d:
            yield self.d[key] in offered if offered else None


def hb_listed(t):
    """H/B's table 1, where a dash takes the figure for a longer day; None if there is none."""
    row = t.app["hb"]
    if row.startswith("Conveyors: belt") and (t.p1 * t.eta / t.imbalance if "load.power" in t.d else t.p1) > 150:
        row = "Conveyors: belt, over 150 kW"
    for hours in (0.5, 10, 24):
        with suppress(NotOfferedError):
            if t.hours <= hours:
                return number("hb", "applications", (row,), hours)
    return None


def hb_peak_factor(t):
    return ((0.5, 0.65, 0.7, 0.85), (0.7, 0.95, 1.1, 1.25))[t.reversing][
        (t.peaks > 5) + (t.peaks > 30) + (t.peaks > 100)
    ]


def crane_peak_factor(t):
    crane_class = t.d.get("load.crane_class")
    direction = "alternating" if t.reversing else "steady"
    return crane_class and number("hk", "f3", (direction, crane_class[:2]), crane_class[3:])


def hyosung_factor(t):
    d = t.d
    if t.driver == "single-cylinder engine":
        raise NotOfferedError
    if "load.service_factor" in d:
        factor = d["load.service_factor"]
    elif not t.crane and t.app["hyosung"]:
        listed = number("hyosung", "applications", (t.app["hyosung"],), 10 if t.hours <= 10 else 24)
        factor = {1: 0.8, 1.25: 1, 1.5: 1.5, 1.75: 1.5}.get(listed, listed) if t.hours <= 3 else listed
    elif not t.lifting and ("load.load_class" in d or "load.application" in d):
        factor = max(t.class_factor(t.app["load_class"]), hb_listed(t) or 0)
    else:
        raise NotOfferedError
    factor = max(factor, t.least_factor())
    if t.driver == "multi-cylinder engine":
        factor = 1 if factor == 0.8 else factor + 0.25
    return factor * t.reliability


def borrowed_factor(t, weight_of_a_start):
    """Hyosung's, or HK's for a crane, times Rossi's for starts."""
    d = t.d
    if "load.service_factor" in d or t.driver == "single-cylinder engine":
        return hyosung_factor(t)
    if "load.crane_class" in d:
        steady = max(1, t.least_factor()) * t.reliability * t.f2
    elif not t.crane and (t.app["hyosung"] == "Rubber industry" or (t.lifting and not t.app["hyosung"])):
        classes = map(t.class_factor, (t.app["load_class"], t.inertia_class()))
        steady = max(hb_listed(t) or 0, *classes, t.least_factor()) * t.reliability * t.f2
    else:
        steady = max(hyosung_factor(t), max(1, t.class_factor(t.inertia_class())) * t.reliability)
    row = step_up(d.get("load.starts_per_hour", 1) * weight_of_a_start, (2, 4, 8, 16, 32, 63, 125, 250))
    stated = d.get("load.load_class")
    usual = steady * number("severity", "starts", (row,), t.app["load_class"] or stated or "moderate")
    return max(
        usual, (stated and t.class_factor(stated) * t.reliability * number("severity", "starts", (row,), stated)) or 1
    )


def hyosung(t):
    gear, factor, power = t.gear, hyosung_factor(t), rated_at(t.gear["power"], t.n1)
    paper = t.app["group"] == "paper"
    rated_on, known = max(t.p, t.power_here or 0) if paper else t.p, not paper or t.rated is not None
    t.rating = min(power, gear["torque"] * t.n2 / 9550 / t.eta)
    yield t.rated_check(rated_on * factor, power, is_power=True, on=rated_on, complete=known)
    yield t.rated_check(t.t * rated_on / t.p * factor, gear["torque"], is_power=False, on=rated_on, complete=known)
    yield t.peak_check(1.4 if t.reversing else 1, power * (2.75 if t.peaks < 5 else 2))
    if t.brake and t.brake > t.input_torque:
        yield within(t.brake * t.n1 / 9550 * factor, power)
    site = min(1, t.ambient_factor("f4", 100)) * t.altitude_factor("f6")
    site *= (0.97 if gear["cooling"] == "fan" else 0.8) if t.confined else 1
    if not t.short_runs:
        yield t.rated_check(t.p1, rated_at(gear["thermal"], t.n1) * site, is_power=True)

    def overhung():
        return overhung_at(t.solid_twin["overhung"], t.n2) * t.offset_share()

    yield from t.thrust(overhung, share=1)
    if t.overhung:
        yield within(t.radial(t.hyosung_element()), overhung(), complete=t.offset <= 0 and gear["output"] == "solid")
    yield from (t.mounting in ("horizontal", "foot"), t.cold())
    yield from t.words("require.lubrication", ("splash", "forced"))
    yield from t.words("require.arrangement", ())


def hk(t):
    d, gear, crane_class = t.d, t.gear, t.d.get("load.crane_class", "")
    yield bool(crane_class) or bool({"hk", gear["series"]} & set(d.get("require.series", ())))
    f1 = max(d.get("load.service_factor") or number("hk", "f1", (crane_class[:2],), crane_class[3:]), t.least_factor())
    f3 = max(crane_peak_factor(t) or (1.25 if t.reversing else 0.9), hb_peak_factor(t))
    factor = f1 * t.f2 * max(t.reliability, d.get("load.reliability_factor", 1.2 if t.crane else 1))
    power = gear["torque"] * t.n1 / gear["ratio"] / 9550
    t.rating = min(power, gear["torque"] * t.n2 / 9550 / t.eta)
    yield t.rated_check(t.p * factor, power, is_power=True, on=t.p)
    yield t.rated_check(t.t * factor, gear["torque"], is_power=False, on=t.p)
    yield from (t.n1 <= 1500, t.peak_check(f3, power), -20 <= t.ambient <= 50, t.mounting in ("horizontal", "foot"))
    yield t.thermal_guard()
    arrangement = d.get("require.arrangement", "A")

    def overhung():
        return number("hk", "radial", (arrangement,), gear["size"]) * t.offset_factor("hk")

    yield from t.thrust(overhung)
    if t.overhung:
        yield within(t.radial(t.harshest_element()), overhung())
    if arrangement in "GHI" and (gear["series"] == "HK4" or not 15 <= gear["size"] <= 18):
        yield gear["ratio"] < number("hk", "consult_from", (gear["size"],), gear["series"])
    yield from t.words("require.lubrication", ("splash", "forced"))


def hb(t):
    d, gear = t.d, t.gear
    if (f1 := d.get("load.service_factor") or hb_listed(t)) is None:
        raise NotOfferedError
    factor = max(f1, t.least_factor()) * t.f2 * t.reliability
    on_peak = t.app["hb"] in HB_RATED_ON_PEAK and "load.service_factor" not in d
    rated_on = max(t.p, (t.least_peak or 0) * t.n1 / 9550) if on_peak else t.p
    known = not on_peak or t.peak is not None
    t.rating = power = rated_at(gear["power"], t.n1)
    yield from (t.n1 <= 1500, t.cold(), not t.is_main or within(power, 3.33 * (rated_on if on_peak else t.p1)))
    yield t.rated_check(rated_on * factor, power, is_power=True, on=rated_on, complete=known)
    yield t.peak_check(max(hb_peak_factor(t), crane_peak_factor(t) or 0), power)
    if "torque" in gear:
        t.rating = min(power, gear["torque"] * t.n2 / 9550 / t.eta)
        yield t.rated_check(t.t * rated_on / t.p * factor, gear["torque"], is_power=False, on=rated_on, complete=known)
    series, size, cooling = gear["series"], gear["size"], gear["cooling"]
    yield t.mounting in ("horizontal", "foot", "vertical")
    if t.mounting == "vertical":
        f8 = number(
            "hb", "f8", (series, d.get("require.lubrication", "dip" if size <= 12 else "forced"), size), cooling
        )
    else:
        f8 = 1.05 if d.get("require.lubrication") == "forced" else 1
    a1a2 = number("hb", "a1", (size,), "a1") * number("hb", "a2", (gear["ratio"],), series)
    table = {"none": "f9", "fan": "f10", "coil": "f11", "fan_coil": "f12"}[cooling]
    terms = {n: cell("hb", table, (series, n), d.get("site.location", "hall")).split("/") for n in (750, 1000, 1500)}
    speed_factor = line(t.n1, [(n, float(a) - float(b) * a1a2) for n, (a, b) in terms.items()])
    cycle, coil = step_up(d.get("load.duty_cycle", 100), (20, 40, 60, 80, 100)), "coil" in cooling
    site = t.ambient_factor("f5" if coil else "f4", cycle) * t.altitude_factor("f7" if coil else "f6")
    yield speed_factor >= 0.5
    yield t.rated_check(t.p1, gear["thermal"][0][1] * site * f8 * speed_factor, is_power=True)

    def overhung():
        design = d.get("require.arrangement", "B" if series[0] == "B" else "C")
        return number("hb", "radial", (series, design), size) * t.offset_factor("hb")

    yield from t.thrust(overhung)
    if t.overhung:
        yield within(t.radial(t.harshest_element()), overhung(), complete=gear["output"] == "solid")
    yield from t.words("require.arrangement", "ABCDGH")


def hg(t):
    d, gear, factor = t.d, t.gear, hyosung_factor(t)
    if "load.service_factor" not in d:
        classes = set(filter(None, (d.get("load.load_class"), t.app["load_class"], t.inertia_class())))
        least = max(1.05 if classes == {"uniform"} else 1.35, t.class_factor(t.inertia_class()))
        factor = max(borrowed_factor(t, 1), least * t.reliability)
    torque = gear["torque"]
    if t.n1 > 1400:
        torque *= line(t.n1, [(1400, 1), (2000, 1.35), (2800, 1.8)]) * 1400 / t.n1
    t.rating = torque * min(t.n2, t.n1 / t.i) / 9550 / t.eta
    yield t.rated_check(t.t * factor, torque, is_power=False, on=t.p)
    yield t.rated_check(t.p * factor, torque * t.n1 / t.i / 9550 / t.eta, is_power=True, on=t.p)
    yield from (within(max(t.rated or 0, t.p1), 4), within(t.inertia_ratio(), 10), t.cold())
    yield from (t.peak_guard(), t.thermal_guard(), d.get("require.lubrication") != "forced")
    yield from t.thrust(lambda: overhung_at(gear["overhung"], t.n2) * t.offset_share())
    if t.overhung:
        a, b = gear["radial_a"], gear["radial_b"]
        share = t.offset_share() if t.mounting == "flange" else a / (b + max(0, a - b + t.offset))
        yield within(t.radial(t.hg_element()), overhung_at(gear["overhung"], t.n2) * share)
    if gear["input"] != "shaft":
        yield (t.motor["frame"] if t.motor else d.get("driver.frame")) == gear["adapter_frame"]


def shafts_of(t):
    """The gear unit's input and output shafts, each with whether it is published."""
    gear = t.gear
    torque = t.unit_torque()
    output = torque ** (1 / 3) * (4.7 if torque > 1000 else 5.8)
    guards = {"input_shaft": max(19, min(8.2 * (torque / t.i) ** (1 / 3), output)), "output_shaft": output}
    return [(gear[name], True) if gear.get(name, math.nan) > 0 else (guard, False) for name, guard in guards.items()]


def gearex(t, coupling, torque, peak, speed, shafts, running):
    """`shafts` are diameters with whether each is published. `running` is the load's torque at the speed asked for."""
    d = t.d
    factors = [number("gearex", "machines", (t.app["gearex"],), "S_B")] if t.app["gearex"] else []
    factors += [{"uniform": 1, "moderate": 1.5, "heavy": 2}[d["load.load_class"]]] if "load.load_class" in d else []
    factors += [2 if d["load.crane_class"] >= "Q3" else 1.5] if "load.crane_class" in d else []
    factors += [1, d.get("load.service_factor", 1), 1.5 * (t.reversing or t.lifting)]
    factors += [2 * ((t.reversing and t.peaks >= 5) or t.reliability > 1.5)]
    starting = {10: 1, 25: 1.2, 50: 1.4}[step_up(d.get("load.starts_per_hour", 1), (10, 25, 50))]
    allowed = coupling["torque"] / starting / d.get("load.coupling_factor", max(factors))
    yield within(torque, allowed)
    if t.more_when_fast and "load.power" in d and running(t.fastest) > torque:
        yield within(running(t.slowest), allowed, complete=running(t.fastest) <= allowed)
    yield within(peak, 2 * coupling["torque"], complete=t.peak is not None)
    yield from (within(speed, coupling["max_speed"]), -20 <= t.ambient <= 80, t.mounting != "vertical")
    yield from (within(diameter, coupling["max_bore"], complete=published) for diameter, published in shafts)
    shares = [d.get(f"load.misalignment.{way}") for way in ("radial", "angular")]
    total = (shares[0] or 0) / coupling["radial"] + (shares[1] or 0) / 0.5
    yield from (
        within(total, 1, complete=None not in shares),
        within(d.get("load.misalignment.axial"), coupling["axial"]),
    )


GEAR_METHODS = {"hyosung": hyosung, "hk": hk, "hb": hb, "hg": hg}
HB_RATED_ON_PEAK = {name for row in rows("hb", "rated_on_peak")[1:] for name in row[0].split("|")}
