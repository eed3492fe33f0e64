"""Usual practice in plain floats. `kept` names the rules that have not given way."""

from tests.reference.methods import held, needs_a_thruster, within
from tests.reference.running import start_demand, start_ratio
from tests.reference.tables import application, number, step_up

RULES = (
    "motor_margin",
    "output",
    "motor_size",
    "efficiency",
    "poles",
    "efficiency_at_60_hz",
    "mounting",
    "planetary",
    "gearmotor_rating",
    "gearmotor",
    "bore",
)  # the most important first


def left_at_the_site(t):
    altitude = t.d.get("site.altitude", 0)
    if t.ambient <= 40 and altitude <= 1000:
        return 1
    row, column = step_up(altitude, range(1000, 4500, 500)), step_up(t.ambient, range(30, 65, 5))
    return min(1, number("train", "derating", (row,), column))


def power_to_cover(t):
    return max(t.drawn(t.share), t.p1 / t.efficiency_ahead) * t.heat_share


def power_to_run_or_start(t):
    stated_breakaway = t.breakaway if "load.breakaway_torque" in t.d else 0
    return max(t.top_torque, stated_breakaway or 0, t.accelerating or 0) / t.imbalance * t.n2 / t.speed_share / 9550


def has_special_bore(d, gear):
    bores, shaft = (gear.get("output_shaft", 0), gear.get("other_bore", 0)), d.get("load.shaft_diameter", 0)
    has_element = "load.transmission.element" in d and "load.transmission.own_bearings" not in d
    is_under = 0 < 0.85 * bores[0] <= shaft <= max(bores)
    return gear["output"] == "hollow_keyed" and not has_element and is_under and shaft not in bores


def stands_upright(kept, d):
    is_upright = application(d.get("load.application", ""))["upright"]
    return "mounting" in kept and is_upright and not d.keys() & {"require.mounting", "require.series"}


def is_departed_from(kept, d, motor, gear, *, strict):
    """By the rules that need no arithmetic."""
    rule = "efficiency_at_60_hz" if d.get("site.frequency") == 60 else "efficiency"
    needs_ie3 = motor and rule in kept and "require.motor_series" not in d and motor["power"] >= 0.75
    is_older = motor and (
        motor["family"] == "gamak" or (motor["family"] == "iec-motors" and not motor["on_price_list"])
    )
    if needs_ie3 and (is_older or motor.get("ie_class", 3) < 3):
        return True
    if motor and gear and "poles" in kept and "driver.poles" not in d and motor["poles"] != 4:
        return True
    if gear and stands_upright(kept, d) and (strict or gear["method"] in ("hyosung", "hk", "hb")):
        return True
    is_fast = d["load.speed"] * d.get("load.transmission.ratio", 1) > 20 and "require.series" not in d
    if gear and "planetary" in kept and is_fast and gear["method"] == "motovario-planetary":
        return True
    if gear and "bore" in kept and has_special_bore(d, gear):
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
    if t.gear:
        yield from of_the_gear_unit(kept, t, is_small=is_left_to_us and power_to_run_or_start(t) <= 12)
    if "motor_size" in kept and t.motor and (d.get("driver.power") or power_to_run_or_start(t)) >= 0.5:
        running = t.top_torque / t.reduction / t.eta / t.belt_efficiency / left_at_the_site(t)
        slows_its_fan = d.get("driver.cooling", "self") == "self" and not t.square_law and d["has speeds"]
        needed = max(running / (0.6 if slows_its_fan else 1), start_demand(t) / start_ratio(t)) * ("load.power" in d)
        is_near_the_need = t.rated_torque <= 1.7 * needed * (1 + d.get("require.motor_margin", 0) / 100)
        yield is_near_the_need or t.motor["power"] <= 1.7 * d.get("driver.power", 0)


def of_the_gear_unit(kept, t, *, is_small):
    d, gear = t.d, t.gear
    if stands_upright(kept, d) and t.is_carried:
        yield "ball_bearings" not in gear
    if "mounting" in kept and not t.app["upright"] and not d.keys() & {"require.mounting", "require.series"}:
        yield (gear["series"], gear["output"]) != ("SN", "solid")
    is_left_to_us = "require.min_service_factor" not in d and d.get("load.service_factor", 1) >= 1
    if "gearmotor_rating" in kept and t.is_flanged and t.rated and is_left_to_us:
        yield 0.95 * t.rated_torque * t.i * t.eta <= held(gear["torque"], t.n1)
    has_own_input = "driver.transmission.element" in d or t.is_fluid or (t.setting and needs_a_thruster(d))
    if "gearmotor" in kept and t.motor and not has_own_input and (is_small or t.motor["power"] <= 15):
        yield t.is_flanged


def suitable_couplings(kept, t, inputs, outputs):
    def upright(couplings):
        return [one for one in couplings if not one or one["method"] != "gearex"]

    if not stands_upright(kept, t.d) or "require.coupling_series" in t.d:
        return inputs, outputs
    return inputs if t.gear and t.gear["layout"] == "right_angle" else upright(inputs), upright(outputs)
