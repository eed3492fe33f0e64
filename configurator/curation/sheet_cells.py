"""A filled-in template as catalogue cells, each with its row in the user's sheet."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from configurator.catalog import figures
from configurator.catalog.cells import (
    DASHES,
    REMARKS,
    RPM,
    UNIT_KEYS,
    UNKNOWN,
    Cell,
    Heading,
    KeyValue,
    read_heading,
    read_value,
    row_keys,
)
from configurator.catalog.figures import KEY_NAMES, PartKind, column_name
from configurator.catalog.manifest import TableSpec
from configurator.catalog.user_tables import table_of
from configurator.curation.templates import FIGURES_OF, STATIC_EFFICIENCY, THERMALS, columns_of, unit_of
from configurator.errors import BadValueError, Faults, Place, error_at, listed, located, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.quantities.numbers import Mark
from configurator.quantities.quantity import split_heading
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM, find_unit
from configurator.scenario.kinds import folded
from configurator.spelling import suggestion

_UNIT = ("series", "size", "ratio")
# The keys that each figure of a gear unit goes by, beyond the unit itself.
_BY = {
    "power": ("rpm",),
    "torque": ("rpm",),
    "efficiency": ("rpm",),
    "adapter_frame": ("input",),
    "thermal": ("cooling", "rpm"),
    "overhung": ("output", "rpm"),
    "mass": ("output",),
    "output_shaft": ("output",),
}
_ADAPTERS = "adapters"
_IEC_FRAMES = (56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355)
_SPAN_OF_FRAMES = re.compile(r"(?<!\d)(\d{2,3}) ?(?:[-–—÷…]|\.{2,3}|TO) ?(?:IEC ?|P)?(\d{2,3})(?!\d)")
_AT_REST_RPM = 10.0  # the lowest speed that a catalogue can have
_DERIVED_POWER = "From the torque and the efficiency, as T n2 / 9550 / η."


@dataclass(frozen=True)
class FilledSheet:
    kind: PartKind
    header: Row
    names: list[str]
    rows: list[tuple[Place, dict[str, str]]]
    mark: Mark

    def one_value(self, column: str) -> tuple[str, Place]:
        """Returns the text that a column holds for the whole sheet, and its place; two different texts are an error."""
        values = {
            folded(texts[column]): (texts[column], place) for place, texts in self.rows[::-1] if texts.get(column)
        }
        if len(values) > 1:
            raise error_at(
                max(place for _, place in values.values()),
                f"the sheet has more than one {column}. Import each from its own sheet.",
            )
        return next(iter(values.values()), ("", self.header.place))


def _names_of(row: Row) -> list[str]:
    names = [column_name(split_heading(cell)[0]) for cell in row.cells]
    return [_ADAPTERS if name in ("adapter", "adapter_frame", "adapter_frames") else name for name in names]


def is_header(row: Row) -> bool:
    """Returns whether this row heads a sheet of parts."""
    return {"series", "size"} <= set(_names_of(row))


def read_filled_sheet(sheet: Sheet, kinds: Mapping[str, PartKind], method: str | None) -> FilledSheet:
    """Returns the rows under the headings. `kinds` are by folded method name; `method` overrides the sheet's."""
    mark = sheet.decimal_mark()
    header, body = table_of(sheet, is_header, lambda text: find_unit(text) is not None)
    if header is None:
        raise error_at(
            str(sheet.path), 'has no columns headed series and size. Start from "configurator catalog template".'
        )
    names, faults, rows = _names_of(header), Faults(), []
    kind = _kind_of(sheet, header, names, kinds, method)
    columns = columns_of(kind)
    for number, name in enumerate(names):
        if name not in (*columns, *REMARKS, "") or (name and name in names[:number]):
            problem = "is there twice." if name in columns else f"is not known. {suggestion(name, columns)}"
            faults.add(header.place, f"the column {quoted(header.cells[number])} {problem}")
    for row in body:
        if sum(map(bool, row.cells)) > 1:
            if len(row.cells) > len(names) or row.width > header.width:
                faults.add(row.place, f"the row has more cells than the {len(names)} headings.")
            rows.append((row.place, dict(zip(names, row.cells, strict=False))))
    spellings: dict[str, str] = {}
    for place, texts in rows:
        series = texts.get("series", "")
        if (first := spellings.setdefault(folded(series), series)) != series and series:
            faults.add(place, f"the series is {quoted(series)} here and {quoted(first)} above. Spell it one way.")
    if not rows:
        faults.add(header.place, "there are no rows under the headings. Fill the sheet in.")
    faults.raise_any()
    return FilledSheet(kind, header, names, rows, mark)


