"""Operating points, starting, speed ranges, a belt ahead and thrust, in plain floats."""

import math
from contextlib import suppress

from tests.reference.methods import Point, held, within
from tests.reference.tables import NotOfferedError, application, number, step_up


def points_of(flat):
    """The duty of one drive, and its points at the machine's shaft with that of greatest power first."""
    d, count = {**flat, "stated start": flat.get("driver.start")}, flat.get("driver.count", 1)
    app = application(d.get("load.application", ""))
    for side in ("load", "driver"):
        element = d.get(f"{side}.transmission.element", "")
        if "belt" in element or (element and side == "driver"):
            d.setdefault(f"{side}.transmission.efficiency", {"v_belt": 95, "flat_belt": 96}.get(element, 97))
    power = d.get("load.power")
    if "load.points" in d:
        stated = [one for one in d["load.points"] if "speed" in one]
        points = [Point(one["speed"], one["power"] / count, one.get("time")) for one in stated]
    elif isinstance(d["load.speed"], str):
        low, top = map(float, d["load.speed"].split(" to "))
        exponent = 3 if app["group"] == "centrifugal" or app["torque_law"] == "square" else 1
        points = [Point(top, power / count), Point(low, power / count * (low / top) ** exponent)]
    else:
        points = [Point(d["load.speed"], power and power / count)]
    points.sort(key=lambda point: -(point.power or 0))
    d["load.speed"] = max(point.speed for point in points)
    if points[0].power:
        d |= {"load.power": points[0].power, "most torque": max(point.torque for point in points)}
    if min(point.speed for point in points) < d["load.speed"] or "driver.max_frequency" in d:
        d.setdefault("driver.start", "inverter")
    if "load.inertia" in d:
        d["load.inertia"] /= count
    d["has speeds"] = len({point.speed for point in points}) > 1
    return d | over_the_cycle(d, points), points


def over_the_cycle(d, points):
    if not points[0].time:
        return {"mean power": 1}
    count, steps = d.get("driver.count", 1), d["load.points"]
    running, whole = sum(point.time for point in points), sum(one["time"] for one in steps)
    mean_power = sum(point.power * point.time for point in points) / points[0].power
    figures = {
        "running share": running / whole,
        "mean power": mean_power / (running if "load.duty_cycle" in d else whole),
        "cycle time": whole,
    }
    changes = list(zip([steps[-1], *steps], steps, strict=False))
    if moves := [after["time"] for before, after in changes if "speed" in after and "speed" not in before]:
        figures["load.starts_per_hour"] = d.get("load.starts_per_hour", max(1, 3600 * len(moves) / whole))
        if "load.inertia" in d:
            figures["load.run_up_time"] = d.get("load.run_up_time", min(moves) / 3)
    loads = [(point.speed, point.torque, point.time) for point in points]
    turns = sum(speed * time for speed, _, time in loads)
    if "load.inertia" in d and (run_up := (d | figures).get("load.run_up_time")):
        inertial = d["load.inertia"] * d["load.speed"] * math.pi / 30 / run_up
        for pair in changes:
            start, end = (one.get("speed", 0) for one in pair)
            load = max(9550 * one.get("power", 0) / count / one.get("speed", 1) for one in pair)
            torque = load + inertial if end > start else max(0, inertial - load)
            loads.append(((start + end) / 2, torque, run_up * abs(end - start) / d["load.speed"]))
    equivalent = (sum(speed * time * torque**6.6 for speed, torque, time in loads) / turns) ** (1 / 6.6)
    rms = math.sqrt(sum(torque**2 * time for _, torque, time in loads) / running)
    figures |= {"equivalent torque": equivalent, "rms torque": rms}
    if d.get("require.rate_on") == "equivalent" and whole <= 600:
        resting = {15: 1.4, 25: 1.3, 40: 1.15, 60: 1.1, 100: 1}
        figures["heating torque"] = rms / resting[step_up(min(100 * running / whole, 100), list(resting))]
    return figures


def start_ratio(t):
    """The torque that the driver is sure to start with, over its rated torque; None if that is not known."""
    way, motor = t.d.get("driver.start", "direct"), t.motor
    if t.d["stated start"] == "inverter":
        return min(1.5, 0.9 * motor["breakdown_ratio"]) if motor else 1.5
    if way == "inverter":
        return min(1.5, 0.69 * motor["start_ratio"]) if motor else 1.5
    if not motor:
        return None
    if way == "fluid_coupling":
        return 0.729 * motor["breakdown_ratio"]
    return 0.69 * motor["start_ratio"] / (3 if way == "star_delta" else 1)


def start_demand(t):
    """At the driver's shaft: to break away, or to run the load, the gear unit and the rotor up in time."""
    least = t.gear["efficiency"] if t.gear else 100
    least = min(value for _, value in least) if isinstance(least, list) else least
    demand = (t.breakaway or 0) / t.reduction / least * 100 / t.belt_efficiency
    if "load.run_up_time" not in t.d:
        return demand
    pace = t.rated_speed * t.reach / 9.55 / t.d["load.run_up_time"]
    load = (t.accelerating or t.top_torque) / t.reduction / t.eta / t.belt_efficiency
    return max(demand, load + (t.gear_inertia() + t.driver_inertia()) * pace)


