"""Cells whose key depends on the row: on its machine, on its other figures, or on the cell's own unit."""

import math
import re
from collections.abc import Callable

from configurator.lists import roles
from configurator.lists.masses import read_mass
from configurator.lists.motor_figures import is_motor_speed
from configurator.lists.plain_cells import enter, figure_in, read_plain, unit_term
from configurator.lists.row_figures import machine_torque_nm
from configurator.lists.row_reading import Cell, RowReading
from configurator.scenario.model import KEYS

_HIGHEST_LIFT_M = 150  # of a conveyor whose length is not stated; a greater elevation is the site's
_HOTTEST_AIR = 55  # °C; a higher temperature is that of the material
_LEAST_SHARE_OF_A_MOTOR = 0.5  # that the load takes for which it was chosen
_LEAST_VOLTAGE = 100
_ONLY_AT_60_HZ = {208, 460, 480, 575, 2300, 4160}  # volts


def _speed(row: RowReading, cell: Cell) -> None:
    """Only a pump, a fan or the like turns as fast as a motor."""
    if unit_term(row, cell) == "m/s":
        read_plain(row, "load.linear_speed", cell)
        return
    is_geared = row.has(*roles.SPEEDS) or (bool(row.application) and "often_direct" not in row.facts)
    if is_geared and is_motor_speed(figure_in(row, "driver.speed", cell)):
        row.say(f"{cell} is taken for the motor's speed.")
        read_plain(row, "driver.speed", cell)
    elif not unit_term(row, cell) and row.has("load.drum_diameter") and not row.has("load.linear_speed"):
        row.refuse(f"{cell} may be in rpm or a linear speed. Put the unit in the heading.")
    else:
        read_plain(row, "load.speed", cell)


def _capacity(row: RowReading, cell: Cell) -> None:
    """A hoist's is a mass, and a tank's a volume."""
    term = unit_term(row, cell)
    if row.facts.get("group") in ("crane", "lift") or (term == "kg" and not row.application):
        read_mass(row, cell)
    elif not row.conveys:
        return  # the tonnage of a crusher or a mixer gives no load
    elif term in ("other", "kg"):
        row.leave_unread(cell, "it is no tonnage")
    else:
        read_plain(row, "load.capacity", cell)


def _height(row: RowReading, cell: Cell) -> None:
    if row.conveys and "load.lift" not in row.entries:
        row.say(f"{cell} is taken for the lift.")
        read_plain(row, "load.lift", cell)


def _elevation(row: RowReading, cell: Cell) -> None:
    highest_m = row.figure("load.length") if row.has("load.length") else _HIGHEST_LIFT_M
    may_be_the_lift = row.conveys and not row.has("load.lift", "load.incline")
    if may_be_the_lift and not figure_in(row, "site.altitude", cell) > highest_m:
        row.say(f"{cell} is taken for the lift, which is harsher than the site's altitude.")
        read_plain(row, "load.lift", cell)
    else:
        read_plain(row, "site.altitude", cell)


def _diameter(row: RowReading, cell: Cell) -> None:
    process = row.facts.get("process", "")
    if process == "screw":
        read_plain(row, "load.screw_diameter", cell)
    elif cell.column.has("impeller") and row.has("load.power_number"):
        read_plain(row, "load.impeller_diameter", cell)
    elif row.has("load.linear_speed", "load.force") and (row.conveys or process) and not row.has("load.drum_diameter"):
        row.say(f"{cell} is taken for the drum's diameter.")
        read_plain(row, "load.drum_diameter", cell)


def _torque_of_either(machines_key: str) -> Callable[[RowReading, Cell], None]:
    """A torque near the machine's own, or above it, is the machine's. A share is, unless no load is stated."""

    def read(row: RowReading, cell: Cell) -> None:
        running_nm, stated_nm = machine_torque_nm(row), figure_in(row, "load.torque", cell)
        is_machines = row.has("load.torque") or (row.has(*roles.LOADS) and not stated_nm < running_nm / 2)
        is_machines |= stated_nm > 6 * 9550 * row.figure("driver.power") / 750  # which no such motor gives
        is_machines |= math.isnan(stated_nm) and unit_term(row, cell) != "%"  # so that the row is refused
        if not is_machines and not row.has("driver.speed"):
            row.leave_unread(cell, "it is taken for the motor's, and a motor is picked")
            return
        row.say(f"{cell} is taken for the {'machine' if is_machines else 'motor'}'s.")
        read_plain(row, machines_key if is_machines else "driver.peak_torque", cell)

    return read