def _kind_of(
    sheet: Sheet, header: Row, names: list[str], kinds: Mapping[str, PartKind], method: str | None
) -> PartKind:
    """Returns the kind of part whose template is closest to the headings. In a tie, the method decides."""
    if "ratio" in names:
        return figures.GEAR_UNIT
    if "poles" in names:
        return figures.MOTOR
    if method is None and "method" in names:
        column = names.index("method")
        cells = (row.cells[column] for row in sheet.rows() if row.place > header.place and len(row.cells) > column)
        method = next(filter(None, cells), None)
    others = {kind.name: kind for kind in kinds.values() if kind not in (figures.GEAR_UNIT, figures.MOTOR)}
    if (named := kinds.get(folded(method or ""))) is not None and named.name in others:
        return named

    def distance(kind: PartKind) -> tuple[int, bool, bool]:
        foreign = set(names) - columns_of(kind).keys()
        lacks_needed = not set(kind.required) <= set(names)
        is_whole_template = kind.figures.keys() & columns_of(kind).keys() <= set(names)
        return len(foreign), lacks_needed, not is_whole_template

    closest = [kind for kind in others.values() if distance(kind) == min(map(distance, others.values()))]
    if len(closest) > 1:
        either = listed(f"a {kind.name.replace('_', ' ')}" for kind in closest)
        methods = listed(name for name, kind in kinds.items() if kind in closest)
        raise error_at(header.place, f"these columns could be those of {either}. Add --method, as {methods}.")
    return closest[0]


def cells_of(sheet: FilledSheet, source: str, by_series: Mapping[str, Mapping[str, str]], faults: Faults) -> list[Cell]:
    """Returns the sheet's cells. `by_series` holds what the method knows of each series, for cells left blank."""
    units, headings = sheet.kind.figures, {}

    def heading(column: str, unit: str, *, derived: bool = False) -> Heading:
        figure, table = FIGURES_OF.get(column, column), TableSpec(file=f"{column}.csv", source=source)
        if derived:
            table = TableSpec(file=f"{figure}-derived.csv", source=source, status="derived", note=_DERIVED_POWER)
        return read_heading(f"{figure} [{unit}]" if unit else figure, table, units, sheet.mark)

    for name, text in zip(sheet.names, sheet.header.cells, strict=True):
        if name in units or name in FIGURES_OF:
            with faults.gathering(), located(sheet.header.place, quoted(text)):
                headings[name] = heading(name, split_heading(text)[1])
    faults.raise_any()
    if sheet.kind is figures.GEAR_UNIT:
        for name in ("layout", "stages", "efficiency", "output_shaft", "thermal_none", "adapter_frame"):
            headings.setdefault(name, heading(name, unit_of(sheet.kind, name)))
    found: dict[tuple[str, tuple[KeyValue, ...]], Cell] = {}
    derived = heading("power", "kW", derived=True) if sheet.kind is figures.GEAR_UNIT else None
    for place, texts in sheet.rows:
        with faults.gathering():
            filled = {
                **by_series.get(texts.get("series", ""), {}),
                **{name: text for name, text in texts.items() if text},
            }
            for cell in _row_cells(sheet, filled, headings, derived, place):
                _keep(cell, found, faults)
    return _without_needless_speeds(_without_needless_unknowns(list(found.values())))


