"""Starting, speed ranges, thrust and brakes, in plain floats."""

from tests.reference.methods import within
from tests.reference.tables import number, step_up


def points_of(flat):
    """The duty of one drive at its top speed, and the share of that speed at each point."""
    d, parts = {**flat, "stated start": "driver.start" in flat}, [1]
    if isinstance(d["load.speed"], str):
        low, top = map(float, d["load.speed"].split(" to "))
        d["load.speed"], parts = top, [1, low / top]
        d.setdefault("driver.start", "inverter")
    for key in ("load.power", "load.inertia"):
        if key in d:
            d[key] /= d.get("driver.count", 1)
    return d, parts


def starting(t):
    d, motor, way = t.d, t.motor, t.d.get("driver.start", "direct")
    share = float(d["load.breakaway_torque"][:-1]) / 100 if "load.breakaway_torque" in d else 0 if t.square_law else 1
    if t.part == 1 and (motor or t.start_asked) and share and "load.power" in d and t.driver == "electric motor":
        least = t.gear["efficiency"] if t.gear else 100
        least = min(value for _, value in least) if isinstance(least, list) else least
        demand = t.t2 * share / t.i / least * 100
        if motor:
            ratio = {
                "inverter": min(1.5, 0.9 * motor["breakdown_ratio"]),
                "fluid_coupling": 0.729 * motor["breakdown_ratio"],
                "star_delta": 0.23 * motor["start_ratio"],
            }.get(way, 0.69 * motor["start_ratio"])
            yield within(demand, min(ratio * t.rated_torque, t.peak))
        elif way == "inverter" and t.rated:
            yield within(demand, min(1.5 * t.rated_torque, t.peak))
        else:
            yield within(demand, t.peak, complete=False)
    if (
        motor
        and way not in ("inverter", "fluid_coupling")
        and (d.get("load.starts_per_hour", 1) > 2 or "load.inertia" in d)
    ):
        yield stands_its_starts(t) or None


def stands_its_starts(t):
    sizes = (1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250)
    horsepower = t.motor["power"] / 0.7457 * 0.97
    if "load.inertia" not in t.d or t.motor["poles"] > 6 or horsepower > 250:
        return False
    most, product = (
        number("running", "nema_starts", (t.motor["poles"], step_up(horsepower, sizes)), one) for one in "AB"
    )
    inertia = t.inertia_ratio() * t.motor["inertia"] / t.d.get("load.transmission.efficiency", 100) * 100
    return t.d.get("load.starts_per_hour", 1) <= min(most, product * 0.04214 / inertia)


def at_low_speed(t, derating):
    if t.part < 1 and "load.power" in t.d:
        is_own = t.d.get("driver.cooling", "self") == "self" and not t.square_law
        cooling = min(1, 0.6 + 0.4 * t.part / 0.7) if is_own else 1
        power = t.d.get("driver.power", t.rated)
        allowed = power and power * t.part * cooling * derating / (1 + t.d.get("require.motor_margin", 0) / 100)
        yield within(t.drawn(t.share), allowed, complete=cooling == 1)


def holding(t):
    if t.setting:
        yield t.gear is None or t.gear["input"] == "shaft"
    elif t.app["process"] == "hoist" and "driver.brake_torque" in t.d:
        yield within(1.5 * t.top_torque / t.i, t.d["driver.brake_torque"])


def brake_checks(t, brake, coupling):
    yield within(t.setting, brake["torque"])
    yield within(brake.get("least_torque", 0.7 * brake["torque"]), t.setting, complete="least_torque" in brake)
    yield not coupling or (brake["diameter"], brake["faces"]) == (coupling["brake_diameter"], coupling["brake_faces"])
