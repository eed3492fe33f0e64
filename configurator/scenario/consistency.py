"""Keys that need each other, or that contradict each other."""

from collections.abc import Collection, Mapping

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.scenario.mechanics import AGREEMENT, Complain

_ONE_OF = {
    "the load's speed is missing": ("load.speed", "load.ratio", "load.linear_speed"),
    "the size of the load is missing": (
        "load.power",
        "load.torque",
        "load.force",
        "load.lifted_mass",
        "driver.power",
        "load.capacity",
        "load.moving_mass",
        "load.impeller_diameter",
    ),
    "the kind of load is missing, and is never guessed": (
        "load.application",
        "load.load_class",
        "load.service_factor",
        "load.crane_class",
    ),
}
_PULL = ("load.force", "load.lifted_mass", "load.capacity", "load.moving_mass")
_DRUM = ("load.drum_diameter", "load.pitch")
_NEEDS = {
    "load.ratio": ("driver.speed", "driver.poles"),
    "load.moving_mass": _DRUM,
    "load.teeth": ("load.pitch",),
    "load.pitch": ("load.teeth",),
    "load.spectrum_exponent": ("load.points",),
    "load.efficiency": (*_PULL, "load.impeller_diameter"),
    "load.extra_force": _PULL,
    "load.power_number": ("load.impeller_diameter",),
    "load.density": ("load.impeller_diameter",),
    "driver.imbalance": ("driver.count",),
    "load.falls": (*_PULL, "load.linear_speed"),
    "load.rope_ends": (*_PULL, "load.linear_speed"),
    "load.radial_offset": ("load.radial_force", "load.transmission.element"),
    "driver.transmission.element": ("driver.transmission.diameter",),
    **{
        f"driver.transmission.{key}": ("driver.transmission.element",)
        for key in ("diameter", "teeth", "ratio", "efficiency")
    },
    **{
        f"load.transmission.{key}": ("load.transmission.element",)
        for key in ("diameter", "teeth", "ratio", "efficiency", "own_bearings")
    },
    **{f"driver.{key}": ("driver.speed",) for key in ("shaft_diameter", "frame", "inertia")},
}


def check_presence(stated: Collection[str], complain: Complain) -> None:
    """Complains of what every scenario needs but this one lacks, and of keys stated without those they need."""
    for problem, keys in _ONE_OF.items():
        if not any(key in stated for key in keys):
            complain("load", f"{problem}. Add {listed(keys)}.")
    for key, needs in _NEEDS.items():
        if key in stated and not any(need in stated for need in needs):
            complain(key, f"{key} has no meaning without {listed(needs)}. Add that, or leave {key} out.")
    other_speeds = [key for key in ("load.speed", "load.linear_speed") if key in stated]
    if other_speeds and "load.ratio" in stated and "driver.poles" in stated and "driver.speed" not in stated:
        complain("load.ratio", f"load.ratio with driver.poles gives the speed, as {other_speeds[0]} does. Keep one.")
    if "load.pitch" in stated and "load.drum_diameter" in stated:
        complain("load.pitch", "load.pitch and load.drum_diameter both give the diameter. Leave one out.")


def check_running(
    values: Mapping[str, object], figures: Mapping[str, float], stated: Collection[str], complain: Complain
) -> None:
    """Complains of ways of running that contradict each other."""
    has_speeds, start = figures["duty.least_speed"] < figures["duty.top_speed"], values["duty.start"]
    if has_speeds and start != "inverter" and values["driver.type"] == "electric motor":
        complain("driver.start", f"driver.start is {start}, but a motor runs at several speeds only on an inverter.")
    if "driver.max_frequency" in stated and start != "inverter":
        complain(
            "driver.max_frequency", "driver.max_frequency needs an inverter. Change driver.start, or leave it out."
        )
    if "driver.start" in stated and values["driver.type"] != "electric motor" and start != "fluid_coupling":
        complain("driver.start", f"driver.start is {start}, which is for an electric motor. Leave it out.")
    if values["require.rate_on"] == "equivalent" and not figures["duty.equivalent_torque"] > 0:
        complain("require.rate_on", "the equivalent torque needs load.points, each with a time.")
    if values["require.backstop"] is True and values["load.reversing"] is True:
        complain("require.backstop", "a backstop would block a load that reverses. Ask for require.brake instead.")
    if values["require.brake"] is True and "driver.brake_torque" in stated:
        complain("require.brake", "require.brake asks for a brake, and driver.brake_torque states your own. Keep one.")
    if (
        "load.transmission.element" in stated
        and "load.transmission.diameter" not in stated
        and not values["load.transmission.own_bearings"]
    ):
        complain(
            "load.transmission.element",
            "load.transmission.element has no meaning without load.transmission.diameter. Add that.",
        )


def check_driver(words: Mapping[str, object], stated: Collection[str], complain: Complain) -> None:
    """Complains where the driver's type or the rating basis needs a figure of the driver that is not stated."""
    if words["driver.type"] != "electric motor" and "driver.speed" not in stated:
        complain("driver.type", "only an electric motor can be picked for you. Add driver.speed.")
    if words["require.rate_on"] == "driver" and "driver.speed" in stated and "driver.power" not in stated:
        complain("require.rate_on", "require.rate_on is driver, whose power is not stated. Add driver.power.")


def check_figures(figures: Mapping[str, float], complain: Complain) -> None:
    """Complains of figures that contradict each other. One that is left out is NaN, and raises no complaint."""
    if figures["driver.max_frequency"] < figures["site.frequency"]:
        complain("driver.max_frequency", "driver.max_frequency is below site.frequency. State the highest allowed.")
    if figures["load.rope_ends"] > figures["load.falls"]:
        complain("load.rope_ends", "load.rope_ends is more than load.falls. Count every fall that carries the hook.")
    poles, speed_rpm = figures["driver.poles"], figures["driver.speed"]
    if poles % 2 == 1:
        complain("driver.poles", "driver.poles is odd. Write the number of poles, such as 2, 4, 6 or 8.")
    elif speed_rpm > 120 * 60 / poles or speed_rpm < 0.8 * 120 * 50 / poles:
        mains = f"a {figure(poles)}-pole motor does not turn at {figure(speed_rpm)} rpm on 50 or 60 Hz"
        complain("driver.poles", f"{mains}. Correct driver.speed, or leave driver.poles out.")
    rated_nm = TORQUE_PER_KW_AT_1_RPM * figures["driver.power"] / speed_rpm
    if figures["driver.peak_torque"] < rated_nm * (1 - AGREEMENT):
        below = f"driver.peak_torque is below the driver's rated torque of {figure(rated_nm)} N·m"
        complain("driver.peak_torque", f"{below}. State the highest starting or operating torque.")
