"""A rule file's tables, as rows of text with their places."""

from dataclasses import dataclass
from itertools import compress
from pathlib import Path

from configurator.errors import Place, error_at, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.files.yaml_tree import Node
from configurator.rules.spec import TableSpec


@dataclass(frozen=True)
class Table:
    spec: TableSpec
    place: Place
    header: Row
    rows: tuple[Row, ...]


def load_table(name: str, spec: TableSpec, tree: Node, folder: Path) -> Table:
    """Returns a table from its CSV file or from its rows in the rule file, all of which must be equally long."""
    place = tree.place_of("tables", name)
    if Path(spec.file).anchor or ".." in Path(spec.file).parts:
        raise error_at(place, f"{quoted(spec.file)} lies outside the folder. Keep the table beside its rule file.")
    inline = (Row(tree.place_of("tables", name, "rows", number), cells) for number, cells in enumerate(spec.rows))
    rows = tuple(Sheet(folder / spec.file).rows() if spec.file else inline)
    if len(rows) < 2:
        raise error_at(place, f"table {name} needs a row of headings and at least one of figures.")
    for row in rows:
        if len(row.cells) != len(rows[0].cells):
            raise error_at(row.place, f"the row has {len(row.cells)} cells under {len(rows[0].cells)} headings.")
    if unknown := [heading for heading in spec.remarks if heading not in rows[0].cells]:
        raise error_at(place, f"table {name} has no column {quoted(unknown[0])}. Correct it under remarks.")
    is_read = [heading not in spec.remarks for heading in rows[0].cells]
    header, *body = (row._replace(cells=tuple(compress(row.cells, is_read))) for row in rows)
    return Table(spec, place, header, tuple(body))
