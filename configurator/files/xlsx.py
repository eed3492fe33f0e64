"""The sheets of an XLSX workbook. openpyxl's streaming reader leaves out merges, hidden rows and fonts."""

import posixpath
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring, iterparse
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.escape import unescape

from configurator import limits
from configurator.files.grid import UNCALCULATED, Area, Grid, Run
from configurator.files.number_formats import shown

# The built-in currency formats show the reader's own currency, not the dollar of their usual spelling.
_FORMATS = {number: code.replace('"$"', "").replace("$", "") for number, code in BUILTIN_FORMATS.items()}


class _Style(NamedTuple):
    number_format: str = "General"
    struck: bool = False


class XlsxBook:
    def __init__(self, archive: ZipFile, file: str) -> None:
        self._archive, self._file = archive, file
        self._names = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}
        main = next(path for kind, path in self._related("").values() if kind == "officeDocument")
        workbook, related = self._part(main), self._related(main)
        by_kind = dict(related.values())
        self._paths: dict[str, str] = {}
        self.sheets: dict[str, bool] = {}  # whether each is visible
        for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
            kind, path = related[next(value for name, value in sheet.items() if name.endswith("}id"))]
            if kind == "worksheet":
                self._paths[sheet.get("name", "")] = path
                self.sheets[sheet.get("name", "")] = sheet.get("state", "visible") == "visible"
        # Programs that cannot calculate store a 0 for each formula, and ask the spreadsheet to do it on opening.
        self._awaits_calculation = any(_is_true(one.get("fullCalcOnLoad")) for one in workbook.iterfind("{*}calcPr"))
        self._from_1904 = any(_is_true(one.get("date1904")) for one in workbook.iterfind("{*}workbookPr"))
        self._styles = self._read_styles(by_kind["styles"]) if "styles" in by_kind else []
        self._strings: list[Element] = []
        if "sharedStrings" in by_kind:
            self._strings = self._part(by_kind["sharedStrings"]).findall("{*}si")

    def grid(self, name: str) -> Grid:
        """Returns the named sheet."""
        grid, row = Grid(self._file, name), 0
        with self._archive.open(self._names[self._paths[name].casefold()]) as source:
            for _, element in iterparse(source):
                tag = element.tag.rpartition("}")[2]
                if tag == "row":
                    row = int(element.get("r", row + 1))
                    self._read_row(element, row, grid)
                    element.clear()
                elif tag == "col" and _is_true(element.get("hidden")):
                    last = min(int(element.get("max")), limits.SHEET_COLUMNS)
                    grid.hidden_columns.update(range(int(element.get("min")) - 1, last))
                elif tag == "mergeCell":
                    left, top, right, bottom = (bound or 1 for bound in range_boundaries(element.get("ref")))
                    grid.merges.append(Area(top, left - 1, bottom, right - 1))
        for path in (path for kind, path in self._related(self._paths[name]).values() if kind == "comments"):
            for comment in self._part(path).iterfind("{*}commentList/{*}comment"):
                grid.attach(range_boundaries(comment.attrib["ref"])[1] or 1, "".join(comment.itertext()))
        return grid

    def _read_row(self, element: Element, row: int, grid: Grid) -> None:
        if _is_true(element.get("hidden")) or element.get("ht") == "0":
            grid.hidden_rows.add(row)
        column = -1
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) - 1 if letters else column + 1
            if len(cell):
                grid.put(row, column, self._runs(cell))

    def _runs(self, cell: Element) -> Iterator[Run]:
        style_number, kind, stored = int(cell.get("s", 0)), cell.get("t", "n"), cell.findtext("{*}v") or ""
        style = self._styles[style_number] if style_number < len(self._styles) else _Style()
        is_formula = cell.find("{*}f") is not None
        if is_formula and ((not stored and kind != "str") or (self._awaits_calculation and stored in ("", "0"))):
            yield Run(UNCALCULATED, style.struck)
        elif kind == "s" and stored:
            yield from _rich_text(self._strings[int(stored)], style)
        elif (inline := cell.find("{*}is")) is not None:
            yield from _rich_text(inline, style)
        elif kind == "b":
            yield Run("true" if _is_true(stored) else "false", style.struck)
        elif kind == "n" and stored:
            yield Run(shown(float(stored), style.number_format, from_1904=self._from_1904), style.struck)
        else:
            yield Run(unescape(stored), style.struck)

    def _part(self, path: str) -> Element:
        """The letter case of a part's name does not count."""
        root: Element = fromstring(self._archive.read(self._names[path.casefold()]))
        return root

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """Returns the kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        found, relations = {}, posixpath.join(folder, "_rels", f"{name}.rels")
        for one in self._part(relations) if relations.casefold() in self._names else ():
            path = posixpath.normpath(posixpath.join("/", folder, one.attrib["Target"])).lstrip("/")
            found[one.attrib["Id"]] = (one.attrib["Type"].rpartition("/")[2], path)
        return found

    def _read_styles(self, path: str) -> list[_Style]:
        root = self._part(path)
        own = {int(one.attrib["numFmtId"]): one.attrib["formatCode"] for one in root.iterfind("{*}numFmts/{*}numFmt")}
        struck = dict(enumerate(map(_is_struck, root.iterfind("{*}fonts/{*}font"))))
        formats = _FORMATS | own
        return [
            _Style(formats.get(int(one.get("numFmtId", 0)), "General"), struck.get(int(one.get("fontId", 0)), False))
            for one in root.iterfind("{*}cellXfs/{*}xf")
        ]


def _rich_text(string: Element, style: _Style) -> Iterator[Run]:
    yield Run(unescape(string.findtext("{*}t") or ""), style.struck)
    for run in string.iterfind("{*}r"):
        text, font = unescape(run.findtext("{*}t") or ""), run.find("{*}rPr")
        if font is None:
            yield Run(text, style.struck)
        else:
            yield Run(text, _is_struck(font), font.find("{*}vertAlign[@val='superscript']") is not None)


def _is_struck(font: Element) -> bool:
    return any(_is_true(strike.get("val", "1")) for strike in font.iterfind("{*}strike"))


def _is_true(attribute: str | None) -> bool:
    return attribute in ("1", "true")
