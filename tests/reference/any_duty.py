"""Seeded duties that between them state every scenario key, for the solver against its own full model."""

import random

from tests.reference.duties import random_duty, running_duty

# Ways to state a load other than by its power and speed.
MACHINES = (
    {"application": "belt conveyor", "force": 9000, "linear_speed": 1.2, "drum_diameter": 400},
    {"application": "chain conveyor", "force": 5000, "linear_speed": 0.8, "teeth": 13, "pitch": 110},
    {"application": "bucket elevator", "capacity": 60, "lift": 20, "speed": 45},
    {"application": "screw conveyor", "capacity": 30, "length": 12, "screw_diameter": 300, "speed": 70, "friction": 3},
    {"application": "crane travelling gear", "moving_mass": 20_000, "linear_speed": 0.6, "drum_diameter": 315},
    {"application": "belt conveyor", "capacity": 300, "linear_speed": 2, "length": 80, "lift": 6, "drum_diameter": 500}
    | {"belt_mass": 9, "idler_mass": 12},
    {
        "application": "belt conveyor",
        "capacity": 90,
        "linear_speed": 1,
        "length": 30,
        "incline": 9,
        "drum_diameter": 400,
    }
    | {"extra_force": 800, "breakaway_torque": "9 kN"},
    {"application": "agitator", "impeller_diameter": 1200, "power_number": 1.6, "density": 1100, "speed": 72},
    {"application": "crane hoist", "lifted_mass": 5000, "linear_speed": 0.15, "drum_diameter": 320, "falls": 4}
    | {"rope_ends": 2, "efficiency": 92, "crane_class": "Q2-U4"},
)
# What any duty may add.
OTHERS = {
    "load.spectrum_exponent": (3, 10),
    "load.rotation": ("clockwise",),
    "driver.inertia": (0.01, 2),
    "require.coupling_series": (["GEAREX"], ["renold"]),
    "require.motor_series": (["abb"], ["odd-motors"]),
    "require.max_mass": (200, 2000),
    "require.max_length": (1500,),
    "require.min_center_distance": (300,),
    "require.input": ("shaft", "adapter"),
    "require.position": ("M1", "M4"),
    "require.motor_flange": ("B5", "B14"),
    "require.brake": (True,),
    "require.brake_factor": (1.2, 2),
    "require.backstop": (True, False),
    "economics.years": (1, 25),
    "economics.days_per_year": (100, 365),
    "economics.energy_price": (0, 0.02, 0.4),
    "economics.discount_rate": (0, 12),
}


def any_duty(seed):
    """A flat scenario. Some contradict themselves, and the reader refuses those."""
    rng = random.Random(f"any {seed}")
    duty = rng.choice((random_duty, running_duty, running_duty, _machine, _short_run_in_a_long_pause, _by_ratio))(seed)
    for key, values in OTHERS.items():
        if rng.random() < 0.05:
            duty[key] = rng.choice(values)
    if duty.get("driver.transmission.element") == "sprocket":
        duty["driver.transmission.teeth"] = rng.choice((17, 25))
    if "driver.count" in duty:
        duty["driver.imbalance"] = rng.choice((0, 20))
    duty["require.practice"] = rng.random() < 0.5
    duty["objective"] = rng.choice(("cost", "mass", "lifetime_cost"))
    if rng.random() < 0.04:
        duty["require.figures"] = "published"
    return duty


def _machine(seed):
    rng = random.Random(seed)
    duty = {f"load.{key}": value for key, value in rng.choice(MACHINES).items()}
    return duty | rng.choice(({}, {"driver.start": "inverter"}, {"driver.speed": 1450}))


def _short_run_in_a_long_pause(seed):
    """The run-up and the pause put such a duty's sizing load far from its running load."""
    rng = random.Random(seed)
    torque_nm, speed_rpm = rng.choice((150, 900, 6000)), rng.choice((18, 37, 72, 145))
    points = [{"torque": torque_nm, "speed": speed_rpm, "time": rng.choice((3, 20))}, {"time": rng.choice((30, 500))}]
    duty = {"load.load_class": "uniform", "load.hours_per_day": rng.choice((1, 3, 16)), "load.points": points}
    duty |= {"load.inertia": torque_nm * rng.choice((0.1, 1)), "load.run_up_time": 1.5}
    return duty | rng.choice(({}, {"driver.speed": 1450}, {"require.rate_on": "equivalent"}))


def _by_ratio(seed):
    rng = random.Random(seed)
    duty = {"load.service_factor": rng.choice((0.8, 1.25)), "load.ratio": rng.choice((5, 10, 20, 40, 80))}
    duty |= {"driver.speed": rng.choice((750, 1450, 2900)), "driver.power": rng.choice((1.5, 11, 45))}
    return duty | rng.choice(({}, {"load.torque": 90 * duty["load.ratio"] * duty["driver.power"] / 50}))
