"""The makers that print no service factors, and Renold, in plain floats."""

from tests.reference.methods import borrowed_factor, held, overhung_at, rated_at, within
from tests.reference.tables import line, number, step_up

VARMEC_ELEMENTS = {"sprocket": 1, "toothed_belt": 1.5}
TEMPERATURES = {"Spiderflex": (-30, 100), "Pinflex": (-40, 80), "Crownpin": (-30, 95), "Tyreflex": (-50, 50)}
LEAST_MISALIGNMENT = {"AFC": (0.3, 0.5), "ALC": (0.3, 0.5), "APC": (0.13, 0.15), "ZKE": (0.4, 0.5)}  # of SIBRE's kinds


def ratings(t, factor):
    """Input speed, torque and power. Above the last printed speed the power is held."""
    gear = t.gear
    last = gear["power"][-1][0] if "power" in gear else 1400
    t.table_speed, t.confirmed = min(t.n1, last), t.n1 <= 1.1 * last
    t.torque = held(gear["torque"], t.table_speed) * t.table_speed / t.n1
    t.rating = t.torque * t.n2 / 9550 / t.eta
    yield from (t.n1 <= max(1.1 * last, 1800), t.cold(), t.mounting in ("horizontal", "foot") or None)
    yield t.rated_check(t.t * factor, t.torque, is_power=False, on=t.p, complete=t.confirmed)
    if "power" in gear and gear["method"] != "motovario-gearmotors":  # which go by torque alone
        power = rated_at(gear["power"], t.table_speed)
        t.rating = min(t.rating, power)
        yield t.rated_check(t.p * factor, power, is_power=True, on=t.p, complete=t.confirmed)
    yield from t.words("require.arrangement", ())


def unnamed_lubrication(t):
    if "require.lubrication" in t.d:
        yield t.d["require.lubrication"] != "forced" and None


def radial(t, allowed, *, published, factors=None):
    """Without a printed load, that of other units of this torque stands in."""
    if factors is VARMEC_ELEMENTS and allowed and "load.axial_force" in t.d:  # its thrust is printed
        yield within(t.d["load.axial_force"], allowed * (0.2 if t.overhung else 0.5), complete=published)
    else:
        yield from t.thrust(lambda: allowed and allowed * t.offset_share())
    if t.overhung:
        complete = published and allowed is not None and t.offset <= 0
        allowed = t.usual_overhung() if allowed is None else allowed * t.offset_share()
        yield within(t.radial((factors or {}).get(t.element, t.harshest_element())), allowed, complete=complete)


def yilmaz(t):
    yield from ratings(t, borrowed_factor(t, 1))
    yield from (t.peak_guard(), t.thermal_guard(), *unnamed_lubrication(t))
    printed = t.gear["output_overhung"][0][1]
    allowed = printed * min(1, 1450 / t.n1) ** (1 / 3) if printed > 0 else None
    yield from radial(t, allowed, published=t.gear["output"] == "solid" and t.n1 <= 1595)


def yilmaz_industrial(t):
    gear = t.gear
    yield from ratings(t, borrowed_factor(t, 2))
    yield t.peak_guard()
    heat = rated_at(gear["thermal"], t.table_speed) * (t.table_speed / t.n1 if gear["cooling"] == "none" else 1)
    heat *= min(1, t.ambient_factor("f4", 100)) * t.altitude_factor("f6")
    heat *= (0.97 if gear["cooling"] in ("fan", "fan_coil") else 0.8) if t.confined else 1
    yield t.rated_check(t.p1, heat, is_power=True, complete=t.confirmed)
    allowed = held(gear["output_overhung"], t.n1, lower=True) * (t.table_speed / t.n1) ** (1 / 3)
    yield from radial(t, allowed, published=gear["output"] == "solid" and t.confirmed)
    forced = t.n1 > gear.get("forced_above", 1e9) or "cooler" in gear["cooling"]
    yield t.d.get("require.lubrication") in (None, "forced" if forced else "splash")


def varmec(t):
    d, gear = t.d, t.gear
    yield from ratings(t, borrowed_factor(t, 1))
    yield from (*unnamed_lubrication(t), t.ambient <= 50)
    yield t.output_peak_check(2 * t.torque)
    if gear["stages"] < 3:
        heat = line(
            max(t.ambient, 0), [(c, number("varmec", "thermal", (str(gear["size"]),), c)) for c in range(0, 55, 5)]
        )
        minutes = 0.6 * d.get("load.duty_cycle", 100) if d.get("load.starts_per_hour", 1) >= 1 else 60
        heat *= {10: 1.7, 20: 1.4, 30: 1.25, 40: 1.15, 50: 1.08, 60: 1}[step_up(minutes, range(10, 70, 10))]
        yield t.rated_check(t.p1, heat * 0.9 * t.altitude_factor("f6") * (0.8 if t.confined else 1), is_power=True)
    if t.overhung or "load.axial_force" in d:
        is_legible = isinstance(gear["size"], int) and gear["size"] >= 350
        yield from radial(t, overhung_at(gear.get("overhung"), t.n2), published=is_legible, factors=VARMEC_ELEMENTS)
    if "load.inertia" in d:
        yield within(t.inertia_ratio(), 10)
    if gear["input"] != "shaft":
        yield (t.motor["frame"] if t.motor else d.get("driver.frame")) == gear["adapter_frame"]


