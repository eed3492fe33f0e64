"""A scenario's `quoted` entries: makers' prices, which replace those of the catalogue for this duty."""

import re
from collections import defaultdict
from statistics import median
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.parts import Quoted
from configurator.designations import parts_named
from configurator.errors import BadValueError, Faults, quoted
from configurator.scenario.duty import Duty
from configurator.scenario.entries import Entry, entries_in
from configurator.scenario.kinds import Money, Reading, split_money

if TYPE_CHECKING:
    from configurator.library import Library

_PRICE, _RATE = Money("A price", 0.01, 1e11, cents=True), Money("An exchange rate", 1e-6, 1e6)


def prices_of(library: "Library", duty: Duty) -> dict[str, Quoted]:
    """Returns the prices of each kind of part that is quoted, or raises the faults of the entries."""
    offers, faults = defaultdict[str, dict[int, tuple[float, str]]](dict), Faults()
    unused = defaultdict[str, list[str]](list)
    for number, entry in enumerate(entries_in(duty.text("quoted")), 1):
        try:
            place, option = _part(entry, library)
            parts = library.parts_at(place)
            if (price := _price(entry["price"], library, duty)) is None:
                unused[parts.kind.name].append(_lacks_its_rate(entry, library))
            elif parts.has_blower(duty.values) == entry["part"].endswith(figures.WITH_BLOWER):
                is_converted = split_money(entry["price"])[1] not in ("", None, library.currency)
                by = f"{entry['by']}, at {entry['price']}" if is_converted else entry["by"]
                offers[parts.kind.name][option] = (price, by)
        except BadValueError as error:
            faults.add(duty.draft.entries["quoted"].place, f"quoted is wrong at entry {number}: {error}")
    faults.raise_any()
    return {
        kind: Quoted(*_with_offers(library, kind, offers[kind], duty), unused[kind]) for kind in {**offers, **unused}
    }


def _part(entry: Entry, library: "Library") -> tuple[str, int]:
    try:
        return next(iter(parts_named(library, entry["part"]).items()))
    except BadValueError as error:
        raise BadValueError(f"part is {quoted(entry['part'])}, {error}") from None


def _price(text: str, library: "Library", duty: Duty) -> float | None:
    """In the library's currency; None without the rate of its own."""
    currency = split_money(text)[1] or library.currency
    try:
        amount = _PRICE.amount(text, Reading())
    except BadValueError as error:
        raise BadValueError(f"price is {quoted(text)}, {error}") from None
    if currency == library.currency:
        return amount
    for rate in duty.text("economics.exchange_rates").split(";"):
        if stated := re.fullmatch(rf"(?i)\s*(?:1 )?{currency} ?[=:] ?(.*?)\s*", rate):
            return round(amount * _RATE.amount(stated[1], Reading(currency=library.currency)), 2)
    return None


def _lacks_its_rate(entry: Entry, library: "Library") -> str:
    currency = split_money(entry["price"])[1]
    advice = f'State economics.exchange_rates, as "1 {currency} = ... {library.currency}".'
    return f"The quoted prices in {currency} are not used. {advice}"


def _with_offers(
    library: "Library", kind: str, offers: dict[int, tuple[float, str]], duty: Duty
) -> tuple[NDArray[np.float64], dict[int, str], dict[str, float]]:
    """Where a range is quoted above our estimate, the rest of it is raised alike.

    Otherwise the optimum would run from each quoted part to its neighbour, whose price is only not known yet.
    """
    parts = library.parts[kind]
    costs = parts.column_for("cost", duty.values).copy()
    families, is_estimated = parts.column("family"), ~parts.column("on_price_list")
    shares = defaultdict(list)
    for option, (price, _) in offers.items():
        if is_estimated[option] and costs[option] > 0:
            shares[families[option]].append(price / costs[option])
    raised = {str(family): share for family, each in shares.items() if (share := median(each)) > 1}
    for family, share in raised.items():
        in_the_range = (families == family) & is_estimated
        costs[in_the_range] = (costs[in_the_range] * share).round()
    for option, (price, _) in offers.items():
        costs[option] = price
    return costs, {option: by for option, (_, by) in offers.items()}, raised
