"""Seeded random duties, as flat scenarios in the keys' own units."""

import math
import random

APPLICATIONS = (
    *("belt conveyor", "belt conveyor", "centrifugal pump", "bucket elevator", "concrete mixer", "stone crusher"),
    *("crane hoist", "crane travelling gear", "paper calender", "thickener", "aerator", "rubber calender", "loom"),
    *("hauling winch", "cooling tower fan", "extruder", "machine tool", "pulper"),
    *("agitator for pure liquids", "escalator", "strip coiler", "cement breaker", "reversing blooming mill"),
)


def random_duty(seed, *, picked_motor=None, imported=None):
    """`imported` is the name of a loaded H/B-style family that some duties then ask for."""
    rng = random.Random(seed)

    def spread(low, high):
        return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")

    def sometimes(share, key, *values):
        if rng.random() < share:
            d[key] = rng.choice(values)

    style = rng.choice(("general",) * 5 + ("small",) * 2 + ("crane",) * 2 + ("hb",) * 2 + ("direct",))
    own_driver = rng.random() < 0.6 if picked_motor is None else not picked_motor
    driver_speed = rng.choice((720, 900, 980, 1200, 1400, 1450, 1480, 1500, 1750, 1800) * 2 + (2800,))
    power, speed = spread(4, 700 if own_driver else 280), spread(4, 400)
    d = {"objective": rng.choice(("cost", "cost", "mass", "mass", "lifetime_cost"))}
    kind = rng.choice(("application", "application", "load_class", "service_factor"))
    if style == "small":
        power, speed = spread(0.1, 4), spread(28, 350)
        sometimes(0.3, "load.inertia", 0.05, 1, 20)
        sometimes(0.2, "require.mounting", "flange", "foot")
        sometimes(0.4 * own_driver, "driver.frame", 80, 90, 100)
    elif style == "crane":
        power, speed, driver_speed = spread(10, 280), spread(6, 60), rng.choice((710, 960, 1450, 1500))
        d["load.crane_class"] = f"Q{rng.randint(1, 4)}-U{rng.randint(0, 9)}"
        kind = rng.choice((None, None, "application", "service_factor"))
        sometimes(0.3, "load.reliability_factor", 1, 1.3, 1.6)
        sometimes(0.3, "require.arrangement", "A", "C", "G", "I")
        sometimes(0.2, "require.min_center_distance", 700, 1000, 1400)
    elif style == "hb":
        driver_speed, ratio = (
            rng.choice((750, 990, 1480, 1500)),
            rng.choice((8, 12.5, 20, 25, 40, 56, 56, 63) if imported else (56,)),
        )
        speed = round(driver_speed / ratio * rng.uniform(0.97, 1.03), 2)
        power, kind = round(spread(6, 28) * speed / 9.55, 1), rng.choice((None, "service_factor"))
        d["load.application"] = rng.choice(APPLICATIONS[:5])
        d["require.series"] = rng.choice((["hb"], ["hb"], ["B3"], [imported or "hb"]))
        sometimes(0.7, "site.cooling_water", True)
        sometimes(0.3, "require.lubrication", "dip", "forced")
        sometimes(0.2, "require.arrangement", "A", "C", "D")
        if rng.random() < 0.15:
            d |= {"require.mounting": "vertical", "require.couplings": "none"}
    elif style == "direct":
        speed = driver_speed
    if kind:
        values = {"application": APPLICATIONS, "load_class": ("uniform", "moderate", "heavy")}.get(
            kind, (0.8, 1, 1.25, 1.6, 2)
        )
        d[f"load.{kind}"] = rng.choice(values)
    d |= {"load.power": power, "load.speed": speed}
    if own_driver:
        d["driver.speed"] = driver_speed
        sometimes(0.15, "driver.type", "multi-cylinder engine", "single-cylinder engine", "turbine", "hydraulic motor")
        sometimes(0.6, "driver.power", *(round(power * share, 3) for share in (1.06, 1.2, 1.3, 1.7)))
        rated = 9550 * d.get("driver.power", power) / driver_speed
        sometimes(0.5, "driver.peak_torque", round(rated * 1.8, 2), round(rated * 3, 2))
        sometimes(0.2, "driver.brake_torque", round(rated * 0.8, 2), round(rated * 1.7, 2))
        sometimes(0.4, "driver.shaft_diameter", 28, 55, 80, 110)
        if "driver.power" in d and rng.random() < 0.1:
            del d["load.power"]
    else:
        sometimes(0.15, "driver.poles", 2, 4, 4, 6, 8)
        sometimes(0.1, "driver.power", round(power * 1.4, 3))
    if not own_driver or "driver.power" in d:
        sometimes(0.1, "require.rate_on", "driver")
    if rng.random() < 0.15:
        diameter = max(10, round((9550 * power / speed) ** (1 / 3) * rng.uniform(15, 45)))
        element = rng.choice(("sprocket", "sprocket", "pinion", "v_belt", "toothed_belt"))
        d |= {"load.transmission.element": element, "load.transmission.diameter": diameter}
        sometimes(0.5, "load.transmission.teeth", 12, 16, 19, 25)
        sometimes(0.3, "load.transmission.ratio", 1.5, 2)
        sometimes(0.3, "load.transmission.efficiency", 96)
    sometimes(
        0.12, "load.radial_force", *(round((9550 * power / speed) ** 0.5 * share, 2) for share in (0.1, 0.3, 0.6))
    )
    if "load.radial_force" in d or "load.transmission.element" in d:
        sometimes(0.4, "load.radial_offset", -30, 20, 50, 120)
    sometimes(0.6, "load.speed_tolerance", 2, 7, 7, 10, 10)
    harshness = rng.choice((0.25, 0.5, 1))
    for share, key, *values in (
        (0.5, "load.hours_per_day", 0.5, 3, 8, 10, 16),
        (0.4, "load.starts_per_hour", 4, 5, 10, 20, 20, 50, 60),
        (0.1, "load.peaks_per_hour", 8, 120),
        (0.2, "load.duty_cycle", 25, 50, 60, 90),
        (0.15, "load.reversing", True, False),
        (0.08, "load.coupling_factor", 1, 2.2),
        (0.25, "load.shaft_diameter", 60, 90, 110, 130, 150, 200),
        (0.3, "load.misalignment.radial", 0, 0.2, 0.7),
        (0.3, "load.misalignment.angular", 0, 0.1, 0.3),
        (0.3, "load.misalignment.axial", 0.5, 1, 1.2),
        (0.5, "site.ambient", -25, 0, 15, 20, 20, 35, 35, 40, 45, 50, 55),
        (0.2, "site.altitude", 500, 1000, 2500),
        (0.3, "site.location", "confined", "open"),
        (0.15, "require.layout", "parallel", "parallel", "right_angle"),
        (0.25, "require.output", ["solid"], ["solid"], ["shrink_disk"], ["solid", "hollow_keyed"]),
        (0.1, "require.cooling", ["none"], ["fan"], ["none", "coil"]),
        (0.2, "require.couplings", "input", "output", "none"),
        (0.12, "require.min_service_factor", 1.4, 2),
        (0.04, "require.max_length", 1000, 1800),
        (0.04, "require.max_width", 400, 700),
        (0.04, "require.max_height", 600, 1100),
        (0.06, "require.max_mass", 600, 1500, 4000),
        (0.06, "require.max_cost", 8000, 20000, 50000),
        (0.1 * (style != "hb"), "require.series", ["hyosung"], ["hk"], ["SHB", "SKC", "HG"], ["HK4", "SHC"]),
    ):
        sometimes(share * harshness, key, *values)
    sometimes(0.12, "load.load_class", "uniform", "moderate", "heavy")
    sometimes(0.08, "load.reliability_factor", 1.3, 1.6)
    sometimes(0.06, "load.inertia", *(round(power * share * (1450 / speed) ** 2, 4) for share in (1e-3, 0.05)))
    sometimes(0.08, "require.motor_margin", 10, 25)
    sometimes(0.1, "site.frequency", 60)
    sometimes(0.1, "site.cooling_water", True)
    sometimes(0.05 * ("driver.speed" not in d), "require.motor_series", ["IEC"], ["abb"])
    sometimes(0.15 * ("require.series" not in d), "require.series", ["varmec", "motovario"], ["HT", "BT"], ["yilmaz"])
    if "load.power" in d and "driver.type" not in d:
        sometimes(0.15, "driver.start", "star_delta", "soft_starter", "inverter", "fluid_coupling")
        sometimes(0.1, "load.breakaway_torque", "40 %", "150 %", "250 %")
        sometimes(0.05, "driver.count", 2)
    return d


