"""The spreadsheets that a user fills in: their columns, and what each column means."""

from pathlib import Path

from configurator.catalog import figures
from configurator.catalog.figures import PartKind
from configurator.catalog.price_list import COLUMNS as PRICE_COLUMNS
from configurator.errors import error_at, quoted
from configurator.files.writing import Cell, refuse_existing, require_ending, write_sheets
from configurator.library import Library
from configurator.scenario.kinds import folded, words_of
from configurator.spelling import suggestion

PRICES = "prices"
THERMALS = {f"thermal_{cooling}": cooling for cooling in figures.COOLINGS}
STATIC_EFFICIENCY = "static_efficiency"
# The columns that give a figure of another name.
FIGURES_OF = {**dict.fromkeys(THERMALS, "thermal"), STATIC_EFFICIENCY: "efficiency"}
_SHARED = {
    "maker": "The maker's name; once is enough.",
    "method": "The selection method; once is enough. Left blank, a plain service-factor method is used.",
    "series": "Needed.",
    "size": "Needed.",
}
_MASS = {"mass": "Needed."}
_COLUMNS: dict[str, dict[str, str]] = {
    "gear_unit": {
        **_SHARED,
        "ratio": "Needed: the nominal ratio.",
        "exact_ratio": "",
        "layout": "parallel, right_angle or inline. Needed unless the method knows the series.",
        "efficiency": "Needed unless the method knows the series.",
        STATIC_EFFICIENCY: "A worm's efficiency from rest. Blank: a guard stands in, and the start is unverified.",
        "rpm": "Needed: the input speed of this row's ratings. Give a row for each speed.",
        "power": "Rated input power. This or the torque is needed.",
        "torque": "Rated output torque at this row's speed.",
        **{
            name: f"Thermal rating at 20 °C with cooling {cooling}. Blank: not offered."
            for name, cooling in THERMALS.items()
        },
        "output": "solid if blank. Give a row for each output type.",
        **_MASS,
        "adapters": "The IEC frames that it takes on an adapter, as 71 80 90 or 71-90. Blank: an input shaft only.",
        "input_shaft": "Diameter.",
        "output_shaft": "Diameter of the shaft or bore.",
        "overhung": "Radial force allowed at the middle of the shaft end, at this row's output speed.",
        **dict.fromkeys(("center_distance", "length", "width", "height", "oil"), ""),
    },
    "coupling": {
        **_SHARED,
        "torque": "Needed: the rated torque.",
        **dict.fromkeys(("peak_torque", "max_speed", "max_bore"), "Unverified if blank."),
        **dict.fromkeys(("radial", "angular", "axial"), "Misalignment allowed. Unverified if blank."),
        **_MASS,
    },
    "motor": {
        **_SHARED,
        **dict.fromkeys(("poles", "power", "speed", "efficiency"), "Needed, at the rated point."),
        "start_ratio": "Starting over rated torque.",
        "breakdown_ratio": "Highest over rated torque. Peak checks are unverified if blank.",
        "inertia": "",
        "frame": "IEC frame number, such as 132.",
        "shaft": "Diameter.",
        **_MASS,
    },
}
_PRICE_HELP = (
    'Series and size, or with the ratio. An item such as "1 USD" prices the unlisted parts indicatively at that rate.',
    "Blank for none. A version without a row of its own adds an indicative surcharge.",
    "Blank for solid.",
    "Rows without a price are passed over.",
    "One three-letter code for the whole list; once is enough.",
)


def columns_of(kind: PartKind) -> dict[str, str]:
    """Returns the columns of a kind's sheet, each with what to enter."""
    if kind.name in _COLUMNS:
        return _COLUMNS[kind.name]
    shared = {**_SHARED, "method": "The selection method; once is enough. It may be blank if there is only one."}
    return shared | {name: "Needed." if name in kind.required else "Unverified if blank." for name in kind.figures}


def unit_of(kind: PartKind, column: str) -> str:
    """Returns the unit that a column is written in, which is empty for a plain number or a text."""
    unit = kind.figures.get(FIGURES_OF.get(column, column), "")
    return "" if unit == figures.TEXT else unit


def write_template(library: Library, kind_name: str, path: Path) -> None:
    """Writes an empty sheet for a kind of part, or a price list with every loaded part."""
    plurals = {f"{name}s": name for name in library.parts}
    kinds = words_of(*library.parts, PRICES, gears="gear_unit", **plurals)
    kind = kinds.get(folded(kind_name))
    if kind is None:
        advice = suggestion(kind_name, (*plurals, PRICES))
        raise error_at("catalog template", f"{quoted(kind_name)} is not a kind of sheet. {advice}")
    require_ending(path)
    refuse_existing(path)
    rows: list[list[Cell]] = []
    if kind != PRICES:
        part = library.parts[kind].kind
        advice_by_heading = {}
        for column, text in columns_of(part).items():
            unit = unit_of(part, column)
            advice_by_heading[f"{column} [{unit}]" if unit else column] = text
        methods = dict.fromkeys(name for (name, _), method in library.book.methods.items() if method.file.part == kind)
        advice_by_heading["method"] += f" Loaded: {', '.join(methods)}."
    else:
        advice_by_heading = dict(zip(PRICE_COLUMNS, _PRICE_HELP, strict=True))
        items = (f"{option.series} {option.size}" for parts in library.parts.values() for option in parts.options[1:])
        rows = [[item] for item in dict.fromkeys(items)]
    guide: list[list[Cell]] = [["Column", "What to enter (another unit may be written in the heading)"]]
    guide += [[heading, text] for heading, text in advice_by_heading.items()]
    write_sheets(path, {"Data": [list(advice_by_heading), *rows], "How to fill it in": guide})
