"""Reading an enquiry's workbook back, once a maker has filled it in."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from configurator.confirmed import check_entry
from configurator.designations import parts_named
from configurator.errors import BadValueError, InputError, Place, error_at, quoted
from configurator.files.folders import visible_children
from configurator.files.grid import ExactNumber, Row
from configurator.files.sheets import WORKBOOK_ENDINGS, Sheet
from configurator.library import Library
from configurator.ordering import enquiries as form
from configurator.quantities.numbers import Mark
from configurator.scenario.draft import Draft
from configurator.scenario.entries import Entry
from configurator.scenario.kinds import Money, Reading, folded, split_money
from configurator.scenario.model import as_text
from configurator.vocabulary.lexicon import shipped_lexicon

_PRICE = Money("A price", 0.01, 1e11, cents=True)
_REFERENCE = re.compile(r"(\S+) (D[0-9a-f]+)(?: with (.+))?")
_TO_FILL = (form.PRICE, form.DELIVERY, form.INSTEAD, form.ANSWER, form.REMARK)
_READ = (*_TO_FILL, form.TAG, form.DESIGNATION, form.OURS, form.UNIT, form.REFERENCE)
_OURS = ("Quantity", "Part", "Description", "Question")  # the other headings of an enquiry
_BESIDE = ""  # among a line's headings: what is written in a column that is not the enquiry's
_EITHER_MARK = re.compile(r"[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
Line = dict[str, str]  # by heading


class Price(NamedTuple):
    amount: float
    tag: str
    entry: Entry


@dataclass
class Replies:
    prices: list[Entry] = field(default_factory=list)  # for every drive
    own_prices: dict[str, list[Entry]] = field(default_factory=lambda: defaultdict(list))  # lower ones, by tag
    answers: dict[str, list[Entry]] = field(default_factory=lambda: defaultdict(list))  # by tag
    instead: list[tuple[str, str]] = field(default_factory=list)  # a tag, and a part that is offered for it
    notes: list[str] = field(default_factory=list)  # on every cell that is filled in and is not used

    def with_prices(self, draft: Draft) -> Draft:
        """Returns the draft with the prices, which replace earlier ones of their parts."""
        return _with(draft, "quoted", self.prices, ("part",))

    def with_answers(self, draft: Draft, tag: str) -> Draft:
        """Returns a drive's draft with the answers for its tag, which replace earlier ones to their questions."""
        quoted_anew = {entry["part"] for entry in self.prices}
        kept = [entry for entry in draft.entries_under("quoted") if entry.get("part") not in quoted_anew]
        if self.prices and (self.own_prices.get(tag) or len(kept) < len(draft.entries_under("quoted"))):
            draft = draft.with_entries("quoted", [*kept, *self.own_prices.get(tag, [])])
        return _with(draft, "confirmed", self.answers.get(tag, []), ("part", "check", "with"))

    def summary(self, tags: Iterable[str]) -> list[str]:
        """Returns a sentence on what was read, and one on each thing that was not. `tags` are the project's."""
        strange = [tag for tag in self.answers if tag not in set(tags)]
        count = sum(len(entries) for tag, entries in self.answers.items() if tag not in strange)
        unused = [f"No drive has the tag {quoted(tag)}, so its answers are not used." for tag in strange]
        return [f"Read {len(self.prices)} price(s) and {count} answer(s).", *self.notes, *unused]


