"""The indicative price model of catalog/prices.yaml."""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.parts import Parts
from configurator.files.documents import Document, Record


class Coefficient(Record):
    value: float
    status: Literal["sourced", "assumed"]
    source: str


class ByMass(Record):
    base: Coefficient
    per_kg: Coefficient


class ByPower(Record):
    reference_kw: Coefficient
    reference_price: Coefficient
    exponent: Coefficient
    pole_exponent: Coefficient


class PriceModel(Document):
    currency: str
    gear_unit: ByMass
    surcharges: dict[str, Coefficient]
    by_mass: dict[str, ByMass]  # by kind of part; "other" serves the kinds that are not named
    motor: ByPower

    def surcharge(self, version: str) -> float:
        """Returns the share that a cooling or output version adds to a gear unit's price."""
        return self.surcharges[version].value if version in self.surcharges else 0.0

    def prices(self, parts: Parts) -> NDArray[np.float64]:
        """Returns the indicative price of every option, in whole units of the model's currency."""
        if parts.kind is figures.MOTOR:
            power = (parts.column("power") / self.motor.reference_kw.value) ** self.motor.exponent.value
            prices = (
                self.motor.reference_price.value * power * (parts.column("poles") / 4) ** self.motor.pole_exponent.value
            )
        elif parts.kind is not figures.GEAR_UNIT:
            rate = self.by_mass.get(parts.kind.name, self.by_mass["other"])
            prices = rate.base.value + rate.per_kg.value * parts.column("mass")
        else:
            bare_kg = parts.column("mass") - np.nan_to_num(parts.column("cooling_mass"))
            extras = np.array([self.surcharge(part.cooling) + self.surcharge(part.output) for part in parts.options])
            prices = (self.gear_unit.base.value + self.gear_unit.per_kg.value * bare_kg) * (1 + extras)
        return np.where(parts.column("present"), np.round(prices), 0.0)
