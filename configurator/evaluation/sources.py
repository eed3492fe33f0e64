"""Where a figure on the sheet comes from, in a checker's words."""

from configurator.evaluation.judging import Evaluation
from configurator.evaluation.trace import how_read
from configurator.rules.factors import Factor
from configurator.rules.lookups import Lookup
from configurator.rules.places import GEAR
from configurator.rules.scope import Scope

_BY_STATUS = {
    "printed": "{}",
    "corrected": "{}, with a misprint corrected",
    "derived": "worked out from other figures of {}'s",
    "estimated": "our estimate; {} prints none",
}
_WITHOUT_END = 10_000  # as the last key of a table, it stands for all above the one before


def origin_of(evaluation: Evaluation, place: str, figure: str) -> str:
    """Returns the maker of the part at a place, and what was done to get its figure if that is not as printed."""
    parts, number = evaluation.library.parts_at(place), evaluation.choice[place]
    family = parts.family(number)
    cells = family.cells_of(figure, parts.options[number]) if figure in family.units else []
    return _BY_STATUS[cells[0].status if cells else "printed"].format(family.manifest.maker)


def source_in_words(evaluation: Evaluation, factor: Factor, scope: Scope) -> str:
    """Returns a table with what it was entered by, or a catalogue's curve with its printed points."""
    document, points = how_read(evaluation, factor, scope)
    if factor.lookup is not None:
        return f"{document}; {_entered_by(factor.lookup, factor, scope)}"
    maker = origin_of(evaluation, GEAR, factor.spec.curve.partition(".")[2]) if factor.spec.curve else ""
    return "; ".join(filter(None, ("" if maker in document else maker, document, points)))


def _entered_by(lookup: Lookup, factor: Factor, scope: Scope) -> str:
    """The corner of a table says what its rows and its columns are, as in "machine by hours a day up to"."""
    entries, width = lookup.entries_read(scope), len(factor.spec.row)
    of_rows, _, of_columns = ", ".join(lookup.table.header.cells[:width]).partition(" by ")
    row = " to ".join(dict.fromkeys(entry.row for entry in entries))
    if of_rows.endswith(" up to") and row == str(_WITHOUT_END):
        of_rows, row = of_rows.replace(" up to", " above"), lookup.table.rows[-2].cells[0]
    read = [(of_rows, row)]
    if factor.spec.column is not None:
        read.append((of_columns or "column", " to ".join(dict.fromkeys(entry.column for entry in entries))))
    return "; ".join(f"{title} {key}" if key[:1].isdigit() else f"{title}: {key}" for title, key in read)