def _with(draft: Draft, key: str, entries: list[Entry], told_apart_by: Sequence[str]) -> Draft:
    if not entries:
        return draft
    latest = {tuple(map(entry.get, told_apart_by)): entry for entry in (*draft.entries_under(key), *entries)}
    return draft.with_entries(key, list(latest.values()))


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
        above, lines, mark = _table(path, form.PRICES, form.PRICE)
        if above is None:
            raise error_at(str(path), f'is no enquiry of ours: it has no sheet "{form.PRICES}" with "{form.PRICE}".')
        fields = {folded(row.cells[0]): row.cells[1] for row in above if len(row.cells) > 1}
        offer, currency = _name_of_offer(above, fields.get(folded(form.OFFER), "")), fields.get(folded(form.CURRENCY))
        prices = defaultdict[str, list[Price]](list)
        for place, line in lines:
            with _noted(replies, place, line):
                if price := _read_price(line, offer, currency or "", mark, replies, library):
                    prices[price.entry["part"]].append(price)
        for of_a_part in prices.values():
            _take_prices(of_a_part, replies)
        for place, line in _table(path, form.QUESTIONS, form.ANSWER)[1]:
            with _noted(replies, place, line):
                _read_answer(line, offer, replies, library)
    return replies


def _name_of_offer(above: list[Row], number: str) -> str:
    """As the sheet gives it for a source: "Renold's offer Q-17"."""
    titles = (row.cells[0] for row in above if row.cells and row.cells[0].startswith(form.TITLE))
    maker = next(titles, "").removeprefix(form.TITLE).partition(":")[0] or "the maker"
    return f"{maker}'s offer {number}" if number else f"{maker}'s reply"


def _take_prices(prices: list[Price], replies: Replies) -> None:
    """The highest price of a part holds for any drive, and a lower one for the drive that it is given for."""
    highest = max(prices, key=lambda price: price.amount)
    replies.prices.append(highest.entry)
    for price in (price for price in prices if price.entry != highest.entry):
        replies.own_prices[price.tag].append(price.entry)
    if any(price.amount < highest.amount for price in prices):
        part = highest.entry["part"]
        replies.notes.append(f"{part} has several prices. Each holds for its drive, and the highest for any other.")


def is_filled_in(path: Path) -> bool:
    """Returns whether a file is an enquiry with a price or an answer, or something else that must not be lost."""
    try:
        tables = [_table(path, *names) for names in ((form.PRICES, form.PRICE), (form.QUESTIONS, form.ANSWER))]
    except InputError:
        return True
    cells = (line[name] for _, lines, _ in tables for _, line in lines for name in (*_TO_FILL, _BESIDE))
    return tables[0][0] is None or any(cells)


@contextmanager
def _noted(replies: Replies, place: Place, line: Line) -> Iterator[None]:
    if line[_BESIDE]:
        replies.notes.append(f"{place.file}, row {place.line}: {quoted(line[_BESIDE])} is in no cell that is read.")
    try:
        yield
    except BadValueError as error:
        replies.notes.append(f"{place.file}, row {place.line}: {error}")


def _table(path: Path, tab: str, heading: str) -> tuple[list[Row] | None, list[tuple[Place, Line]], Mark]:
    """The rows above the headings, the lines below them, and the decimal mark. Without that sheet, None and nothing."""

    def has_headings(row: Row) -> bool:
        return heading in map(_heading, row.cells)

    sheet = Sheet(path, holds_table=lambda rows: any(map(has_headings, rows)))
    mark, rows = sheet.decimal_mark(), list(sheet.rows())
    first = next((number for number, row in enumerate(rows) if has_headings(row)), None)
    if first is None:
        return None, [], mark
    lines = [(Place(f"{path.name}, {tab}", row.place.line), _line(rows[first], row)) for row in rows[first + 1 :]]
    return rows[:first], lines, mark


def _heading(cell: str) -> str:
    """A maker may have added to one, as in "Price each (EUR)"."""
    return next((name for name in (*_READ, *_OURS) if folded(cell).startswith(folded(name))), _BESIDE)


