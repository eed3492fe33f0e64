"""Figures for people, in metric or US units."""

import re
from dataclasses import dataclass

from configurator.errors import error_at, quoted
from configurator.quantities.numbers import figure
from configurator.quantities.units import convert, known_unit

_US = {"kW": "hp", "N·m": "lb-in", "kN": "lbf", "N": "lbf", "mm": "in", "m": "ft", "kg": "lb", "°C": "°F", "l": "gal"}
_FIGURE = r"-?\d+(?:,\d{3})*(?:\.\d+)?"
# One figure or several that share a unit: "70 and 65 mm".
_QUANTITIES = re.compile(
    rf"(?<![\w.-])((?:(?:{_FIGURE}|\?)(?: × | and | to ))*(?:{_FIGURE}|\?)) ({'|'.join(_US)})(?![\w·/])"
)


@dataclass(frozen=True)
class Measures:
    system: str = "si"

    def __post_init__(self) -> None:
        if self.system.lower() not in ("si", "metric", "us"):
            raise error_at("--units", f"{quoted(self.system)} is not known. Use si or us.")

    @property
    def us(self) -> bool:
        """Returns whether figures are shown in US units."""
        return self.system.lower() == "us"

    def unit(self, unit: str) -> str:
        """Returns the unit that is shown in place of this metric one."""
        return _US.get(unit, unit) if self.us else unit

    def value(self, value: float, unit: str) -> float:
        """Returns a metric value in the unit that is shown."""
        return value if self.unit(unit) == unit else convert(value, known_unit(unit), known_unit(self.unit(unit)))

    def number(self, value: float | None, unit: str = "") -> str:
        """Returns a metric value as a rounded figure in the unit that is shown, or "?" for None."""
        return "?" if value is None else figure(self.value(value, unit))

    def quantity(self, value: float | None, unit: str = "") -> str:
        """Returns a metric value as a rounded figure followed by the unit that is shown."""
        return f"{self.number(value, unit)} {self.unit(unit)}".strip()

    def per_mass(self, cost_per_kg: float, currency: str) -> str:
        """Returns a cost per kilogram as text, per the unit of mass that is shown."""
        return f"{figure(cost_per_kg / self.value(1, 'kg'), 3)} {currency}/{self.unit('kg')}"

    def text(self, text: str) -> str:
        """Returns the text with each metric quantity in it converted to the units that are shown.

        >>> Measures("us").text("bores 50.8 and ? mm")
        'bores 2 and ? in'
        """

        def converted(match: re.Match[str]) -> str:
            metric_figures, unit = match.groups()
            figures = re.sub(
                _FIGURE, lambda digits: self.number(float(digits[0].replace(",", "")), unit), metric_figures
            )
            return f"{figures} {self.unit(unit)}"

        return _QUANTITIES.sub(converted, text) if self.us else text


def money(amount: float | None) -> str:
    """Returns an amount with thousands grouped, and with cents unless it is whole or large; None gives "?"."""
    if amount is None:
        return "?"
    return f"{amount:,.0f}" if amount == round(amount) or amount > 1e5 else f"{amount:,.2f}"


def percent(share: float | None) -> str:
    """Returns a share as a percentage, in which a failure never rounds down to 100 %."""
    if share is None:
        return ""
    return f"{max(100 * share, 100.1):.1f} %" if 1 + 1e-8 < share < 1.01 else f"{100 * share:.0f} %"
