"""The values that --vary names: FROM:TO:STEP, or a list."""

import math
import re
from collections.abc import Mapping, Sequence

from configurator import limits
from configurator.errors import BadValueError, error_at, located, quoted
from configurator.quantities.numbers import NUMBER
from configurator.quantities.quantity import read_quantity
from configurator.quantities.units import find_unit
from configurator.scenario.draft import key_name, unknown_key
from configurator.scenario.kinds import Number
from configurator.scenario.model import KEYS, as_text
from configurator.scenario.special_numbers import Ratio

Variations = Mapping[str, str | Sequence[object]]
_OPTION = "--vary"


def varied_values(variations: Variations) -> dict[str, list[str]]:
    """Returns the values, as text, that each of the one or two varied keys takes."""
    found: dict[str, list[str]] = {}
    for written, values in variations.items():
        if (key := key_name(written)) not in KEYS:
            raise error_at(_OPTION, unknown_key(key))
        with located(_OPTION, f"{key} is {quoted(as_text(values))},"):
            found[key] = _parsed(key, values) if isinstance(values, str) else list(map(as_text, values))
            if not found[key]:
                raise BadValueError("which names no value. Write FROM:TO:STEP, or a list such as 20,30,40.")
    if not 1 <= len(found) <= 2:
        raise error_at(_OPTION, "name one or two keys, as in --vary site.ambient=20:50:5.")
    _within_limit(math.prod(map(len, found.values())))
    return found


def _within_limit(points: float) -> None:
    if points > limits.SWEEP_POINTS:
        raise error_at(_OPTION, f"{points:.6g} points pass the limit of {limits.SWEEP_POINTS}. Take larger steps.")


def _parsed(key: str, text: str) -> list[str]:
    kind = KEYS[key].kind
    ratios = isinstance(kind, Ratio) and re.search(r":1\s*[,;]|^[^:]*:1\s*$", text)
    if isinstance(kind, Number) and ":" in text and not ratios:
        return _range(text)
    return [item.strip() for item in text.split(";" if ";" in text else ",") if item.strip()]


def _range(text: str) -> list[str]:
    matches = [re.fullmatch(rf"\s*({NUMBER})\s*(.*?)\s*", part[:200]) for part in text.split(":")]
    parts = [match for match in matches if match]
    if len(parts) != 3 or len(matches) != 3:
        raise BadValueError("which is not a range. Write FROM:TO:STEP, such as 20:50:5.")
    units = [part[2] for part in parts if part[2]]
    if len({find_unit(unit) or unit for unit in units}) > 1:
        raise BadValueError("which mixes units. Use one for all three figures.")
    start, stop, step = (read_quantity(part[1]) for part in parts)
    if step == 0:
        raise BadValueError("whose step is zero.")
    steps = abs((stop - start) / step) + 1e-9
    _within_limit(steps // 1 + 1 if math.isfinite(steps) else math.inf)
    values = (start + math.copysign(step, stop - start) * number for number in range(int(steps) + 1))
    return [f"{round(value, 9):.12g} {units[0] if units else ''}".strip() for value in values]