def _line(headings: Row, row: Row) -> Line:
    line, beside = defaultdict[str, str](str), []
    for written, cell in zip_longest(headings.cells, row.cells, fillvalue=""):
        name = _heading(written)
        if name == _BESIDE or name in line:
            beside.append(cell)
        else:
            line[name] = cell
        if name == form.PRICE and (code := re.search(r"\b[A-Z]{3}\b|[€£]", written)):
            line[form.CURRENCY] = code[0]
    beside += [] if line[form.DESIGNATION] else [line[name] for name in (form.TAG, *_OURS)]
    line[_BESIDE] = " ".join(filter(None, beside))
    return line


def _read_price(line: Line, offer: str, currency: str, mark: Mark, replies: Replies, library: Library) -> Price | None:
    part, text, remark = line[form.INSTEAD] or line[form.DESIGNATION], line[form.PRICE], line[form.REMARK]
    if remark:
        replies.notes.append(f"On the price of {part} for {line[form.TAG]}, the maker remarks: {remark}")
    if not (text or line[form.INSTEAD]):
        return None
    try:
        parts_named(library, part)
    except BadValueError as error:
        raise BadValueError(f"{quoted(part)} is offered, {error} It is not checked, nor is its price used.") from None
    if line[form.INSTEAD]:
        replies.instead.append((line[form.TAG], part))
        replies.notes.append(f"For {line[form.TAG]}, {part} is offered in place of {line[form.DESIGNATION]}.")
    if not text:
        return None
    code = split_money(text)[1] or split_money(line[form.CURRENCY])[1] or split_money(currency)[1]
    try:
        amount = _PRICE.amount(text, Reading(mark="point" if isinstance(text, ExactNumber) else mark or "unknown"))
    except BadValueError as error:
        raise BadValueError(f"the price is {quoted(text)}, {error} It is not used.") from None
    if not code:
        raise BadValueError(f"the price is not used, since {quoted(currency)} is no currency's code, such as EUR.")
    weeks = line[form.DELIVERY]
    terms = "; ".join(filter(None, [f"{weeks} weeks" if weeks[-1:].isdigit() else weeks, remark]))
    by = f"{offer} ({terms})" if terms else offer
    return Price(amount, line[form.TAG], {"part": part, "price": f"{as_text(round(amount, 2))} {code}", "by": by})


def _read_answer(line: Line, offer: str, replies: Replies, library: Library) -> None:
    """A yes is a yes to our figure, and no more."""
    answer, remark = line[form.ANSWER], line[form.REMARK]
    if not answer:
        if remark:
            raise BadValueError(f"the remark {quoted(remark)} stands beside no answer.")
        return
    if (reference := _REFERENCE.fullmatch(line[form.REFERENCE])) is None:
        raise BadValueError(f"{quoted(answer)} is not used, since our reference beside it has been changed.")
    said = shipped_lexicon().meanings("values: answer", answer)
    if said in (["true"], ["false"]):
        answer = "no" if said == ["false"] else line[form.OURS] or "yes"
    elif not isinstance(answer, ExactNumber) and _EITHER_MARK.search(answer):
        raise BadValueError(f"{quoted(answer)} may be thousands or a fraction. The question stays open.")
    answer = answer.removeprefix("±").removeprefix("+/-").strip() or answer
    entry = {
        "part": line[form.DESIGNATION],
        "check": reference[1],
        "allowed": f"{answer} {line[form.UNIT]}".strip() if answer[-1].isdigit() else answer,
        "by": offer,
        "duty": reference[2],
        **({"with": reference[3]} if reference[3] else {}),
        **({"remark": remark} if remark else {}),
    }
    if answer[0].isalpha() and answer not in ("yes", "no"):
        raise BadValueError(f"{quoted(answer)} is no figure, yes or no. The question stays open.")
    try:
        check_entry(entry, library)
    except BadValueError as error:
        raise BadValueError(f"{error} The question stays open.") from None
    replies.answers[line[form.TAG]].append(entry)
    if remark:
        about = f"{line[form.DESIGNATION]} for {line[form.TAG]}"
        replies.notes.append(f"The answer on {about} passes no check until you accept its remark: {remark}")
