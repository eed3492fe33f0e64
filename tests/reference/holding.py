"""Brakes and backstops, in plain floats."""

from tests.reference.methods import shafts_of, within


def holding(t):
    d, has_own = t.d, "driver.brake_torque" in t.d
    ahead, behind = (d.get(f"{side}.transmission.element", "") for side in ("driver", "load"))
    if t.app["process"] == "hoist" and d.get("driver.start") in ("star_delta", "soft_starter", "fluid_coupling"):
        yield None if d["driver.start"] == "soft_starter" else False
    if t.hangs:
        yield "belt" not in behind and not (has_own and ("belt" in ahead or t.is_fluid))
        yield None if behind == "sprocket" or (not t.setting and not has_own) else True
        yield d.get("require.brake_factor", 1.5) >= 1.25
    if (t.app["process"] == "hoist" and ahead) or (t.has_backstop and behind == "sprocket"):
        yield None
    if has_own and not t.setting:
        holds = within(t.brake_needed / t.belt_ratio, d["driver.brake_torque"], complete=t.belt_ratio == 1)
        if t.hangs or (t.app["runs_back"] and t.reversing):
            yield holds
        elif t.crane and "load.application" not in d:
            yield holds or None


def brake_checks(t, brake):
    if "motor_frame" in brake:
        yield from on_the_motor(t, brake)
        return
    yield from (not t.is_flanged, within(t.setting, brake["torque"]))
    yield within(brake.get("least_torque", 0.7 * brake["torque"]), t.setting, complete="least_torque" in brake)


def on_the_motor(t, brake):
    yield not t.needs_thruster and brake["motor_frame"] == t.motor.get("frame") and t.motor["power"] <= 37 and None
    is_hyosung = t.gear and t.gear["method"] == "hyosung"
    checked = t.rated_torque if is_hyosung else t.ta * t.eta**2
    yield within(t.brake_needed, brake["torque"])
    yield within(brake.get("least_torque", brake["torque"]), max(t.setting, checked))
    inertia = t.driver_inertia() + t.gear_inertia() + (t.inertia or 0) / t.reduction**2 / t.eta
    work = inertia * (t.rated_speed * t.reach / 9.55) ** 2 / 2
    if t.hangs or t.app["runs_back"]:
        work *= t.brake_needed / (t.brake_needed - t.top_torque / t.i)
    yield within(work, brake.get("stop_work", 300 * brake["torque"]))


def brake_fits(brake, coupling):
    drum = (coupling.get("brake_diameter"), coupling.get("brake_faces")) if coupling else None
    return drum in (None, (brake.get("diameter"), brake.get("faces")))


def backstop_checks(t, backstop):
    d, gear, count = t.d, t.gear, t.d.get("driver.count", 1)
    stalling = t.motor["breakdown_ratio"] if t.motor else 3
    factor = 1.3 if stalling <= 2 else 1.67 if stalling <= 2.5 else 2 if stalling <= 3 else stalling * 2 / 3
    load = t.top_torque / t.imbalance if "load.power" in d else 0
    rating = max(load * count, factor * (t.rated_torque * t.reduction if t.rated else load))
    if "belt" in d.get("load.transmission.element", ""):
        yield "to_be_quoted" in backstop
        rating *= d.get("load.transmission.ratio", 1)
    if backstop["method"] == "built-in-backstop":
        is_offered = bool(gear) and "takes_backstop" in gear and count == 1
        yield is_offered and backstop["least_frame"] <= gear["adapter_frame"] <= backstop["most_frame"]
        yield within(rating, 2 * t.unit_torque(), complete=False)
        return
    yield within(rating, backstop["holding_torque"], complete=t.rated and "to_be_quoted" not in backstop)
    if backstop["method"] == "plain-backstop":
        shaft, is_published = shafts_of(t)[1] if gear else (None, False)
        is_known = is_published or "load.shaft_diameter" in d
        yield within(d.get("load.shaft_diameter", shaft), backstop["max_bore"], complete=is_known)
        yield within(t.n1 / t.i, backstop["max_speed"])
