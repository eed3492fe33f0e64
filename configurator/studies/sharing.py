"""Many drives at once: purchase cost plus the spares of each distinct part."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from configurator.catalog.figures import GEAR_UNIT
from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.results.studies import Spare
from configurator.rules.book import Method
from configurator.scenario.duty import DERIVED
from configurator.scenario.model import KEYS
from configurator.solver.plant.candidates import Member, TypeOf
from configurator.solver.plant.search import Found, cheapest_plant
from configurator.solver.problem import HUNDREDTHS, Problem


class PartType(NamedTuple):
    kind: str
    designation: str
    family: str
    cost: float


class Plan(NamedTuple):
    choices: list[Choice]
    spares: list[Spare]
    cost: float

    @property
    def gear_types(self) -> int:
        return sum(spare.part == GEAR_UNIT.name for spare in self.spares)


class Shared(NamedTuple):
    independent: Plan
    best: Plan | None
    gap: float | None
    proven: bool
    models: Sequence[
        SolverModel | None
    ] = ()  # for each member, the size of the model that chose its package, and its rules


def part_type(problem: Problem, place: str, number: int) -> PartType:
    """Parts with one designation share a spare. A coupling's hubs are bored when it is needed."""
    library = problem.library
    scope = library.scope_of_part(place, number, problem.duty.values)
    designation = library.designation_of(place, scope)
    return PartType(library.places[place].kind, designation, scope[f"{place}.family"], scope[f"{place}.cost"])


def _remembered() -> TypeOf:
    """`part_type`, worked out once for all the drives that say the same of what a designation reads."""
    found: dict[object, PartType] = {}

    def type_of(problem: Problem, place: str, number: int) -> PartType:
        keys = _keys_read(problem.library.method_of(place, number))
        key = (place, number, repr([problem.duty.values[name] for name in keys]))
        if key not in found:
            found[key] = part_type(problem, place, number)
        return found[key]

    return type_of


@lru_cache(maxsize=64)
def _keys_read(method: Method) -> list[str]:
    return sorted(method.designation.reads & {*KEYS, *DERIVED} | {"driver.cooling"})  # for a blower


def share_spares(members: Sequence[Member], spares: int, most_gear_types: int | None, deadline: float) -> Shared:
    """`deadline` is a reading of `time.monotonic`."""

    @cache
    def type_in(position: int, place: str, number: int) -> PartType:
        return part_type(members[position].problem, place, number)

    def plan(choices: list[Choice]) -> Plan:
        installed = Counter[PartType]()
        for position, choice in enumerate(choices):
            for place, number in choice.items():
                if number != ABSENT:
                    installed[type_in(position, place, number)] += members[position].quantity
        stock = [
            Spare(
                part=kind.kind, designation=kind.designation, installed=count, quantity=spares, cost=kind.cost * spares
            )
            for kind, count in sorted(installed.items())
        ]
        return Plan(choices, stock, round(sum(kind.cost * (count + spares) for kind, count in installed.items()), 2))

    def allowed(candidate: Plan) -> bool:
        return most_gear_types is None or candidate.gear_types <= most_gear_types

    independent = plan([member.alone for member in members])
    if not members:
        return Shared(independent, independent, 0.0, proven=True)
    purchase = independent.cost - sum(spare.cost for spare in independent.spares)
    found = cheapest_plant(members, _remembered(), spares, most_gear_types, deadline)
    if found is None:
        choices = independent.choices if allowed(independent) else None
        found = Found(choices, purchase * HUNDREDTHS, False, [member.model for member in members])
    if found.choices is None:
        return Shared(independent, None, None, found.proven, found.models)
    best = plan(found.choices)
    # A drive stays with its own optimum wherever moving gains nothing.
    for position, member in enumerate(members):
        if best.choices[position] != member.alone:
            back = plan([*best.choices[:position], member.alone, *best.choices[position + 1 :]])
            best = back if back.cost <= best.cost and allowed(back) else best
    gap = 0.0 if found.proven or not best.cost else max(0.0, 1 - found.bound / HUNDREDTHS / best.cost)
    return Shared(independent, best, round(gap, 6), found.proven, found.models)
