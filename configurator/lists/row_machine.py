"""What a row's drive is called, and which machine it drives."""

import re
from collections.abc import Sequence

from configurator.errors import quoted
from configurator.lists import roles
from configurator.lists.blanks import is_pending
from configurator.lists.machines import Found, MachineFinder
from configurator.lists.plain_cells import enter
from configurator.lists.remarks import topics_in
from configurator.lists.row_reading import Cell, RowReading

_KINDS_OF_LOAD = ("load.load_class", "load.service_factor", "load.crane_class")
_BELT, _SCREW, _ANY = "belt conveyor", "screw conveyor", "unevenly fed conveyor"


def name_of(cells: Sequence[Cell]) -> str:
    """Returns the tag; else an item code, a description, or a running number."""
    tags = sorted(
        (cell for cell in cells if cell.column.key == roles.NAME), key=lambda cell: cell.column.meaning.is_weak
    )
    plain = [cell for cell in tags if not (cell.column.meaning.is_weak and cell.text.strip(".").isdecimal())]
    descriptions = [cell for cell in cells if cell.column.key == roles.DESCRIPTION and not cell.column.has("service")]
    return next((cell.text for cell in (*plain, *descriptions, *tags)), "")


def read_machine(row: RowReading, found: Found, cells: Sequence[Cell], finder: MachineFinder, title: str) -> None:
    """Enters the application, and says what it was taken from. Without one, the row needs a class or a factor."""
    naming = [cell for cell in cells if cell.column.key in (roles.DESCRIPTION, "load.application")]
    if unreadable := [cell for cell in naming if _should_have_named_it(cell, found, row, finder)]:
        row.put("load.application", unreadable[0])
        return
    found = _by_the_columns(found, cells) or found
    if not found.application and not any(_names_machines(cell, finder) for cell in naming):
        found = _by_the_title(finder.find([title]), row, cells)
    if found.application:
        _enter(row, found, naming, finder, _rises(row, cells))
    elif naming:
        _without_a_machine(row, naming, cells, finder)


def _should_have_named_it(cell: Cell, found: Found, row: RowReading, finder: MachineFinder) -> bool:
    """Whether a cell is one that names machines, and names none."""
    is_for_that = cell.column.key == "load.application"
    if is_pending(cell.text, row.context.lexicon):
        return is_for_that or not found.application
    if not is_for_that or finder.find([cell.text]).application or finder.named_exactly(cell.text):
        return False
    return _names_machines(cell, finder) or not found.application


def _names_machines(cell: Cell, finder: MachineFinder) -> bool:
    """Whether the column is one of machines, and not of prose."""
    named = [text for text in cell.column.values if finder.find([text]).application]
    return 2 * len(named) >= len(cell.column.values) > 0


def _by_the_columns(found: Found, cells: Sequence[Cell]) -> Found | None:
    """A row with a belt's width is a belt conveyor's, whatever machine its description leads from or to."""
    columns = [cell.column for cell in cells]
    is_conveying = any(word in found.application for word in ("conveyor", "elevator", "feeder", "filter"))
    has_belt = any(column.has("belt") and column.has("width", "m/s", "speed") for column in columns)
    has_pulley = any(column.has("pulley") for column in columns)
    has_a_belts_process = has_belt and any(column.key in ("load.length", "load.capacity") for column in columns)
    if (found.application == _ANY and (has_belt or has_pulley)) or (not is_conveying and has_a_belts_process):
        return Found(_BELT, how="since the row has a belt's figures")
    if found.application == _ANY and any(column.key == "load.screw_diameter" for column in columns):
        return Found(_SCREW, how="since the row has a screw's diameter")
    return None


def _by_the_title(found: Found, row: RowReading, cells: Sequence[Cell]) -> Found:
    has_kind = row.has("load.application", *_KINDS_OF_LOAD) or any(cell.column.key in _KINDS_OF_LOAD for cell in cells)
    if has_kind or found.is_no_drive or not found.application:
        return Found()
    return found._replace(how="by the list's title")


def _rises(row: RowReading, cells: Sequence[Cell]) -> bool:
    """Whether the row's prose has a word for a slope, or an angle such as 18°."""
    keys = (roles.DESCRIPTION, "load.application", roles.REMARK, roles.SIZE)
    texts = [cell.text for cell in cells if cell.column.key in keys]
    has_an_angle = any(re.search(r"(?<![\d.,])(?:[5-9]|[1-4]\d) ?°(?! ?[CFС])", text) for text in texts)
    return has_an_angle or any("inclined" in topics_in(text, row.context.lexicon) for text in texts)


def _enter(row: RowReading, found: Found, naming: Sequence[Cell], finder: MachineFinder, rises: bool) -> None:
    row.application, row.facts = found.application, finder.facts(found.application)
    named = next((cell.text for cell in naming if finder.named_exactly(cell.text) == found.application), "")
    text = named if named and not found.how else found.application
    if rises and finder.named_exactly(f"inclined {found.application}") == found.application:
        text = f"inclined {found.application}"
    row.write("load.application", text)
    if not named or found.how:
        described = quoted(" / ".join(cell.text for cell in naming)) if naming else "The machine"
        row.say(f"{described} is taken for {quoted(text)}{f', {found.how}' if found.how else ''}.")
    if found.load_class and naming:
        enter(row, {"load.load_class": found.load_class}, naming[0])


def _without_a_machine(row: RowReading, naming: Sequence[Cell], cells: Sequence[Cell], finder: MachineFinder) -> None:
    has_its_own = any(cell.column.key in _KINDS_OF_LOAD for cell in cells)
    of_service = [cell for cell in naming if cell.column.has("service")]
    is_meant_to_name_it = any(not has_its_own or _names_machines(cell, finder) for cell in of_service)
    if is_meant_to_name_it or not (has_its_own or row.has("load.application", *_KINDS_OF_LOAD)):
        row.put("load.application", (of_service or naming)[0])
    elif "load.application" in row.shared:
        row.say(f"{naming[0]} is not a listed application, so that of the defaults is taken.")
    else:
        row.say(f"{naming[0]} is not a listed application, so no brake or backstop is assumed for it.")
