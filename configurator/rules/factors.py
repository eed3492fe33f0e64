"""Named factors: a formula, a table look-up, or a catalogue curve read at a speed."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from configurator.catalog.parts import Parts
from configurator.errors import BadValueError, quoted
from configurator.rules import logic, sorts
from configurator.rules.lookups import Lookup, TableGrid
from configurator.rules.places import GEAR
from configurator.rules.scope import Definition, Scope
from configurator.rules.spec import FactorSpec
from configurator.rules.tables import Table
from configurator.rules.terms import Term, defined_by
from configurator.spelling import suggestion


@dataclass(frozen=True)
class Factor:
    name: str
    spec: FactorSpec
    definition: Definition
    terms: tuple[Term, ...]  # the formula, the keys of the look-up, or the speed on the curve
    lookup: Lookup | None = None

    @property
    def unit(self) -> str:
        """Returns the factor's unit, or an empty text if it has none."""
        return self.definition.sort.unit or ""

    def source_in(self, scope: Scope) -> str:
        """Returns the source of the case that holds for the scope's package, or else the factor's own."""
        rest = self.terms[0]
        for case in self.spec.cases:
            if not case.when or rest.operands[0].run(scope) == 1:
                return case.source or self.spec.source
            rest = rest.operands[2]
        return self.spec.source


def formula_factor(name: str, spec: FactorSpec, term: Term) -> Factor:
    """Returns a factor that is worked out by a formula, whose unit must agree with the one declared."""
    sort = term.sort if spec.unit is None else sorts.agreed(term.sort, sorts.measured_in(spec.unit))
    return Factor(name, spec, defined_by(sort, term.run, [term], term.refused), (term,))


def table_factor(
    name: str, spec: FactorSpec, table: Table, bind: Callable[[str], Term], grids: dict[tuple[object, ...], TableGrid]
) -> Factor:
    """Returns a factor that is read from a table; `bind` resolves the expressions that give its keys.

    `grids` are the tables as read so far, to which this one is added.
    """
    terms = tuple(bind(axis.by) for axis in (*spec.row, *filter(None, [spec.column])))
    key_sorts = tuple(term.sort for term in terms)
    way = (table.place, spec.row, spec.column, spec.take, spec.part, spec.unit, key_sorts)
    if way not in grids:
        grids[way] = TableGrid(table, spec, key_sorts)
    lookup = Lookup(grids[way], terms)
    return Factor(name, spec, defined_by(lookup.sort, lookup.evaluate, terms, lookup.refused), terms, lookup)


def curve_factor(name: str, spec: FactorSpec, speed: Term, gears: Parts) -> Factor:
    """Returns a factor that is read from one of the gear unit's curves at a speed."""
    curves = {f"{GEAR}.{figure}": figure for figure in (*gears.kind.curves, *gears.kind.may_vary)}
    if spec.curve not in curves:
        raise BadValueError(f"reads {quoted(spec.curve)}, which is not a curve. {suggestion(spec.curve, curves)}")
    figure = curves[spec.curve]
    sorts.agreed(speed.sort, sorts.measured_in("rpm"))
    sort = sorts.measured_in(gears.units[figure])
    if spec.unit is not None:
        sorts.agreed(sort, sorts.measured_in(spec.unit))

    def options(scope: Scope) -> Any:
        return gears.solid_twins[scope.chosen(GEAR)] if spec.of == "solid" else scope.chosen(GEAR)

    def evaluate(scope: Scope) -> Any:
        curve = gears.curve(figure, spec.between, spec.below, spec.above)
        if (value := curve.fixed(options(scope))) is None:
            value = curve.at(options(scope), speed.run(scope))
        return value if logic.is_array(value) else float(value)

    def refused(scope: Scope) -> Any:
        published = gears.curve(figure, spec.between, spec.below, spec.above).published[options(scope)]
        known = logic.given(speed.run(scope)) | speed.refused(scope)
        return (published if logic.is_array(published) else bool(published)) & known

    return Factor(name, spec, defined_by(sort, evaluate, [speed], refused, GEAR), (speed,))
