"""The masses in a crane's row: what it lifts, what hangs on its hook, and its own."""

import math
from collections.abc import Sequence

from configurator.lists.plain_cells import figure_in, read_plain, unit_term
from configurator.lists.row_reading import Cell, RowReading

_NAME_THE_UNIT = "may be in kg or in tonnes. Put the unit in the heading."


def read_mass(row: RowReading, cell: Cell) -> None:
    """Enters a load's mass. That of a travel drive waits for the crane's own, in `read_own_masses`."""
    process = row.facts.get("process", "")
    if not unit_term(row, cell) and cell.text[-1].isdigit():
        if process in ("hoist", "travel") or not row.application:
            row.refuse(f"{cell} {_NAME_THE_UNIT}")
    elif process == "hoist" or row.facts.get("group") == "lift" or not row.application:
        read_plain(row, "load.force" if unit_term(row, cell) == "N" else "load.lifted_mass", cell)
    elif process != "travel":
        row.leave_unread(cell, "this drive lifts nothing")


def read_own_masses(row: RowReading, own: Sequence[Cell], loads: Sequence[Cell]) -> None:
    """Adds a grab or the like to what a hoist lifts, and every mass of the row to what a travel drive moves."""
    if row.facts.get("process") == "travel":
        _of_a_travel_drive(row, own, [cell for cell in loads if unit_term(row, cell) == "kg"])
        return
    for cell in own if "load.lifted_mass" in row.entries else ():
        if cell.column.has("attachment"):
            _add(row, "load.lifted_mass", cell)
        else:
            row.leave_unread(cell, "it is not taken to hang on the hook")


def _of_a_travel_drive(row: RowReading, own: Sequence[Cell], loads: Sequence[Cell]) -> None:
    if own or "load.moving_mass" in row.entries:
        for cell in (*own, *loads):
            _add(row, "load.moving_mass", cell)
        return
    for cell in loads:
        if cell.column.has("safe load", "capacity"):
            row.leave_unread(cell, "the crane's own mass is not stated")
        else:
            row.say(f"{cell} is taken for all that moves, the crane's own mass included.")
            read_plain(row, "load.moving_mass", cell)


def _add(row: RowReading, key: str, cell: Cell) -> None:
    mass_kg = figure_in(row, key, cell)
    if not unit_term(row, cell) and cell.text[-1].isdigit():
        row.refuse(f"{cell} {_NAME_THE_UNIT}")
    elif key not in row.entries or math.isnan(mass_kg + row.figure(key)):
        read_plain(row, key, cell)
    else:
        row.say(f"{cell} is added to the mass that {'is lifted' if key == 'load.lifted_mass' else 'moves'}.")
        row.write(key, row.figure(key) + mass_kg)