def _row_cells(
    sheet: FilledSheet, texts: dict[str, str], headings: Mapping[str, Heading], derived: Heading | None, place: Place
) -> Iterator[Cell]:
    needed = ("series", "size") if derived is None else (*_UNIT, "rpm")
    if missing := [name for name in needed if name not in texts]:
        raise error_at(place, f"the row has no {missing[0]}. Fill it in on every row.")
    rating = sheet.kind.required[:1] if derived is None else ("power", "torque")
    if all(texts.get(name, UNKNOWN) == UNKNOWN for name in rating):
        raise error_at(place, f"the row has no {' or '.join(rating)}. Fill it in, or write - for not offered.")
    if derived is not None:
        texts = {"output": figures.PLAIN["output"], "output_shaft": UNKNOWN, "thermal_none": UNKNOWN} | texts
    keys = dict(zip(KEY_NAMES, row_keys(texts, place, sheet.mark), strict=True))
    ratio, rpm = keys["ratio"], keys["rpm"]

    def cell(heading: Heading, text: str, **changed: KeyValue) -> Cell:
        used = (*_UNIT, *(_BY.get(heading.figure, ()) if derived else ()))
        with located(place, f"{heading.figure} is {quoted(text)},"):
            value = read_value(text, heading)
        all_keys = keys | changed
        cell_keys = tuple(all_keys[name] if name in used else None for name in KEY_NAMES)
        return Cell(heading, cell_keys, place, text, value)

    if derived is not None and _ADAPTERS in sheet.names:
        with located(place, f"{_ADAPTERS} is {quoted(texts.get(_ADAPTERS))},"):
            inputs = _inputs(texts.get(_ADAPTERS, ""))
        yield from (cell(headings["adapter_frame"], frame, input=name) for name, frame in inputs.items())
    for name, heading in headings.items():
        if name not in texts or (texts[name] in DASHES and name not in (*rating[:1], *THERMALS)):
            continue
        if name == "overhung" and isinstance(ratio, float) and isinstance(rpm, float):
            yield cell(heading, texts[name], rpm=math.ceil(rpm / ratio * 1e6) / 1e6)
        elif name == STATIC_EFFICIENCY:
            yield cell(heading, texts[name], rpm=_AT_REST_RPM)
        else:
            yield cell(heading, texts[name], cooling=THERMALS.get(name))
    if derived and texts.get("power", UNKNOWN) == UNKNOWN and isinstance(ratio, float) and isinstance(rpm, float):
        torque = cell(headings["torque"], texts["torque"]).value
        efficiency = cell(headings["efficiency"], texts.get("efficiency", "100")).value
        power = None
        if isinstance(torque, float) and isinstance(efficiency, float):
            power = torque * rpm / ratio / TORQUE_PER_KW_AT_1_RPM / (efficiency / 100)
        yield Cell(
            derived,
            (*(keys[name] for name in _UNIT), None, None, None, rpm),
            place,
            f"{power:.6g}" if power else "-",
            power,
        )


def _keep(cell: Cell, found: dict[tuple[str, tuple[KeyValue, ...]], Cell], faults: Faults) -> None:
    """Rows of one unit repeat its figures, and must agree."""
    key = (cell.heading.figure, cell.keys)
    other = found.setdefault(key, cell)
    if other.printed == UNKNOWN:
        found[key] = cell
    elif cell.printed != UNKNOWN and cell.value != other.value:
        differs = f"{cell.heading.figure} is {cell.printed}, but row {other.place.line} gives {other.printed}"
        faults.add(cell.place, f"{differs} for the same unit. Make them agree.")


def _inputs(text: str) -> dict[str, str]:
    """Returns each input that a cell of adapters names, with its frame. A blank cell is an input shaft only."""
    frames = re.findall(
        r"(?<![A-Za-z\d])(?:IEC ?|P)?(\d{2,3})(?!\d)", _SPAN_OF_FRAMES.sub(_frames_between, text.upper())
    )
    if any(not 56 <= int(frame) <= 560 for frame in frames) or not (
        frames or text.casefold() in ("", "shaft", *DASHES)
    ):
        raise BadValueError("which names no IEC frames. List them with spaces between.")
    return {figures.PLAIN["input"]: "0"} | {f"IEC{int(frame)}": frame for frame in frames}


def _frames_between(span: re.Match[str]) -> str:
    """A range such as 71-90 takes in the frames between its ends."""
    low, high = int(span[1]), int(span[2])
    return " ".join(map(str, [low, *(frame for frame in _IEC_FRAMES if low < frame < high), high]))


def _without_needless_speeds(cells: list[Cell]) -> list[Cell]:
    """A torque or an efficiency that is the same in all of a unit's rows holds at any speed."""
    curves: dict[object, list[Cell]] = defaultdict(list)
    for cell in cells:
        if cell.heading.figure in figures.GEAR_UNIT.may_vary:
            curves[cell.heading.figure, cell.keys[:RPM]].append(cell)
    kept = [cell for cell in cells if cell.heading.figure not in figures.GEAR_UNIT.may_vary]
    for curve in curves.values():
        is_flat = len({cell.printed for cell in curve}) == 1
        kept += [replace(curve[0], keys=(*curve[0].keys[:RPM], None))] if is_flat else curve
    return kept


def _without_needless_unknowns(cells: list[Cell]) -> list[Cell]:
    """A unit with a thermal rating for some cooling is not offered, unverified, with less."""
    rated = {cell.keys[UNIT_KEYS] for cell in cells if cell.heading.figure == "thermal" and cell.printed != UNKNOWN}

    def is_needless(cell: Cell) -> bool:
        return cell.heading.figure == "thermal" and cell.printed == UNKNOWN and cell.keys[UNIT_KEYS] in rated

    return [cell for cell in cells if not is_needless(cell)]
