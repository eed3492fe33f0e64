"""What the checks rested on: factors with their tables and rows, catalogue figures with their status, defaults."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator

from configurator.catalog.cells import UNKNOWN, Cell
from configurator.catalog.family import Family
from configurator.catalog.figures import ADDED_MASSES
from configurator.catalog.index import Cells, speed_of
from configurator.errors import listed
from configurator.evaluation.judging import Evaluation, known
from configurator.results.defaults import default_entry
from configurator.results.models import FactorUsed, FigureUsed
from configurator.rules.factors import Factor
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.scope import Scope
from configurator.rules.wording import shown, written
from configurator.scenario.duty import DERIVED, Duty
from configurator.scenario.mechanics import workings
from configurator.scenario.model import KEYS
from configurator.scenario.points import LOADS, SPEEDS

_KEY = re.compile(r"[a-z]+(?:\.[a-z_]+)+")
_CONDITIONS = (
    *(
        f"load.{key}"
        for key in ("service_factor", "reliability_factor", "coupling_factor", "crane_class", "load_class")
    ),
    *(f"load.{key}" for key in ("hours_per_day", "duty_cycle", "starts_per_hour", "peaks_per_hour", "reversing")),
    *(f"load.{key}" for key in ("shaft_diameter", "radial_offset", "inertia")),
    "require.brake_factor",
    *(f"site.{key}" for key in ("ambient", "altitude", "location")),
    *(f"require.{key}" for key in ("motor_series", "coupling_series")),
)
_WORKED_OUT = (*LOADS, *SPEEDS)  # by the process, or taken from the point of greatest power
_DEFAULTED = [key for key in KEYS if KEYS[key].default is not None or key == "load.peaks_per_hour"]
_FROM_THE_INERTIA = {"duty.inertia", "duty.accelerating"}
_OF_A_BELT_AHEAD = ("driver.transmission.ratio", "driver.transmission.efficiency")


def _factors_read(evaluation: Evaluation) -> list[tuple[str, Factor]]:
    factors = evaluation.library.book.factors
    return [(key, factors[key]) for key in evaluation.scope if key in factors]


def factors_of(evaluation: Evaluation) -> list[FactorUsed]:
    """Each titled factor that a check read, with its formula or its table's row."""
    scope, used = evaluation.unrecorded, {}
    for key, factor in _factors_read(evaluation):
        value = known(evaluation.scope[key])
        if not factor.spec.title or value is None:
            continue
        formula, figures = written(factor.terms[0], scope) if factor.spec.is_formula else ("", "")
        source, row = how_read(evaluation, factor, scope)
        # What does not depend on the coupling is the same for both, and is listed once.
        places = evaluation.library.places.values()
        fitted = [place.title for place in places if place.name in factor.definition.places - {MOTOR, GEAR}]
        title = ", ".join((factor.spec.title, *fitted))
        used[factor.name, title, value] = FactorUsed(
            name=factor.name,
            title=title,
            value=value,
            unit=factor.unit,
            formula=formula,
            figures=figures,
            source=source,
            row=row,
        )
    return [*_duty_steps(evaluation.duty), *used.values()]


def how_read(evaluation: Evaluation, factor: Factor, scope: Scope) -> tuple[str, str]:
    """A factor's source, and the row of its table or the printed points of its curve."""
    if factor.lookup is not None:
        entries = factor.lookup.entries_read(scope)
        row = " to ".join(dict.fromkeys(entry.row for entry in entries))
        if factor.spec.column is not None:
            row += f"; column {' to '.join(dict.fromkeys(entry.column for entry in entries))}"
        return factor.lookup.table.spec.source, row
    cells = _points(evaluation, factor, scope) if factor.spec.curve else []
    texts = (f"{speed_of(cell):g} rpm: {_as_printed(cell)}" if speed_of(cell) else _as_printed(cell) for cell in cells)
    return factor.source_in(scope), " to ".join(texts)


def keys_of_the_duty(duty: Duty) -> list[str]:
    """The keys that are stated, and those that the process or the point of greatest power gives."""
    return [*duty.draft.entries, *(key for key in _WORKED_OUT if known(duty.values[key]))]


