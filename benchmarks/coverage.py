"""How well the catalogues cover ordinary duties: python -m benchmarks.coverage

Prints, for any layout and for a right angle, a map of the family that wins each belt conveyor duty.
"""

import sys

import configurator
from benchmarks.timing import verdict

POWERS_KW = (0.25, 0.55, 1.1, 2.2, 4, 7.5, 15, 30, 55, 110, 200, 315, 500)
SPEEDS_RPM = (3, 5, 8, 12, 20, 30, 45, 70, 100, 160, 250)
TORQUES_NM = (40, 250_000)
WELL_USED = 0.4
LETTERS = {
    "hyosung": "H",
    "yilmaz": "Y",
    "yilmaz-industrial": "I",
    "varmec": "V",
    "motovario": "W",
    "motovario-h": "M",
    "motovario-b": "M",
    "motovario-sn": "M",
    "motovario-hpl": "P",
    "hg": "G",
    "hb": "B",
}


def mark(power_kw: float, speed_rpm: float, layout: str | None) -> str:
    """The winning family's letter: in lower case if its rating is used to under 40 %, and ! if nothing fits."""
    if not TORQUES_NM[0] <= 9550 * power_kw / speed_rpm <= TORQUES_NM[1]:
        return "."
    load = {"application": "belt conveyor", "power": power_kw, "speed": speed_rpm}
    result = configurator.solve({"load": load, "require.layout": layout})
    if result.package is None or result.package.gear_unit is None:
        return "!"
    use = max(check.utilisation or 0 for check in result.checks if check.rule in ("gear.torque", "gear.power"))
    letter = LETTERS[result.package.gear_unit.family]
    return letter if use >= WELL_USED else letter.lower()


def main() -> int:
    is_met = True
    for layout in (None, "right_angle"):
        rows = [[mark(power, speed, layout) for speed in SPEEDS_RPM] for power in POWERS_KW]
        print("kW \\ rpm" + "".join(f"{speed:4}" for speed in SPEEDS_RPM))
        for power, row in zip(POWERS_KW, rows, strict=True):
            print(f"{power:8g}" + "".join(f"{one:>4}" for one in row))
        marks = [one for row in rows for one in row if one != "."]
        share = 100 * sum(one.isupper() for one in marks) / len(marks)
        is_met &= verdict(f"{layout or 'any layout'}: % of {len(marks)} duties well served", share, at_least=90)
    return not is_met


if __name__ == "__main__":
    sys.exit(main())
