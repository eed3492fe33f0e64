"""Reading an enquiry's workbook back, once a maker has filled it in."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from configurator.confirmed import check_entry
from configurator.designations import parts_named
from configurator.errors import BadValueError, error_at, quoted
from configurator.files.folders import visible_children
from configurator.files.grid import ExactNumber
from configurator.files.sheets import WORKBOOK_ENDINGS
from configurator.library import Library
from configurator.ordering import enquiries as form
from configurator.ordering.replies import Replies, Reservation
from configurator.ordering.reply_tables import Line, Table, table_in
from configurator.scenario.entries import Entry
from configurator.scenario.kinds import Money, Reading, folded, split_money
from configurator.scenario.model import as_text
from configurator.vocabulary.lexicon import shipped_lexicon

_PRICE = Money("A price", 0.01, 1e11, cents=True)
_REFERENCE = re.compile(r"(?P<check>\S+) (?P<duty>D[0-9a-f-]+)(?: with (?P<with>.+)| at (?P<at>.+))?")
_EITHER_MARK = re.compile(r"[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_HOW_TO_ACCEPT = "An answer that a remark bears on passes no check. If you accept the remark, clear it and read again."


class Price(NamedTuple):
    amount: float
    tag: str
    entry: Entry


def reply_files(paths: Iterable[Path]) -> list[Path]:
    """Returns the files named, with the workbooks of a folder in its place."""
    files = []
    for path in paths:
        found = visible_children(path) if path.is_dir() else [path]
        books = [one for one in found if one.suffix.lower() in WORKBOOK_ENDINGS and not one.name.startswith("~$")]
        if not books or not path.exists():
            raise error_at(str(path), "holds no workbook. Name an enquiry that a maker has filled in, or its folder.")
        files += books
    return files


def read_replies(files: Iterable[Path], library: Library) -> Replies:
    """Returns what the workbooks say."""
    replies = Replies()
    for path in files:
        if (prices := table_in(path, form.PRICE)) is None:
            raise error_at(str(path), f'is no enquiry of ours: it has no sheet "{form.PRICES}" with "{form.PRICE}".')
        _Reply(path, prices, replies, library).read()
    if any(own.answers and own.reservations for own in replies.by_tag.values()):
        replies.notes.append(_HOW_TO_ACCEPT)
    return replies


class _Reply:
    """One maker's workbook."""

    def __init__(self, path: Path, prices: Table, replies: Replies, library: Library) -> None:
        self._path, self._prices, self._replies, self._library = path, prices, replies, library
        maker = prices.title.removeprefix(form.TITLE).partition(":")[0] or "the maker"
        number = prices.fields.get(folded(form.OFFER))
        self._offer = f"{maker}'s offer {number}" if number else f"{maker}'s reply"

    def read(self) -> None:
        """Adds it to the replies."""
        questions, duties = table_in(self._path, form.ANSWER), table_in(self._path, form.MACHINE)
        self._read_prices()
        for line in questions.lines if questions else ():
            self._read_answer(line)
        for line in duties.lines if duties else ():
            self._compare_duty(line)
        for text in (text for table in (self._prices, questions, duties) if table for text in table.loose):
            self._replies.notes.append(f"{self._path.name}: the maker adds {_in_full(text)}.")
            for line in (*self._prices.lines, *(questions.lines if questions else ())):
                self._reserve(line, "", text)
                self._remark(line, f"{_in_full(text)}.")

    def _read_prices(self) -> None:
        """The highest price of a part holds for any drive, and a lower one for the drive that it is given for."""
        by_part = defaultdict[str, list[Price]](list)
        for line in self._prices.lines:
            self._read_remarks(line, form.PRICES, "")
            if instead := line.cells[form.INSTEAD]:
                self._reserve(line, "", f"{instead} is offered in its place")
            try:
                if price := self._price(line):
                    by_part[price.entry["part"]].append(price)
            except BadValueError as error:
                self._note(line, form.PRICES, str(error))
        for part, prices in by_part.items():
            highest = max(prices, key=lambda price: price.amount)
            self._replies.prices.append(highest.entry)
            for price in (price for price in prices if price.entry != highest.entry):
                self._replies.by_tag[price.tag].prices.append(price.entry)
            if any(price.amount < highest.amount for price in prices):
                self._replies.notes.append(f"{part} has several prices. Each holds for its drive.")

    def _price(self, line: Line) -> Price | None:
        instead, text = line.cells[form.INSTEAD], line.cells[form.PRICE]
        if not (text or instead):
            return None
        part = instead or line.cells[form.DESIGNATION]
        try:
            parts_named(self._library, part)
        except BadValueError as error:
            unused = f"It is not checked, nor is its price{f' of {text}' if text else ''} used."
            raise BadValueError(f"{quoted(part)} is offered, {error} {unused}") from None
        if instead:
            self._replies.instead.append((line.cells[form.TAG], part))
            self._note(line, form.PRICES, f"{part} is offered in its place.")
        if not text:
            return None
        mark = "point" if isinstance(text, ExactNumber) else self._prices.mark or "unknown"
        try:
            amount = _PRICE.amount(text, Reading(mark=mark))
        except BadValueError as error:
            raise BadValueError(f"the price is {quoted(text)}, {error} It is not used.") from None
        weeks = line.cells[form.DELIVERY]
        by = f"{self._offer} (delivery: {weeks}{' weeks' if weeks[-1].isdigit() else ''})" if weeks else self._offer
        entry = {"part": part, "price": f"{as_text(round(amount, 2))} {self._currency_of(text)}", "by": by}
        return Price(amount, line.cells[form.TAG], entry)

    def _currency_of(self, price: str) -> str:
        """That of the cell, else of its column's heading, else of the workbook."""
        heading = next(text for text in self._prices.headings if folded(text).startswith(folded(form.PRICE)))
        in_heading = re.findall(r"\b[A-Z]{3}\b|[€£]", heading)
        stated = self._prices.fields.get(folded(form.CURRENCY), "")
        for text in (price, *in_heading, stated):
            if code := split_money(text)[1]:
                return code
        raise BadValueError(f"the price is not used, since {quoted(stated)} is no currency's code, such as EUR.")

    def _read_answer(self, line: Line) -> None:
        reference, answer = _REFERENCE.fullmatch(line.cells[form.REFERENCE]), line.cells[form.ANSWER]
        check = reference["check"] if reference else ""
        self._read_remarks(line, form.QUESTIONS, check)
        if not answer:
            return
        try:
            if reference is None:
                raise BadValueError(f"{quoted(answer)} is not used, since our reference beside it has been changed.")
            entry = {"part": line.cells[form.DESIGNATION], "check": check, "allowed": _allowed(line), "by": self._offer}
            entry |= {name: text for name, text in reference.groupdict().items() if text}
            check_entry(entry, self._library)
        except BadValueError as error:
            self._note(line, form.QUESTIONS, f"{error} The question stays open.")
            self._reserve(line, check, answer)
        else:
            self._replies.by_tag[line.cells[form.TAG]].answers.append(entry)

    def _compare_duty(self, duty: Line) -> None:
        """A maker who corrects our duty answers for another one."""
        *told, code = filter(None, duty.row.cells)
        is_changed = form.fingerprint(told) != code or bool(duty.row.comments)
        for line in (line for line in self._prices.lines if line.cells[form.TAG] == duty.cells[form.TAG]):
            if is_changed:
                self._note(line, form.PRICES, f'the drive\'s row under "{form.DUTIES}" has been changed.')
                self._reserve(line, "", "the duty has been changed in the workbook")
            elif line.cells[form.QUANTITY] != duty.cells[form.QUANTITY]:
                self._note(line, form.PRICES, f"the quantity has been changed to {quoted(line.cells[form.QUANTITY])}.")

    def _read_remarks(self, line: Line, tab: str, check: str) -> None:
        for text in filter(None, (line.cells[form.REMARK], line.beside)):
            self._note(line, tab, f"the maker remarks {_in_full(text)}.")
            self._reserve(line, check, text)

    def _note(self, line: Line, tab: str, text: str) -> None:
        """It is said now, and stays among the drive's remarks."""
        self._replies.notes.append(f"{self._path.name}, {tab}, row {line.row.place.line}: {text}")
        self._remark(line, f"on {line.cells[form.DESIGNATION]}, {text}")

    def _remark(self, line: Line, text: str) -> None:
        self._replies.by_tag[line.cells[form.TAG]].remarks.append(f"In {self._offer}: {text}")

    def _reserve(self, line: Line, check: str, text: str) -> None:
        reservation = Reservation(line.cells[form.DESIGNATION], check, text)
        self._replies.by_tag[line.cells[form.TAG]].reservations.append(reservation)


def _in_full(text: str) -> str:
    return '"' + "".join(letter if letter.isprintable() else " " for letter in text) + '"'


def _allowed(line: Line) -> str:
    """A yes is a yes to our figure, and no more."""
    answer = line.cells[form.ANSWER]
    said = shipped_lexicon().meanings("values: answer", answer)
    if said == ["false"]:
        return "no"
    if said == ["true"]:
        return f"{line.cells[form.OURS]} {line.cells[form.UNIT]}" if line.cells[form.OURS] else "yes"
    if not isinstance(answer, ExactNumber) and _EITHER_MARK.search(answer):
        raise BadValueError(f"{quoted(answer)} may be thousands or a fraction.")
    figure = answer.removeprefix("±").removeprefix("+/-").strip()
    if not re.match(r"[\d.,]", figure):
        raise BadValueError(f"{quoted(answer)} is no figure, yes or no.")
    return f"{figure} {line.cells[form.UNIT]}".strip() if figure[-1].isdigit() else figure