def starting(t, coupling):
    d = t.d
    run_up = d.get("load.run_up_time")
    if t.motor and t.app["high_inertia"] and not t.inertia:
        yield d.get("driver.start") in ("inverter", "fluid_coupling") or None
    if not (t.motor or t.start_asked) or t.driver != "electric motor" or not (t.breakaway or run_up):
        return
    demand = start_demand(t)
    ratio = start_ratio(t)
    is_known = ratio is not None and t.rated is not None
    capacity = min(ratio * t.rated_torque, t.driver_peak or math.inf) if is_known else t.driver_peak
    if run_up:
        pace = t.rated_speed * t.reach / 9.55 / run_up
        hubs = coupling.get("hub_inertia", 0.001 * coupling["mass"] ** (5 / 3)) if coupling else 0
        capacity = capacity and capacity - hubs * pace
        is_known &= "load.inertia" in d and t.driver_inertia() > 0
    if t.motor and t.inertia and d.get("driver.start") not in ("inverter", "fluid_coupling"):
        running = t.top_torque / t.reduction / t.eta / t.belt_efficiency / (3 if t.square_law else 1)
        inertia = t.driver_inertia() + t.gear_inertia() + t.inertia / t.reduction**2 / t.eta
        is_known &= inertia * t.rated_speed / 9.55 / (min(ratio * t.rated_torque, t.driver_peak) - running) <= 15
    yield within(demand, capacity, complete=is_known)


def standing_its_starts(t, coupling):
    d, motor, starts = t.d, t.motor, t.d.get("load.starts_per_hour", 1)
    if not motor or d.get("driver.start") == "inverter":
        return
    is_unloaded = d.get("driver.start") == "fluid_coupling"
    running = t.top_torque / t.reduction / t.eta / t.belt_efficiency if "load.power" in d else t.rated_torque
    ease = 1 if t.square_law or is_unloaded else max(0.05, 1 - running / t.rated_torque / motor["start_ratio"])
    load_inertia = t.inertia and not is_unloaded and t.inertia / t.reduction**2
    sizes = (1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250)
    most = product = None
    with suppress(NotOfferedError, KeyError):
        row = (motor["poles"], step_up(motor["power"] / 0.7457 * 0.97, sizes))
        most, product = (number("running", "nema_starts", row, column) for column in "AB")
    if not load_inertia and not t.setting and starts <= (most or 2):
        return
    drum = coupling.get("hub_inertia", 0.001 * coupling["mass"] ** (5 / 3)) if coupling and t.setting else 0
    beside_the_rotor = (t.inertia or 0) / t.reduction**2 + drum
    if most and starts <= ease * min(most, product * 0.04214 / beside_the_rotor if beside_the_rotor else most):
        return
    inertia = motor["inertia"] + (t.gear_inertia() + load_inertia / t.eta if load_inertia else 0)
    inertia += 0 if is_unloaded else drum
    load = min(1, running / t.rated_torque if "load.power" in d else d["driver.power"] / motor["power"])
    share = 0.5 if t.crane and d.get("load.crane_class", "")[-1:] not in ("8", "9") else 1
    share = d["running share"] if d.get("running share", 1) < 1 else share
    share = d["load.duty_cycle"] / 100 if "load.duty_cycle" in d else share
    losses_w = 1000 * motor["power"] * (100 / motor["efficiency"] - 1) * (1 - share * (0.3 + 0.7 * load**2))
    yield within(starts, 3600 * losses_w * ease / inertia / (t.rated_speed / 9.55) ** 2, complete=False)


def at_low_speed(t, derating):
    if t.speed_share < 1 and "load.power" in t.d:
        is_own = t.d.get("driver.cooling", "self") == "self" and not t.square_law
        cooling = min(1, 0.6 + 0.4 * t.part / 0.7) if is_own else 1
        power = t.d.get("driver.power", t.rated)
        allowed = power and power * min(1, t.part) * cooling * derating / (1 + t.d.get("require.motor_margin", 0) / 100)
        yield within(t.drawn(t.share) * t.heat_share, allowed, complete=cooling == 1)


def overloaded(t):
    if "heating torque" in t.d and t.heat_share < 1:
        limits = [t.driver_peak]
        if t.motor:
            limits += [
                t.rated_torque * t.motor["breakdown_ratio"] * (0.9 if t.d["stated start"] == "inverter" else 0.729)
            ]
        demand = 9550 * t.drawn(t.share) / t.n1 / t.belt_ratio * max(1, t.part) ** 2
        is_long = t.d.get("driver.start") == "inverter" and t.d["cycle time"] > 60
        is_sure = t.motor and not (is_long and t.drawn(t.share) > t.power_here)
        yield within(demand, min(filter(None, limits), default=None), complete=is_sure)


def belted(t):
    d, gear = t.d, t.gear
    if not gear or "driver.transmission.element" not in d:
        return
    yield gear["input"] == "shaft"
    factor = {"v_belt": 2.5, "sprocket": 1.4}[d["driver.transmission.element"]]
    pull = 2 * 9550 * t.p1 / t.n1 * factor / d["driver.transmission.diameter"]
    printed = gear.get("input_overhung")
    if printed and any(value is None or value > 0 for _, value in printed):
        allowed = held([(n, value or 0) for n, value in printed], t.n1, lower=True)
        yield within(pull, min(allowed, gear.get("most_input_overhung", allowed)), complete=t.n1 <= 1600)
    else:
        shaft = gear["input_shaft"] if gear.get("input_shaft", 0) > 0 else 5.5 * (t.unit_torque() / t.i) ** (1 / 3)
        yield within(pull, 0.0023 * shaft**2 * (400 / max(t.n1, 400)) ** (1 / 3), complete=False)
