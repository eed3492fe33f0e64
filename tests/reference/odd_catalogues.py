"""Seeded catalogues as a user might write them by hand, with nothing in the order that a real range keeps.

The versions of one unit differ in efficiency, ratio, rating and mass; a large size may be weak or light; figures are
missing; and one method has a service factor under 1. So a look-up can take nothing for granted.
"""

import random

RATIOS = (5, 10, 20, 40, 80)
SIZES = (1, 2, 3, 4)
OUTPUTS = ("solid", "hollow_keyed")
METHODS = ("service-factor", "lenient", "hb", "varmec")
LENIENT = """method: lenient
part: gear_unit
rules:
  - {id: gear.torque, title: Torque, demand: 0.4 * T_duty, capacity: gear.torque, unit: N·m, source: made up}
"""


def write_odd_catalogues(root, seed):
    """A family of gear units for each method, one of motors and two of couplings. Every name starts with "odd"."""
    rng = random.Random(f"catalogue {seed}")
    for method in METHODS:
        _write_gear_units(rng, root / f"odd-{method}", method)
    (root / "rules").mkdir()
    (root / "rules" / "lenient.yaml").write_text(LENIENT, encoding="utf-8")
    _write_motors(rng, root / "odd-motors")
    for method in ("plain-coupling", "gearex"):
        _write_couplings(rng, root / f"odd-{method}", method)
    return root


def _write_family(folder, part, method, tables, offered=""):
    folder.mkdir(parents=True)
    lines = [f"family: {folder.name}", f"part: {part}", "maker: Odd", f"method: {method}", "document: made up", offered]
    lines.append("tables:")
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
        lines.append(f"  - {{file: {name}.csv, where: {{series: {folder.name}}}, source: made up}}")
    (folder / "family.yaml").write_text("\n".join(lines), encoding="utf-8")


def _about(rng, figure, spread=2.0):
    return float(f"{figure * spread ** rng.uniform(-1, 1):.3g}")


def _write_gear_units(rng, folder, method):
    versions = [
        ("size", "ratio", "output", "exact_ratio", "mass [kg]", "output_shaft [mm]", "input_shaft [mm]", "layout")
    ]
    ratings = [("size", "ratio", "output", "rpm", "power [kW]", "torque [N·m]", "efficiency [%]")]
    thermal = [("size", "cooling", "rpm", "thermal [kW]")]
    for size in SIZES:
        torque_nm, layout = 40 * 5**size, rng.choice(("parallel", "right_angle", "inline"))
        for cooling in ("none", "fan"):
            thermal += [(size, cooling, rpm, _about(rng, 4 * 4**size, 3)) for rpm in (750, 3000)]
        for ratio in RATIOS:
            for output in OUTPUTS:
                exact = rng.choice((ratio, _about(rng, ratio, 1.12), "?"))
                versions.append((size, ratio, output, exact, _about(rng, 4 * 3**size), 25 * size, 14 * size, layout))
                for rpm in (750, 1500, 3000):
                    rated_nm, efficiency = _about(rng, torque_nm), rng.choice((60, 85, 95, 99))
                    power_kw = _about(rng, rated_nm * rpm / ratio / 95.5 / efficiency, 1.5)
                    ratings.append((size, ratio, output, rpm, power_kw, rated_nm, efficiency))
    offered = "offered: {unit: torque, output: output_shaft, cooling: thermal}"
    _write_family(folder, "gear_unit", method, {"versions": versions, "ratings": ratings, "thermal": thermal}, offered)


def _write_motors(rng, folder):
    rows = [("size", "poles", "power [kW]", "speed [rpm]", "efficiency [%]", "breakdown_ratio", "mass [kg]")]
    for size in range(1, 25):
        power_kw, poles = _about(rng, 0.3 * 1.33**size), rng.choice((2, 4, 4, 6))
        speed_rpm = round(6000 / poles * rng.uniform(0.85, 0.999))
        ratio = rng.choice((1.6, 2.5, "?"))
        rows.append((size, poles, power_kw, speed_rpm, rng.choice((70, 88, 97)), ratio, _about(rng, 5 + 6 * power_kw)))
    _write_family(folder, "motor", "iec-motor", {"motors": rows}, "offered: {unit: power}")


def _write_couplings(rng, folder, method):
    rows = [("size", "torque [N·m]", "peak_torque [N·m]", "max_bore [mm]", "max_speed [rpm]", "mass [kg]")]
    for size in range(1, 9):
        torque_nm = _about(rng, 3 * 4**size, 3)
        peak_nm = rng.choice((_about(rng, 3 * torque_nm), "?"))
        rows.append((size, torque_nm, peak_nm, _about(rng, 30 * size), 4000, _about(rng, 0.4 * 2**size, 3)))
    _write_family(folder, "coupling", method, {"couplings": rows}, "offered: {unit: torque}")
