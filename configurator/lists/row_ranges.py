"""A speed range that a row states in several cells."""

import math
from collections.abc import Sequence

from configurator.lists import roles
from configurator.lists.motor_figures import is_motor_speed
from configurator.lists.plain_cells import in_known_units, read_plain, unit_term
from configurator.lists.row_reading import Cell, RowReading

ROLES = (roles.TOP_SPEED, roles.SPEED_RANGE, roles.LEAST_SPEED)


def read_range(row: RowReading, cells: Sequence[Cell]) -> None:
    """Widens the row's speed to its highest and its lowest."""
    for cell in sorted(cells, key=lambda cell: ROLES.index(cell.column.key)):
        term = unit_term(row, cell)
        is_linear = term == "m/s" or (
            term != "rpm" and "load.speed" not in row.entries and row.has("load.linear_speed")
        )
        key = "load.linear_speed" if is_linear else "load.speed"
        if key in row.entries:
            _widen(row, key, cell)
        elif cell.column.key != roles.LEAST_SPEED:
            read_plain(row, key, cell)
        else:
            row.refuse(f"{cell} needs the machine's top speed beside it, in the same kind of unit.")


def _widen(row: RowReading, key: str, cell: Cell) -> None:
    usual, text = row.figure(key), in_known_units(cell.text, row.context.lexicon)
    ends = _ends(row, key, cell, text, usual)
    if math.isnan(usual):
        return  # the scenario's reader refuses it
    if not ends:
        row.refuse(f"{cell} cannot be read. State the machine's speed, or a percentage.")
        return
    if key == "load.speed" and max(ends) > 2 * usual and is_motor_speed(max(ends)):
        row.leave_unread(cell, "it is taken for the motor's")
        return
    stated = str(row.value_of(key, row.entries[key])).partition(" to ")[0]
    low, high = min(float(stated), *ends), max(usual, *ends)
    if low < high:
        row.write(key, f"{low:.6g} to {high:.6g} {roles.unit_of(key)}")
    if high > usual and row.figure("load.power") > 0:
        exponent = 3 if row.facts.get("torque_law") == "square" or row.facts.get("process") == "centrifugal" else 1
        row.write("load.power", row.figure("load.power") * (high / usual) ** exponent)
        row.say(f"The power is taken to be that at the usual speed, and is raised for {cell}.")


def _ends(row: RowReading, key: str, cell: Cell, text: str, usual: float) -> list[float]:
    """The speeds that a cell names, in the key's unit or as percentages of the usual one."""
    if unit_term(row, cell) == "%":
        shares = row.value_of("load.speed", row.entry_of(cell._replace(unit=""), text.replace("%", "")))
        return [usual * float(share) / 100 for share in str(shares).split(" to ")] if shares else []
    value = row.value_of(key, row.entry_of(cell, text))
    return [float(end) for end in str(value).split(" to ")] if value else []
