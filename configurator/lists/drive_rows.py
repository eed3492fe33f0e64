"""Which rows under the headings are drives, and which are titles, totals, notes and signatures."""

import re
from collections.abc import Iterator

from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.lists.columns import Layout
from configurator.scenario.kinds import Number
from configurator.scenario.model import KEYS

NOT_GIVEN = ("", "-", "--", "–", "—", "n/a", "n.a.", "na")
_TOTAL = re.compile(r"(?i)(?:grand |sub[- ]?)?(?:totals?|sum)(?:[ :].*)?|.* (?:sub-?)?totals?:?", re.DOTALL)
_OPENS_NOTES = re.compile(
    r"(?i)(?:general )?(?:notes?|remarks?|legend|abbreviations|references|rev\.?|revisions?)\s*:?-?"
)
_LABEL = re.compile(
    r"(?i)(?:prepared|checked|approved|drawn|reviewed|issued|verified|signed)(?: by\b.*|:.*)?|(?:signature|date):?"
    r"|notes?\b.*|\*+.*",
    re.DOTALL,
)
_FIGURE = re.compile(r"(?!\d{4}-\d\d-\d\d)[^a-zA-Z]{0,3}\d|#")


def rows_below(sheet: Sheet, layout: Layout) -> Iterator[tuple[Row, bool]]:
    """Yields each row under the headings, with whether it is a drive. A drive that lacks its figures still is one."""
    keys = [column.meaning.key for column in layout.columns]
    numeric = [number for number, key in enumerate(keys) if key in KEYS and isinstance(KEYS[key].kind, Number)]
    repeated, in_notes = {row.cells for row in layout.heading_rows.rows}, False
    for row in sheet.rows():
        if (row.place.line or 0) <= layout.heading_rows.last_line or row.cells in repeated:
            continue
        filled = [cell for cell in row.cells if cell.casefold() not in NOT_GIVEN] or [""]
        figures = sum(bool(_FIGURE.match(row.cells[number])) for number in numeric if number < len(row.cells))
        machine = dict(zip(keys, row.cells, strict=False)).get("load.application", "")
        in_notes = figures < 2 and (in_notes or bool(_OPENS_NOTES.fullmatch(filled[0])))
        is_total = bool(_TOTAL.fullmatch(filled[0])) and (figures < 2 or machine in ("", filled[0]))
        is_remark = figures < 2 and bool(_LABEL.fullmatch(filled[0]))
        is_numbered_note = not figures and len(filled) == 2 and len(filled[0]) < 4 and filled[1].count(" ") > 2
        yield row, len(filled) > 1 and not (in_notes or is_total or is_remark or is_numbered_note)