def _most_torque(row: RowReading, cell: Cell) -> None:
    read_plain(row, "load.peak_torque" if row.has("load.torque", "load.power") else "load.torque", cell)


def _efficiency(row: RowReading, cell: Cell) -> None:
    """Beside a stated power it is the motor's or the gear unit's, which the catalogues give."""
    if row.has("load.force", "load.lifted_mass", "load.moving_mass") and not row.has("load.power", "load.torque"):
        read_plain(row, "load.efficiency", cell)
    else:
        row.leave_unread(cell, "each part's own efficiency is used")


def _temperature(row: RowReading, cell: Cell) -> None:
    degrees = figure_in(row, "site.ambient", cell)
    is_out_of_range = math.isnan(degrees) and cell.text.lstrip("-").isdecimal()
    is_not_the_air = is_out_of_range or degrees > _HOTTEST_AIR or degrees < float(str(KEYS["site.ambient"].default))
    if not row.has("site.ambient") and not is_not_the_air:
        row.say(f"{cell} is taken for the ambient, which is the harsher reading.")
        read_plain(row, "site.ambient", cell)
    else:
        row.leave_unread(cell, "it is not taken for the ambient")


def _supply(row: RowReading, cell: Cell) -> None:
    figures = {int(figure) for figure in re.findall(r"(?<![\d.,])\d{1,5}(?![\d.,]\d)", cell.text)}
    frequencies = figures & {50, 60}
    is_in_kv = re.search(r"(?i)kv|кв", cell.text + cell.column.heading) or re.fullmatch(r"\d[.,]\d\d?", cell.text)
    marks = {piece.meaning for piece in row.context.lexicon.pieces("marks", cell.text)}
    is_a_supply = frequencies or max(figures, default=0) >= _LEAST_VOLTAGE or "low voltage" in marks
    if "pending" in marks or "?" in cell.text or not (is_a_supply or (is_in_kv and cell.text[0].isdigit())):
        row.put("site.frequency", cell)  # which then refuses the row
        return
    if figures != frequencies:
        is_bare = re.fullmatch(r"[\d.,/ ]+", cell.text) and not frequencies and not is_in_kv
        enter(row, {"site.voltage": f"{cell.text} V" if is_bare else cell.text}, cell)
    if len(frequencies) == 1:
        enter(row, {"site.frequency": str(frequencies.pop())}, cell)
    elif frequencies:
        row.leave_unread(cell, "it names both frequencies")
    elif figures & _ONLY_AT_60_HZ and not row.has("site.frequency"):
        row.say(f"{cell} is a voltage of 60 Hz mains, which are taken.")
        enter(row, {"site.frequency": "60"}, cell)


def _of_a_sprocket(key: str) -> Callable[[RowReading, Cell], None]:
    def read(row: RowReading, cell: Cell) -> None:
        if row.has("load.linear_speed", "load.force") and not row.has("load.drum_diameter"):
            read_plain(row, key, cell)

    return read


def _doubt(row: RowReading, cell: Cell) -> None:
    """A torque of unknown kind is the load where it is what the row's motor would be chosen for."""
    if cell.column.meaning.guess == "load.torque" and not row.has(*roles.LOADS):
        power_kw = figure_in(row, "load.torque", cell) * row.figure("load.speed") / 9550
        if _LEAST_SHARE_OF_A_MOTOR <= power_kw / row.figure("driver.power") <= 1:
            row.say(f"{cell} is taken for the load, since it suits the motor's power.")
            read_plain(row, "load.torque", cell)
            return
    option = f'--column "{cell.column.heading}='
    row.refuse(f'{cell} may be a load on the drive. Say what it is with {option}KEY", or {option}{roles.KEEP}".')


# In the order in which they are read, since the later ones look at what the earlier gave.
READERS: dict[str, Callable[[RowReading, Cell], None]] = {
    roles.SUPPLY: _supply,
    "load.capacity": _capacity,
    "mass": read_mass,
    "height": _height,
    "elevation": _elevation,
    roles.SPEED: _speed,
    "diameter": _diameter,
    "teeth": _of_a_sprocket("load.teeth"),
    "pitch": _of_a_sprocket("load.pitch"),
    "most torque": _most_torque,
    "peak torque": _torque_of_either("load.peak_torque"),
    "starting torque": _torque_of_either("load.breakaway_torque"),
    "efficiency": _efficiency,
    "temperature": _temperature,
    roles.DOUBT: _doubt,
}