def _duty_steps(duty: Duty) -> Iterator[FactorUsed]:
    """How the figures entered become the duty at the output shaft."""
    for name, (title, formula) in workings(keys_of_the_duty(duty)).items():
        value, figures = known(duty.values[name]), _KEY.sub(lambda key: shown(duty.values[key[0]]), formula)
        unit = DERIVED[name] or ""
        yield FactorUsed(
            name=name, title=title, value=value, unit=unit, formula=formula, figures=figures, source="", row=""
        )


def _points(evaluation: Evaluation, factor: Factor, scope: Scope) -> Cells:
    """The printed points of a curve on either side of the speed."""
    gears, number = evaluation.library.parts_at(GEAR), evaluation.choice[GEAR]
    if factor.spec.of == "solid":
        number = int(gears.solid_twins[number])
    cells = gears.family(number).cells_of(factor.spec.curve.partition(".")[2], gears.options[number])
    speeds, speed = [speed_of(cell) for cell in cells], factor.terms[0].run(scope)
    after = bisect_left(speeds, speed)
    return cells[after : after + 1] if speed in speeds else cells[max(0, after - 1) : after + 1]


def _as_printed(cell: Cell) -> str:
    return "not offered" if cell.value is None else f"{cell.used or cell.printed} {cell.heading.unit}".strip()


def figure_used(part: str, family: Family, cell: Cell) -> FigureUsed:
    """A catalogue's cell with its status and source."""
    at = f" at {speed_of(cell):g} rpm" if speed_of(cell) else ""
    return FigureUsed(
        part=part,
        figure=cell.heading.figure + at,
        value=_as_printed(cell),
        status=cell.status,
        printed=cell.printed if cell.used not in ("", cell.printed) else None,
        source=f"{family.manifest.document}: {cell.heading.table.source}",
        note=cell.reason or cell.heading.table.note,
    )


def data_of(evaluation: Evaluation) -> Iterator[FigureUsed]:
    """The catalogue figures that the checks read, and the corrections in the tables that they read."""
    factors = [factor for _, factor in _factors_read(evaluation)]
    for name in evaluation.methods:
        parts, number = evaluation.library.parts_at(name), evaluation.choice[name]
        family, option = parts.family(number), parts.options[number]
        read = [f for f in family.options.values if f"{name}.{f}" in evaluation.scope or f in ("mass", *ADDED_MASSES)]
        cells = [cell for figure in read for cell in family.cells_of(figure, option) if not speed_of(cell)]
        if name == GEAR:
            curves = [factor for factor in factors if factor.spec.curve and factor.spec.title]
            cells += [cell for factor in curves for cell in _points(evaluation, factor, evaluation.unrecorded)]
        yield from (
            figure_used(name, family, cell)
            for cell in {id(cell): cell for cell in cells}.values()
            if cell.printed != UNKNOWN
        )
    for factor in factors:
        if (lookup := factor.lookup) is not None and lookup.table.spec.corrections:
            for entry in lookup.entries_read(evaluation.unrecorded):
                for fix in lookup.corrections_of(entry):
                    yield FigureUsed(
                        part="method",
                        figure=f"{factor.name} for {entry.row}, {entry.column}",
                        value=entry.text,
                        status="corrected",
                        printed=fix.printed,
                        source=lookup.table.spec.source,
                        note=fix.reason,
                    )


def stated_but_unread(evaluation: Evaluation) -> Iterator[str]:
    """A figure that this maker's method has no place for must not look as if it had been allowed for."""
    read = {*evaluation.scope, *(["load.inertia"] if evaluation.scope.keys() & _FROM_THE_INERTIA else [])}
    if unread := [key for key in _CONDITIONS if evaluation.duty.states(key) and key not in read]:
        yield f"No check of this package depends on {listed(unread)}."


def defaults_read(duty: Duty, keys_read: Iterable[str]) -> list[str]:
    """The keys that were read but not stated, each with its default."""
    read = {*keys_read, *duty.defaults_used, "objective"} - duty.assumed_keys
    if not math.isnan(duty.number("duty.stated_starts")):
        read.discard("load.starts_per_hour")  # a cycle may have given them
    if not duty.states("driver.transmission.element"):
        read -= set(_OF_A_BELT_AHEAD)
    return [default_entry(key, duty.shown(key)) for key in _DEFAULTED if key in read and not duty.states(key)]
