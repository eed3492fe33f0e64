"""How many drives a row stands for: its machines, those on standby, and the drives that share each machine."""

import math
import re
from collections.abc import Sequence

from configurator.errors import quoted
from configurator.lists import roles
from configurator.lists.counts import count_in
from configurator.lists.plain_cells import in_known_units, read_plain
from configurator.lists.row_figures import machine_torque_nm
from configurator.lists.row_reading import Cell, RowReading

ROLES = (roles.QUANTITY, roles.WORKING, roles.STANDBY, roles.DRIVES, roles.TOTAL_POWER)
_MOST_DRIVES = 10_000


def read_counts(row: RowReading, cells: Sequence[Cell], prose: Sequence[Cell]) -> None:
    """Enters the quantity to buy, which counts every drive of every machine."""
    by_role = {cell.column.key: cell for cell in cells[::-1]}
    machines = _machines(row, by_role) if by_role.keys() & ROLES[:3] else _machines_in_prose(row, prose)
    if cell := by_role.get(roles.DRIVES):
        read_plain(row, "driver.count", cell._replace(text=str(count_in(cell.text, row.context.lexicon) or cell.text)))
    is_keyed = "driver.count" in row.cells and row.cells["driver.count"].column.key == "driver.count"
    count = 1 if is_keyed or not row.figure("driver.count") > 1 else int(row.figure("driver.count"))
    if (cell := by_role.get(roles.TOTAL_POWER)) and "driver.power" not in row.entries:
        _each_motor(row, cell, machines, count)
    if count > 1:
        _share_the_load(row, count)
        row.say(f"Each machine has {count} drives, so there are {machines * count} to buy.")
    elif row.figure("driver.count") == 1:
        row.drop("driver.count")
    if machines * count > 1:
        row.write("quantity", str(machines * count))


def _machines(row: RowReading, cells: dict[str, Cell]) -> int:
    counts = {role: count_in(cell.text, row.context.lexicon) for role, cell in cells.items() if role in ROLES[:3]}
    for role in (role for role, count in counts.items() if count is None and role != roles.QUANTITY):
        row.leave_unread(cells[role])
    if roles.QUANTITY in counts:
        machines = counts[roles.QUANTITY]
        if machines is None or not 0 < machines <= _MOST_DRIVES:
            row.refuse(f"the quantity is {quoted(cells[roles.QUANTITY].text)}. State one whole number of drives.")
            return 1
        if counts.get(roles.STANDBY) and cells[roles.STANDBY].text.isdecimal() and roles.WORKING not in counts:
            row.say(f"{cells[roles.STANDBY]} is taken to be among the {machines}.")
        return machines
    is_beside_one = roles.WORKING not in counts and roles.STANDBY in counts and cells[roles.STANDBY].text.isdecimal()
    return sum(filter(None, counts.values())) + is_beside_one or 1


def _machines_in_prose(row: RowReading, prose: Sequence[Cell]) -> int:
    """Without a column for it, "2 off" or "duty + standby" in a remark is the quantity, and a tag's A/B a doubt."""
    for cell in prose:
        for clause in (text.strip() for text in re.split(r"[;()]|,\s", cell.text)):
            has_words = sum(map(str.isalpha, clause)) > 1 and cell.column.key != roles.NAME
            if has_words and 1 < (count := count_in(clause, row.context.lexicon) or 0) <= _MOST_DRIVES:
                row.say(f"{cell} is taken for {count} machines.")
                return count
    for cell in (cell for cell in prose if re.search(r"\d ?[A-Z] ?/ ?[A-Z]\b", cell.text)):
        row.say(f"{cell} may stand for several machines; one is counted.")
    return 1


def _each_motor(row: RowReading, cell: Cell, machines: int, count: int) -> None:
    total_kw = row.value_of("driver.power", row.entry_of(cell, in_known_units(cell.text, row.context.lexicon)))
    if not isinstance(total_kw, float) or machines * count == 1:
        read_plain(row, "driver.power", cell)
    elif machines > 1:
        row.refuse(f"{cell} may or may not count the machines on standby. State the power of each motor.")
    else:
        row.say(f"{cell} is shared by {count} motors.")
        row.write("driver.power", total_kw / count)


def _share_the_load(row: RowReading, count: int) -> None:
    """A load that one motor can carry may be that of each drive, which is the harsher reading."""
    key = next((key for key in ("load.power", "load.torque") if row.figure(key) > 0), None)
    if key is None or row.cells[key] == row.cells["driver.count"]:
        return
    load_kw = row.figure("load.power") if key == "load.power" else _power_kw(row)
    is_of_the_machine = row.cells[key].column.has("total") or load_kw > row.figure("driver.power")
    if not is_of_the_machine:
        row.say(f"{row.cells[key]} is taken for each of the {count} drives, which is the harsher reading.")
        for one in (one for one in ("load.power", "load.torque") if row.figure(one) > 0):
            row.write(one, row.figure(one) * count)


def _power_kw(row: RowReading) -> float:
    speed_rpm = row.figure("load.speed")
    return math.nan if math.isnan(speed_rpm) else machine_torque_nm(row) * speed_rpm / 9550
