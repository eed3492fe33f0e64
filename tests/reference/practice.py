"""Usual practice in plain floats. `kept` names the rules that have not given way."""

from tests.reference.methods import within
from tests.reference.tables import application, number, step_up

RULES = ("motor_margin", "output", "efficiency", "poles", "mounting", "motor_size")  # the most important first


def left_at_the_site(t):
    altitude = t.d.get("site.altitude", 0)
    if t.ambient <= 40 and altitude <= 1000:
        return 1
    row, column = step_up(altitude, range(1000, 4500, 500)), step_up(t.ambient, range(30, 65, 5))
    return min(1, number("train", "derating", (row,), column))


def power_to_cover(t):
    return max(t.drawn(t.share), t.p1 / t.belt_efficiency) * t.heat_share


def stands_upright(kept, d):
    is_upright = application(d.get("load.application", ""))["upright"]
    return "mounting" in kept and is_upright and not d.keys() & {"require.mounting", "require.series"}


def is_departed_from(kept, d, motor, gear, *, strict):
    """By the rules that need no arithmetic."""
    needs_ie3 = motor and "efficiency" in kept and "require.motor_series" not in d and motor["power"] >= 0.75
    if needs_ie3 and (motor["family"] in ("iec-motors", "gamak") or motor.get("ie_class", 3) < 3):
        return True
    if motor and gear and "poles" in kept and "driver.poles" not in d and motor["poles"] != 4:
        return True
    if gear and stands_upright(kept, d) and (strict or gear["method"] in ("hyosung", "hk", "hb")):
        return True
    if gear and "output" in kept and "require.output" not in d and gear["output"] != "solid":
        is_flanged_and_hollow = gear["input"] != "shaft" and gear["output"] in ("hollow_keyed", "shrink_disk")
        return not (is_flanged_and_hollow and application(d.get("load.application", ""))["carries_drive"])
    return False


def checks(kept, t):
    d = t.d
    is_left_to_us = t.motor and not d.keys() & {"driver.power", "require.motor_margin"}
    if "motor_margin" in kept and is_left_to_us:
        yield within(1.1 * power_to_cover(t), t.power_here * left_at_the_site(t))
    is_worm = t.gear and t.gear["family"] == "motovario"
    if "efficiency" in kept and is_worm and t.hours > 8 and "require.series" not in d:
        yield (t.rated or t.p1) <= 1.1
    starts_plainly = d.get("driver.start", "direct") == "direct" and d.get("load.starts_per_hour", 1) <= 2
    is_plain = starts_plainly and not d.keys() & {
        "load.breakaway_torque",
        "load.run_up_time",
        "load.inertia",
        "load.points",
    }
    is_rated_site = t.ambient <= 40 and d.get("site.altitude", 0) <= 1000
    if "motor_size" in kept and is_left_to_us and is_plain and is_rated_site and t.p1 * t.eta / t.imbalance >= 0.5:
        yield t.rated <= 1.5 * 1.1 * power_to_cover(t)


def suitable_couplings(kept, t, inputs, outputs):
    def upright(couplings):
        return [one for one in couplings if not one or one["method"] != "gearex"]

    if not stands_upright(kept, t.d) or "require.coupling_series" in t.d:
        return inputs, outputs
    return inputs if t.gear and t.gear["layout"] == "right_angle" else upright(inputs), upright(outputs)
