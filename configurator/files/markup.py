"""The tables of a web page or of Excel's XML, which many programs export under the name of a workbook."""

import re
from html.parser import HTMLParser

from configurator import limits
from configurator.files.grid import Area, ExactNumber, Grid, Run

_STRUCK = ("s", "strike", "del")
_WITHOUT_AN_END = ("br", "img", "col", "meta", "link", "hr", "input")
_NOT_SHOWN = ("style", "script", "comment")


class MarkupBook(HTMLParser):
    """Each table is a sheet. Both kinds of file have the same build: tables of rows of cells."""

    def __init__(self, text: str, file: str) -> None:
        super().__init__()
        self._file, self._sheet_name = file, ""
        self._grids: dict[str, Grid] = {}
        self._grid = Grid(file, "")
        self._row = self._column = 0
        self._runs: list[Run] | None = None  # of the cell that is open
        self._fonts: list[tuple[str, Run]] = []  # the open tags, each with the font inside it
        self._is_number = False
        # Classes of a page's style sheet, and styles of Excel's XML, that strike their text out.
        self._struck_styles = set(re.findall(r"\.([\w-]+)\s*\{[^{}]*line-through", text))
        self._style_id = ""
        self.feed(text)
        self.close()
        self._end_cell()
        self.sheets = dict.fromkeys(self._grids, True)

    def grid(self, name: str) -> Grid:
        """Returns the named table."""
        return self._grids[name]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        """Opens a table, a row, a cell or a font."""
        tag, given = tag.rpartition(":")[2], {name.rpartition(":")[2]: value or "" for name, value in attrs}
        if tag in ("table", "tr", "row", "td", "th", "cell"):
            self._end_cell()
            self._close_up_to(("tr", "row") if tag in ("tr", "row") else ("td", "th", "cell"))
        if tag == "worksheet":
            self._sheet_name = given.get("name", "")
        elif tag == "style":
            self._style_id = given.get("id", "")
        elif tag == "font" and given.get("strikethrough") == "1":
            self._struck_styles.add(self._style_id)
        elif tag == "table":
            name = self._sheet_name or f"table {len(self._grids) + 1}"
            self._grids[name] = self._grid = Grid(self._file, name)
            self._row = 0
        elif tag in ("tr", "row"):
            self._row, self._column = int(given.get("index", self._row + 1)), -1
            if given.get("hidden", "0") != "0" or re.search(r"display:\s*none", given.get("style", "")):
                self._grid.hidden_rows.add(self._row)
        elif tag in ("td", "th", "cell"):
            self._start_cell(given)
        elif tag == "data":
            self._is_number = given.get("type") == "Number"
        elif tag == "br" and self._runs is not None:
            self._runs.append(Run("\n"))
        if tag not in _WITHOUT_AN_END:
            self._fonts.append((tag, self._font_inside(tag, given)))

    def handle_endtag(self, tag: str) -> None:
        """Closes a tag, and any that were left open inside it."""
        tag = tag.rpartition(":")[2]
        if tag in ("table", "tr", "row", "td", "th", "cell"):
            self._end_cell()
        self._close_up_to((tag,))

    def handle_data(self, data: str) -> None:
        """Adds text to the open cell."""
        if self._runs is not None and not any(tag in _NOT_SHOWN for tag, _ in self._fonts):
            text = ExactNumber(data.strip()) if self._is_number else re.sub(r"\s+", " ", data)
            self._runs.append(self._fonts[-1][1]._replace(text=text))

    def _close_up_to(self, tags: tuple[str, ...]) -> None:
        if depths := [depth for depth, (tag, _) in enumerate(self._fonts) if tag in tags]:
            del self._fonts[depths[-1] :]

    def _font_inside(self, tag: str, given: dict[str, str]) -> Run:
        font = self._fonts[-1][1] if self._fonts else Run("")
        styles = {*given.get("class", "").split(), *given.get("styleid", "").split()}
        is_struck = tag in _STRUCK or "line-through" in given.get("style", "") or bool(styles & self._struck_styles)
        return Run("", font.struck or is_struck, font.raised or tag == "sup")

    def _start_cell(self, given: dict[str, str]) -> None:
        self._column = int(given.get("index", self._column + 2)) - 1
        reaching_here = [area for area in self._grid.merges[-limits.SHEET_COLUMNS :] if area.bottom >= self._row]
        for area in sorted(reaching_here, key=lambda area: area.left):
            if area.left <= self._column <= area.right:
                self._column = area.right + 1
        down = int(given.get("rowspan") or 1) - 1 + int(given.get("mergedown", 0))
        across = int(given.get("colspan") or 1) - 1 + int(given.get("mergeacross", 0))
        if down or across:
            self._grid.merges.append(Area(self._row, self._column, self._row + down, self._column + across))
        self._runs, self._is_number = [], False

    def _end_cell(self) -> None:
        if self._runs is not None:
            self._grid.put(self._row, self._column, self._runs)
        self._runs = None
