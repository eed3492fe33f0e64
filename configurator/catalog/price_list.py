"""A user's price list, in one currency."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from configurator.catalog import figures
from configurator.catalog.cells import read_key
from configurator.catalog.figures import column_name
from configurator.catalog.names import code_key
from configurator.catalog.user_tables import table_of
from configurator.errors import Faults, Place, error_at, located, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.quantities.quantity import split_heading
from configurator.scenario.kinds import Money, Reading, split_money

COLUMNS = ("item", "cooling", "output", "price", "currency")
_PRICE = Money("A price", 0.01, 1e11, cents=True)
_RATE = Money("An exchange rate", 1e-6, 1e6)

Key = tuple[str, str, str]  # item, cooling and output


class Price(NamedTuple):
    item: str
    amount: float
    place: Place


@dataclass(frozen=True)
class PriceList:
    currency: str
    prices: Mapping[Key, Price]
    rate: float | None  # what one unit of the indicative model's currency costs
    notes: tuple[str, ...]


def read_price_list(path: Path, model_currency: str) -> PriceList:
    """Returns the prices in a sheet, with their currency and the rate for indicative prices."""
    sheet = Sheet(path, holds_table=lambda rows: any(map(_is_header, rows)))
    shown_mark, faults = sheet.decimal_mark(), Faults()
    # Unless some figure shows a decimal point, a price of 5.400 has its point between thousands.
    price_mark = shown_mark if shown_mark or sheet.shows_decimal_points() else sheet.decimal_mark("unknown")
    header, rows = table_of(sheet, _is_header, lambda text: bool(split_money(text)[1]) and not split_money(text)[0])
    if header is None:
        raise error_at(
            str(path), 'has no columns headed item and price. "configurator catalog template prices" shows how.'
        )
    names = _names(header)
    if repeated := [name for name in COLUMNS if names.count(name) > 1]:
        raise error_at(header.place, f"two columns are headed {repeated[0]}. Keep one of them.")
    _check_qualifiers(sheet, header, rows)
    _, price_unit = split_heading(header.cells[names.index("price")])
    rest, in_heading = split_money(price_unit)
    if re.search(r"(?i)\d|^k$|^[km](eur|usd|[$€£])|thousand|lakh|/ ?kg", rest):
        raise error_at(
            header.place, f"the prices are in {quoted(price_unit)}. State each for one part, in a plain currency."
        )
    currencies = {in_heading: header.place} if in_heading else {}
    prices: dict[Key, Price] = {}
    rate_key = code_key(f"1 {model_currency}")
    for row in rows:
        texts = dict.fromkeys(COLUMNS, "") | dict(zip(names, row.cells, strict=False))
        with faults.gathering():
            if len(row.cells) > len(names):
                raise error_at(row.place, f"the row has {len(row.cells)} cells under {len(names)} headings.")
            if texts["price"].casefold() in ("", "-", "–", "n/a", "poa", "on request"):
                continue
            for currency in filter(None, (split_money(texts["price"])[1], _currency(texts["currency"], row.place))):
                currencies.setdefault(currency, row.place)
            with located(row.place, f"cooling is {quoted(texts['cooling'])},"):
                cooling, output = (str(read_key(n, texts[n]) or figures.PLAIN[n]) for n in ("cooling", "output"))
            item_key = code_key(texts["item"])
            key = (item_key, cooling, output)
            with located(row.place, f"price is {quoted(texts['price'])},"):
                kind, mark = (_RATE, shown_mark) if item_key == rate_key else (_PRICE, price_mark)
                amount = kind.amount(texts["price"], Reading(mark=mark))
            if not item_key:
                raise error_at(row.place, "the price has no item. Name the part.")
            if key in prices:
                raise error_at(row.place, f"{quoted(texts['item'])} is already priced at {prices[key].place}.")
            prices[key] = Price(texts["item"], amount, row.place)
    for currency, place in list(currencies.items())[1:]:
        faults.add(place, f"this price is in {currency}, others are in {next(iter(currencies))}. Use one currency.")
    if not prices and not faults.found:
        faults.add(header.place, "the list holds no price. Fill in the price column.")
    elif not currencies and prices:
        faults.add(header.place, 'the currency is not stated. Add a currency column, or head the prices "price [EUR]".')
    faults.raise_any()
    currency, prices = next(iter(currencies)), _with_versions_apart(prices)
    rate_row = prices.pop((rate_key, figures.PLAIN["cooling"], figures.PLAIN["output"]), None)
    stated_rate = rate_row.amount if rate_row else None
    rate = 1.0 if currency == model_currency else stated_rate
    return PriceList(
        currency, prices, rate, tuple(f"The price list: {note}." for note in (*sheet.notes, *sheet.warnings))
    )


def _with_versions_apart(prices: dict[Key, Price]) -> dict[Key, Price]:
    """Reads a designation as a result prints it, such as "XY32-25 + fan + coil". A row with columns goes before it."""
    read = {}
    for key, price in prices.items():
        version = _version_in(price.item, key)
        read[key if version in prices or version in read else version] = price
    return read


def _version_in(designation: str, key: Key) -> Key:
    if flange := re.search(r"(?i)\sB(?:5|14)$", designation):  # of a motor, which has one price for all its mountings
        return code_key(designation[: flange.start()]), key[1], key[2]
    adapter = re.search(r"(?i)\sIEC\d+$", designation)
    unit, *versions = re.split(r"\s\+\s?", designation[: adapter.start()] if adapter else designation)
    words = list(map(column_name, versions))
    cooling = "_".join(word for word in words if word in figures.COOLINGS) or key[1]
    output = "_".join(word for word in words if word not in figures.COOLINGS) or key[2]
    if not words or cooling not in figures.COOLINGS or output not in figures.OUTPUTS:
        return key
    return code_key(unit + (adapter[0] if adapter else "")), cooling, output


def _names(row: Row) -> list[str]:
    """Returns the columns' names. Without one headed price, the net price is that, or else the unit or list price."""
    names = [column_name(split_heading(text)[0]) for text in row.cells]
    price = next((name for name in ("price", "net_price", "unit_price", "list_price") if name in names), "price")
    return ["price" if name == price else name for name in names]


def _check_qualifiers(sheet: Sheet, header: Row, rows: list[Row]) -> None:
    """Refuses prices that are not for one part in whole units, and warns of other figures that are not read."""
    for row in (row for row in sheet.rows() if row.place != header.place):
        if re.search(r"(?i)\b(thousands|lakhs?|millions)\b|'000|\bk(eur|usd)\b", " ".join(row.cells)):
            raise error_at(row.place, "this speaks of prices in thousands or more. State each in the plain currency.")
    for number, name in enumerate(_names(header)):
        filled = [row for row in rows if any(re.search(r"[02-9]", cell) for cell in row.cells[number : number + 1])]
        if filled and name in ("per", "price_unit", "price_per"):
            raise error_at(filled[0].place, "this price is for several parts. State the price of one.")
        if filled and re.search("discount|rebate|surcharge|price|qty|quantity", name) and name != "price":
            sheet.warnings.append(f"the column {quoted(header.cells[number])} is not read")


def _is_header(row: Row) -> bool:
    return {"item", "price"} <= set(_names(row))


def _currency(text: str, place: Place) -> str:
    code = split_money(text)[1]
    if text and not (code and re.fullmatch(r"\w{3}|\W", text)):
        raise error_at(place, f"the currency is {quoted(text)}. Write a three-letter code, such as EUR.")
    return code