def renold(t, coupling, torque, peak, speed, shafts, running):
    d = t.d
    classes = {d.get("load.load_class"), t.app["load_class"]}
    is_heavy = "heavy" in classes or d.get("load.crane_class", "") >= "Q3" or (t.reversing and t.peaks >= 5)
    kind = "heavy" if is_heavy else "moderate" if "moderate" in classes or t.reversing or t.lifting else "uniform"
    listed = max(t.class_factor(kind), 0.9)
    if t.f2 > 1:
        listed = (listed if listed > 0.9 else 0.75) + (t.f2 - 1)
    factor = max(1, listed, d.get("load.service_factor", 1), t.machine_factor()) * t.reliability
    starting = {1: 1, 30: 1.2, 60: 1.3, 10_000: 1.5}[step_up(d.get("load.starts_per_hour", 1), (1, 30, 60, 10_000))]
    rated = min(coupling["torque"], 95.5 * coupling.get("power_per_100_rpm", 1e9))
    allowed = rated / starting / d.get("load.coupling_factor", factor)
    yield within(torque, allowed)
    if t.more_when_fast and "load.power" in d and running(t.fastest) > torque:
        yield within(running(t.slowest), allowed)
    if "brake_diameter" in coupling:  # SIBRE, which borrows these factors
        yield within(t.setting, coupling.get("braking_torque", coupling["peak_torque"]))
    yield from (
        within(peak, coupling.get("peak_torque", 2 * coupling["torque"]), complete=False),
        within(speed, coupling["max_speed"]),
    )
    yield from (within(diameter, coupling["max_bore"]) for diameter, _ in shafts)
    yield from (within(coupling.get("min_bore", 0), diameter) for diameter, published in shafts if published)
    yield from misaligned(
        t, coupling, *(LEAST_MISALIGNMENT.get(coupling["series"][:3]) or (coupling["radial"], coupling["angular"]))
    )
    coldest, hottest = TEMPERATURES.get(coupling["series"], (-20, 80))
    yield coldest <= t.ambient <= hottest
    yield coupling["series"] != "Tyreflex" or not t.holds_the_load(is_input=speed == t.n1)


def misaligned(t, coupling, most_mm, most_angle):
    d = t.d
    radial_mm, angle = (d.get(f"load.misalignment.{way}", 0) for way in ("radial", "angular"))
    yield within(radial_mm / most_mm + angle / most_angle, 1)
    by_torque = ((930, 1), (600, 0.9), (315, 0.8), (160, 0.6), (80, 0.5), (0, 0.2))
    least_float = next(end_float for least, end_float in by_torque if coupling["torque"] >= least)
    yield within(d.get("load.misalignment.axial"), coupling.get("axial", least_float))


def hydrastart(t, coupling, torque, peak, speed, shafts, running):
    powers = [(0, 0), *((n, coupling[f"power_{n}"]) for n in (750, 1000, 1200, 1500, 1800))]
    above = step_up(t.rated_speed, (750, 1000, 1200, 1500, 1800))
    rated = min(line(t.rated_speed, powers), dict(powers)[above] * (t.rated_speed / above) ** 3)
    power = t.rated or t.drawn(t.share)
    yield from (within(power, rated), within(t.d.get("load.starts_per_hour", 1), 5), None)
    if t.more_when_fast and "load.power" in t.d and running(t.fastest) > torque:
        yield within(running(t.slowest), torque * rated / power)
    yield from (within(shafts[0][0], coupling["motor_bore"]), within(shafts[1][0], coupling["max_bore"]))
    yield from (within(peak, 2 * coupling["torque"]), -20 <= t.ambient <= 80, *misaligned(t, coupling, 0.13, 0.15))


def quoted_fluid(t, coupling, torque, peak, speed, shafts, running):
    is_too_large = (t.rated or t.drawn(t.share)) > 587 * min(1, t.rated_speed / 1500) ** 3
    is_too_thick = any((diameter or 0) > 127 for diameter, _ in shafts)
    yield is_too_large or is_too_thick or t.rated_speed > 1800 or t.d.get("load.starts_per_hour", 1) > 5
    yield from (within(torque, coupling["torque"], complete=False), -20 <= t.ambient <= 50)
    if t.more_when_fast and "load.power" in t.d and running(t.fastest) > torque:
        yield within(running(t.slowest), coupling["torque"])


GEAR_METHODS = {"yilmaz": yilmaz, "yilmaz-industrial": yilmaz_industrial, "varmec": varmec}
