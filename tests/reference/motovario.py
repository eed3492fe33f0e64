"""Motovario's worms, gearmotors and planetary units, in plain floats."""

from tests.reference.borrowed import ratings, unnamed_lubrication
from tests.reference.methods import hyosung_factor, within
from tests.reference.tables import line, number, step_up

ELEMENTS = {"pinion": 1.1, "sprocket": 1.4, "v_belt": 1.7}


def load_class(t):
    ratio = t.inertia_ratio() or 0
    classes = {t.app["load_class"], t.d.get("load.load_class")}
    if "heavy" in classes or ratio > 3 or t.d.get("load.crane_class", "") >= "Q3":
        return "heavy"
    return "moderate" if "moderate" in classes or ratio > 0.3 or t.lifting else "uniform"


def factor_of(t, listed):
    """`listed` gives the maker's own, by the class, the hours and the starts."""
    if "load.service_factor" in t.d:
        return hyosung_factor(t)
    own = listed(load_class(t), t.hours, t.d.get("load.starts_per_hour", 1))
    return max(own, t.least_factor()) * t.reliability * t.f2


def for_every_range(t, factor):
    d, gear = t.d, t.gear
    lacks_class = (t.crane or t.app["process"] == "hoist") and not d.keys() & {
        "load.crane_class",
        "load.service_factor",
    }
    yield from (not lacks_class, *ratings(t, factor), *unnamed_lubrication(t))
    yield -5 <= t.ambient <= 40 or (-20 <= t.ambient <= 50 and None)
    if gear["input"] != "shaft":
        yield (t.motor["frame"] if t.motor else d.get("driver.frame")) == gear["adapter_frame"]


def is_vertical(t):
    is_upright = t.app["upright"] and t.d.get("require.practice", True)
    return t.mounting == "vertical" or (is_upright and not t.d.keys() & {"require.mounting", "require.series"})


def listed_overhung(t):
    return t.gear["output_overhung"][0][1] * (t.table_speed / t.n1) ** (1 / 3)


def overhung_off_centre(t):
    gear, allowed = t.gear, listed_overhung(t)
    a, b = gear["radial_a"], gear["radial_b"]
    if t.offset:
        allowed *= a / (b + max(0, gear.get("output_shaft_length", 2 * (a - b)) / 2 + t.offset))
    return within(t.radial(ELEMENTS.get(t.element, 2.5)), min(allowed, gear["most_overhung"]), complete=t.confirmed)


def ambient_factor(t, method, ambients):
    share = t.d.get("load.duty_cycle", 100) if t.d.get("load.starts_per_hour", 1) >= 1 else 100
    cycle = step_up(share, (20, 40, 70, 80, 100))
    return line(max(t.ambient, 10), [(c, number(method, "ambient", (c,), cycle)) for c in ambients])


def worm(t):
    def listed(name, hours, starts):
        row = (name, step_up(hours, (2, 8, 16, 24)))
        return number("motovario", "service_factors", row, step_up(starts, (5, 20, 50, 100)))

    yield "load.service_factor" in t.d or not t.lifting
    yield from for_every_range(t, factor_of(t, listed))
    yield from (t.output_peak_check(2 * t.torque), t.thermal_guard())
    yield from t.thrust(lambda: listed_overhung(t) * t.offset_share())
    if "load.inertia" in t.d:
        yield within(t.inertia_ratio(), 10)
    if t.overhung:
        yield overhung_off_centre(t)


def gearmotor(t):
    d, gear = t.d, t.gear

    def listed(name, hours, starts):
        row = (gear["series"], name, step_up(hours, (2, 8, 16, 24)))
        return number("motovario-gearmotors", "service_factors", row, step_up(starts, (5, *range(10, 110, 10))))

    yield from for_every_range(t, factor_of(t, listed))
    yield t.output_peak_check(2 * t.torque)
    if gear["series"] != "BA" and not (gear["layout"] == "inline" and gear["stages"] == 3):
        altitudes = {0: 1, 750: 0.95, 1500: 0.9, 2250: 0.85, 3000: 0.81}
        site = ambient_factor(t, "motovario-gearmotors", (10, 18, 25, 30, 40, 43, 50)) * (0.75 if t.confined else 1)
        site *= altitudes[step_up(d.get("site.altitude", 0), list(altitudes))] * min(1, 1500 / t.n1)
        if "heat_limit" in gear:
            is_as_rated = t.n1 <= 1500 and not is_vertical(t)
            yield t.rated_check(t.p1, gear["heat_limit"] * site, is_power=True, complete=is_as_rated)
        else:
            yield t.thermal_guard()
    if "load.inertia" in d:
        is_ramped = d.get("driver.start") == "inverter" and (t.inertia_ratio() or 0) > 10
        yield None if is_ramped else within(t.inertia_ratio(), 10)
    if t.overhung:
        yield overhung_off_centre(t)
    if "load.axial_force" in d:
        is_printed = gear["layout"] == "inline" and t.overhung and t.confirmed
        yield "ball_bearings" not in gear and within(
            d["load.axial_force"], 0.2 * listed_overhung(t), complete=is_printed
        )


def planetary(t):
    d, gear, method = t.d, t.gear, "motovario-planetary"

    def listed(name, hours, starts):
        for_starts = number(method, "starts", (name,), step_up(starts, (5.99, 20, 60, 120)))
        return number(method, "hours", (name,), step_up(hours, (2, 4, 8, 16, 24))) * for_starts

    yield from for_every_range(t, factor_of(t, listed))
    t.confirmed = True  # the peak torque holds at any speed
    yield from (t.output_peak_check(gear["momentary_torque"]), gear["input"] == "shaft" or None)
    attitude, speeds = "vertical" if is_vertical(t) else "horizontal", (500, 700, 900, 1150, 1400, 1750, 2250)
    heat = gear["flanged_heat_limit" if gear["output"] != "solid" or t.mounting == "flange" else "heat_limit"]
    heat *= line(max(t.n1, 500), [(n, number(method, "speed", (n,), attitude)) for n in speeds])
    heat *= ambient_factor(t, method, (10, 20, 25, 30, 40, 45, 50))
    heat *= {1000: 1, 2000: 0.9, 3000: 0.8}[step_up(d.get("site.altitude", 0), (1000, 2000, 3000))]
    yield t.rated_check(
        t.p1, heat * {"confined": 0.54, "hall": 0.71, "open": 1}[d.get("site.location", "hall")], is_power=True
    )
    is_solid = gear["output"] == "solid"
    if t.overhung:
        allowed = listed_overhung(t) * t.offset_share() if is_solid else t.usual_overhung()
        yield within(t.radial(ELEMENTS.get(t.element, 2.5)), allowed, complete=False)
    if not is_solid:
        yield from t.thrust(lambda: None)
    elif "load.axial_force" in d:
        yield within(d["load.axial_force"], min(gear["thrust_plus"], gear["thrust_minus"]), complete=not t.overhung)
    yield (t.inertia_ratio() or 0) <= 10 or None


GEAR_METHODS = {"motovario": worm, "motovario-gearmotors": gearmotor, "motovario-planetary": planetary}
