"""Giving every option a price: from the user's list where it has one, else indicative."""

import math
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np

from configurator.catalog import figures
from configurator.catalog.index import Option
from configurator.catalog.indicative import PriceModel, Worms
from configurator.catalog.names import code_key, short_names
from configurator.catalog.parts import ABSENT, Parts
from configurator.catalog.price_list import Price, PriceList
from configurator.errors import quoted

INDICATIVE = "indicative"
QUOTATION = "quotation"
LISTED = "price list"
LISTED_WITH_SURCHARGE = "price list plus indicative surcharge"


def price_parts(
    all_parts: Iterable[Parts], is_worm: Worms, model: PriceModel, price_list: PriceList | None
) -> list[str]:
    """Prices every option, and returns what the user should know about the price list."""
    used: set[Price] = set()
    for parts in all_parts:
        costs, sources = model.prices(parts, is_worm), [INDICATIVE] * len(parts)
        listed = {} if price_list is None else _listed(parts, price_list)
        if price_list is not None:
            costs = np.round(costs * (price_list.rate or math.nan))
            costs[ABSENT], coolers = 0, model.coolers(parts)
            for number, (price, unlisted) in listed.items():
                used.add(price)
                surcharge = sum(map(model.surcharge, unlisted))
                # A price for the hollow version itself is for that version as it is ordered, with its base.
                if parts.needs_swing_base[number] and unlisted.intersection(figures.HOLLOW):
                    surcharge += model.gear_unit.swing_base.value
                costs[number] = price.amount * (1 + surcharge)
                if unlisted.intersection(figures.COOLERS):
                    costs[number] += coolers[number] * (price_list.rate or math.nan)
                sources[number] = LISTED_WITH_SURCHARGE if unlisted else LISTED
        parts.set_prices(costs, sources, listed)
        parts.set_base_masses(model.base_masses_kg(parts))
        if parts.kind is figures.MOTOR:
            rate = 1 if price_list is None else price_list.rate or 0
            parts.set_blower_prices(np.round(model.blowers(parts) * rate))
    if price_list is None:
        return []
    notes = list(price_list.notes)
    if unused := [price for price in price_list.prices.values() if price not in used]:
        first = f"{quoted(unused[0].item)} in row {unused[0].place.line}"
        advice = '"configurator catalog template prices" lists the items.'
        notes.append(f"{len(unused)} row(s) of the price list match no loaded part, the first being {first}. {advice}")
    if price_list.rate is None:
        rate_row = f'a row with item "1 {model.currency}" and its price in {price_list.currency}'
        notes.append(f"Only parts on the price list compete. To price the rest indicatively, add {rate_row}.")
    elif price_list.currency != model.currency:
        notes.append(
            f"Indicative prices are converted at {price_list.rate:g} {price_list.currency} per {model.currency}."
        )
    return notes


def _named(parts: Parts, items: set[str]) -> Iterator[tuple[int, Option, list[str]]]:
    """Yields each option that some of the items name, with those items, the most exact first."""
    all_items = " ".join(items)
    for first, end in pairwise([*parts.unit_starts, len(parts)]):
        option = parts.options[first]
        if _size_key(option.size) in all_items:
            maker = parts.family(first).manifest.maker
            spellings = (short_names(option, maker, with_ratio=exact) & items for exact in (True, False))
            if names := [name for group in spellings for name in sorted(group)]:
                yield from ((number, parts.options[number], names) for number in range(first, end))


@lru_cache(maxsize=4096)
def _size_key(size: int | str) -> str:
    return code_key(str(size)).lstrip("0")


def _listed(parts: Parts, price_list: PriceList) -> dict[int, tuple[Price, set[str]]]:
    """A row for the very version wins, then one for its ratio; with it come the versions that it is not for."""
    items = {item for item, _, _ in price_list.prices}
    items |= {re.sub(r"iec\d+$", "", item) for item in items}  # a row may be for one adapter
    found: dict[int, tuple[Price, set[str]]] = {}
    for number, option, units in _named(parts, items):
        names = [*(unit + code_key(option.input) for unit in units), *units]
        rows = (
            (price_list.prices[name, cooling, output], {option.cooling, option.output} - {cooling, output})
            for output in (option.output, figures.PLAIN["output"])
            for cooling in (option.cooling, figures.PLAIN["cooling"])
            for name in names
            if (name, cooling, output) in price_list.prices
        )
        if (row := next(rows, None)) is not None:
            price, unlisted_versions = row
            found[number] = (
                price,
                unlisted_versions - {option.output} if parts.has_one_output[number] else unlisted_versions,
            )
    return found
