"""The indicative price model of catalog/prices.yaml."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.parts import Parts
from configurator.files.documents import Document, Record

Prices = NDArray[np.float64]
Worms = NDArray[np.bool_]  # for each gear unit, whether the rules take it for a worm


class Coefficient(Record):
    value: float
    status: Literal["sourced", "assumed"]
    source: str


class PriceTerm(NamedTuple):
    name: str
    amounts: Prices  # for each option
    coefficients: tuple[Coefficient, ...]


class ByMass(Record):
    base: Coefficient
    per_kg: Coefficient
    series: tuple[str, ...] = ()  # that are priced so, whatever their kind


class GearPrices(ByMass):
    worm: Coefficient
    bevel: Coefficient
    planetary: Coefficient
    planetary_series: tuple[str, ...]
    torque_arm: Coefficient
    swing_base: Coefficient
    swing_base_mass: Coefficient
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

    def prices(self, parts: Parts, is_worm: Worms) -> Prices:
        """Returns the indicative price of every option, in whole units of the model's currency."""
        total = sum(term.amounts for term in self.terms(parts, is_worm))
        return np.where(parts.column("present"), np.round(total), 0.0)

    def terms(self, parts: Parts, is_worm: Worms) -> list[PriceTerm]:
        """Returns what the options' prices are the sum of. A term that does not apply to an option is zero there."""
        if parts.kind is figures.MOTOR:
            rates = self.motor
            coefficients = (rates.per_kw, rates.fixed_kw, rates.ie3, *rates.poles.values())
            return [PriceTerm("by power, poles and class", self._of_motors(parts), coefficients)]
        if parts.kind is figures.GEAR_UNIT:
            return self._of_gear_units(parts, is_worm)
        usual, terms = self.by_mass.get(parts.kind.name, self.by_mass["other"]), []
        is_usual = np.ones(len(parts), bool)
        for rate in (rate for rate in self.by_mass.values() if rate.series):
            is_named = is_usual & np.isin(parts.column("series"), rate.series)
            terms += _by_mass(rate, parts.column("mass"), is_named)
            is_usual &= ~is_named
        return [*terms, *_by_mass(usual, parts.column("mass"), is_usual)]

    def surcharge(self, version: str) -> float:
        """Returns the share that a cooling or output version adds to a gear unit's price."""
        return self.surcharges[version].value if version in self.surcharges else 0.0

    def coolers(self, parts: Parts) -> Prices:
        """Returns the price of each option's oil cooler with its pump, which is zero without one."""
        sizes = np.nan_to_num(_optional(parts, "cooler"), nan=1)
        price = self.gear_unit.cooler_base.value + self.gear_unit.cooler_step.value * sizes
        return np.where(np.isin(parts.column("cooling"), figures.COOLERS), price, 0)

    def base_masses_kg(self, parts: Parts) -> Prices:
        """Returns the mass of each option's swing base, which is zero without one."""
        masses_kg: Prices = parts.column("mass") * self.gear_unit.swing_base_mass.value * parts.needs_swing_base
        return masses_kg.round(1)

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

    def _of_gear_units(self, parts: Parts, is_worm: Worms) -> list[PriceTerm]:
        rates, is_angled = self.gear_unit, parts.column("layout") == "right_angle"
        bare_kg = parts.column("mass") - np.nan_to_num(parts.column("cooling_mass"))
        terms = _by_mass(rates, bare_kg, parts.column("present"))
        helical = terms[0].amounts + terms[1].amounts
        for name, rate, applies in (
            ("a worm", rates.worm, is_worm),
            ("a bevel stage", rates.bevel, is_angled & ~is_worm),
            ("planetary stages", rates.planetary, np.isin(parts.column("series"), rates.planetary_series)),
        ):
            terms.append(PriceTerm(name, helical * (rate.value - 1) * applies, (rate,)))
        bare, has_choice = np.sum([term.amounts for term in terms], axis=0), ~parts.has_one_output
        for version, surcharge in self.surcharges.items():
            is_fitted = (parts.column("cooling") == version) | ((parts.column("output") == version) & has_choice)
            terms.append(PriceTerm(version.replace("_", " "), bare * surcharge.value * is_fitted, (surcharge,)))
        is_hollow = np.isin(parts.column("output"), figures.HOLLOW)
        has_arm = is_hollow & (has_choice | np.isin(parts.column("series"), rates.shaft_mounted))
        coolers = self.coolers(parts)
        needs_pump = (_optional(parts, "forced_above") > 0) & (coolers == 0)
        return [
            *terms,
            PriceTerm("torque arm", bare * rates.torque_arm.value * has_arm, (rates.torque_arm,)),
            PriceTerm("swing base", bare * rates.swing_base.value * parts.needs_swing_base, (rates.swing_base,)),
            PriceTerm("cooler with its pump", coolers, (rates.cooler_base, rates.cooler_step)),
            PriceTerm("forced lubrication", needs_pump * rates.forced_lubrication.value, (rates.forced_lubrication,)),
        ]


def _by_mass(rate: ByMass, mass_kg: Prices, applies: NDArray[np.bool_]) -> list[PriceTerm]:
    return [
        PriceTerm("fixed part", np.where(applies, rate.base.value, 0), (rate.base,)),
        PriceTerm(f"{rate.per_kg.value:g} a kg", np.where(applies, rate.per_kg.value * mass_kg, 0), (rate.per_kg,)),
    ]


def _optional(parts: Parts, figure: str) -> Prices:
    return parts.column(figure) if figure in parts.units else np.full(len(parts), np.nan)