def running_duty(seed):
    """A random duty with several points, a run-up, a belt ahead, thrust or a peak of the machine's own."""
    rng, d = random.Random(f"running {seed}"), random_duty(seed)
    # Without most of what leaves a duty no package at all.
    dropped = (
        "driver.type",
        "driver.power",
        "driver.peak_torque",
        "driver.poles",
        "site.ambient",
        "load.shaft_diameter",
    )
    power, speed = d.setdefault("load.power", 0.8 * d.get("driver.power", 0)), d["load.speed"]
    d = {key: value for key, value in d.items() if key not in dropped and not key.startswith(("require.", "load.mis"))}
    if "driver.speed" in d and rng.random() < 0.7:
        d["driver.power"] = round(power * rng.choice((1.5, 2.5)), 3)
    d["load.speed_tolerance"] = 7
    way = rng.choice(("range", "points", "cycle", "cycle", "steady", "steady"))
    if way != "steady" and "driver.start" in d:
        d["driver.start"] = "inverter"
    if way == "range":
        d["load.speed"] = f"{round(speed * rng.choice((0.1, 0.5, 0.8)), 3)} to {speed}"
    elif way != "steady":
        shares = [(1, 1), *((rng.choice((0.2, 0.6, 1)), rng.choice((0.3, 0.8, 1.3))) for _ in range(rng.randint(1, 3)))]
        points = [{"speed": round(speed * n, 4), "power": round(power * n * load, 4)} for n, load in shares]
        if way == "cycle" and "load.crane_class" not in d:
            points = [{**one, "time": rng.choice((2, 15, 300))} for one in points + [{}] * rng.randint(0, 1)]
            d["require.rate_on"] = rng.choice(("equivalent", "equivalent", "load"))
        d["load.points"] = rng.sample(points, len(points))
        del d["load.power"], d["load.speed"]
    if way != "steady":
        d["driver.cooling"] = rng.choice(("self", "forced"))
        if rng.random() < 0.25:
            d |= {"driver.max_frequency": rng.choice((65, 85))} | ({} if "driver.speed" in d else {"driver.poles": 4})
    if rng.random() < 0.2:
        diameter = max(60, round((9550 * power / 700) ** (1 / 3) * rng.uniform(40, 90)))
        belt = {"element": rng.choice(("v_belt", "sprocket")), "ratio": 1.6, "efficiency": 96, "diameter": diameter}
        d |= {f"driver.transmission.{key}": value for key, value in belt.items()}
    if rng.random() < 0.3:
        d["load.inertia"] = round(power * rng.choice((1e-3, 0.02, 0.2)) * (1450 / speed) ** 2, 4)
    if rng.random() < 0.25:
        d["load.run_up_time"] = rng.choice((0.5, 2, 8) if way != "cycle" else (0.5, 2))
    elif rng.random() < 0.25 and (way != "cycle" or "load.inertia" not in d):
        d["load.peak_torque"] = rng.choice(("260 %", "500 %"))
    if rng.random() < 0.15:
        d["load.axial_force"] = round((9550 * power / speed) ** 0.5 * rng.choice((0.1, 0.4)), 2)
    if "load.transmission.element" in d and "load.radial_offset" not in d and rng.random() < 0.5:
        d["load.transmission.own_bearings"] = True
    return d


def is_strict(seed):
    return seed % 12 == 0


def for_strict(d):
    """With the inputs whose absence alone would make every strict duty infeasible."""
    return {
        "load.shaft_diameter": 110,
        **{f"load.misalignment.{way}": 0.1 for way in ("radial", "angular", "axial")},
        **d,
    }
