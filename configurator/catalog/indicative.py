"""The indicative price model of catalog/prices.yaml."""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.parts import Parts
from configurator.files.documents import Document, Record

Prices = NDArray[np.float64]


class Coefficient(Record):
    value: float
    status: Literal["sourced", "assumed"]
    source: str


class ByMass(Record):
    base: Coefficient
    per_kg: Coefficient
    series: tuple[str, ...] = ()  # that are priced so, whatever their kind


class GearPrices(ByMass):
    worm: Coefficient
    bevel: Coefficient
    torque_arm: Coefficient
    shaft_mounted: tuple[str, ...]  # series that come with a hollow shaft only, and need a torque arm
    forced_lubrication: Coefficient
    cooler_base: Coefficient
    cooler_step: Coefficient


class MotorPrices(Record):
    per_kw: Coefficient
    fixed_kw: Coefficient
    ie3: Coefficient
    blower_base: Coefficient
    blower_share: Coefficient
    poles: dict[int, Coefficient]


class PriceModel(Document):
    currency: str
    uncertainty: Coefficient
    gear_unit: GearPrices
    surcharges: dict[str, Coefficient]
    by_mass: dict[str, ByMass]  # by kind of part; "other" serves the kinds that are not named
    motor: MotorPrices

    def prices(self, parts: Parts) -> Prices:
        """Returns the indicative price of every option, in whole units of the model's currency."""
        if parts.kind is figures.MOTOR:
            prices = self._of_motors(parts)
        elif parts.kind is figures.GEAR_UNIT:
            prices = self._of_gear_units(parts)
        else:
            prices = _by_mass(self.by_mass.get(parts.kind.name, self.by_mass["other"]), parts.column("mass"))
            for rate in (rate for rate in self.by_mass.values() if rate.series):
                prices = np.where(
                    np.isin(parts.column("series"), rate.series), _by_mass(rate, parts.column("mass")), prices
                )
        return np.where(parts.column("present"), np.round(prices), 0.0)

    def surcharge(self, version: str) -> float:
        """Returns the share that a cooling or output version adds to a gear unit's price."""
        return self.surcharges[version].value if version in self.surcharges else 0.0

    def coolers(self, parts: Parts) -> Prices:
        """Returns the price of each option's oil cooler with its pump, which is zero without one."""
        sizes = np.nan_to_num(_optional(parts, "cooler"), nan=1)
        price = self.gear_unit.cooler_base.value + self.gear_unit.cooler_step.value * sizes
        return np.where(np.isin(parts.column("cooling"), figures.COOLERS), price, 0)

    def blowers(self, motors: Parts) -> Prices:
        """Returns the price of a separate blower for each motor."""
        prices = self.motor.blower_base.value + self.motor.blower_share.value * self._of_motors(motors)
        return np.where(motors.column("present"), prices, 0.0)

    def _of_motors(self, parts: Parts) -> Prices:
        rates = self.motor
        by_poles = np.interp(parts.column("poles"), list(rates.poles), [one.value for one in rates.poles.values()])
        # A motor gains nothing by not naming its class.
        by_class = np.where(_optional(parts, "ie_class") < 3, 1, rates.ie3.value)
        prices: Prices = rates.per_kw.value * (parts.column("power") + rates.fixed_kw.value) * by_poles * by_class
        return prices

    def _of_gear_units(self, parts: Parts) -> Prices:
        rates, is_angled = self.gear_unit, parts.column("layout") == "right_angle"
        is_worm = is_angled & (parts.column("efficiency") < figures.WORM_EFFICIENCY) & ~(parts.column("stages") > 1)
        bare_kg = parts.column("mass") - np.nan_to_num(parts.column("cooling_mass"))
        bare = _by_mass(rates, bare_kg) * np.select([is_worm, is_angled], [rates.worm.value, rates.bevel.value], 1)
        shares, has_choice = np.zeros(len(parts)), ~parts.has_one_output
        for version, surcharge in self.surcharges.items():
            is_fitted = (parts.column("cooling") == version) | ((parts.column("output") == version) & has_choice)
            shares += is_fitted * surcharge.value
        is_hollow = np.isin(parts.column("output"), figures.HOLLOW)
        shares += rates.torque_arm.value * (
            is_hollow & (has_choice | np.isin(parts.column("series"), rates.shaft_mounted))
        )
        coolers = self.coolers(parts)
        needs_pump = (_optional(parts, "forced_above") > 0) & (coolers == 0)
        prices: Prices = bare * (1 + shares) + coolers + needs_pump * rates.forced_lubrication.value
        return prices


def _by_mass(rate: ByMass, mass_kg: Prices) -> Prices:
    return rate.base.value + rate.per_kg.value * mass_kg


def _optional(parts: Parts, figure: str) -> Prices:
    return parts.column(figure) if figure in parts.units else np.full(len(parts), np.nan)
