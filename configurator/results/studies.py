"""The results of check, compare, sweep, batch and plant."""

from typing import Literal

from configurator.results.models import Conflict, Output, Package, Result, RunnerUp, Stamped, Suggestion


class MostLoad(Output):
    """At the output shaft, by the checks that depend on the load."""

    power_kw: float
    torque_nm: float
    limited_by: str


class Rating(Result):
    most_load: MostLoad | None = None
    optimum: Package | None = None  # what solve gives for the same duty


class MakerOffer(Output):
    family: str
    maker: str
    package: Package | None
    conflict: list[Conflict]


class Saving(Output):
    """The optimum once a rule of practice is left out."""

    rule: str  # "require.practice" stands for all of them
    title: str
    package: Package
    cost_saved: float
    mass_saved_kg: float


class Comparison(Stamped):
    name: str
    status: Literal["optimal", "feasible", "infeasible"]
    cheapest: Package | None
    lightest: Package | None
    lowest_lifetime_cost: Package | None
    front: list[Package]
    differences: list[str]  # the parts in which cheapest and lightest differ
    cost_per_kg_saved: float | None
    makers: list[MakerOffer]
    conflict: list[Conflict]
    suggestions: list[Suggestion]
    result: Result  # the cheapest package's calculation
    runners_up: list[RunnerUp] = []  # the lightest, that of lowest lifetime cost and each maker's best, by cost
    without_practice: list[Saving] = []


class Option(Output):
    """One value of a choice: the best package with it, or the rule that shuts it out."""

    value: str  # as the scenario takes it
    title: str
    package: Package | None
    # Over the scenario's own optimum, where there is one.
    extra_cost: float | None = None
    extra_mass_kg: float | None = None
    rule: str | None = None
    reason: str = ""


class Options(Stamped):
    name: str
    package: Package | None  # the optimum of the scenario as it stands
    choices: dict[str, list[Option]]  # by scenario key; each value replaces what the scenario says under that key
    without_practice: list[Saving] = []


class SweepPoint(Output):
    values: dict[str, str]
    status: Literal["optimal", "feasible", "infeasible", "invalid", "unfinished"]  # the last for want of time
    package: Package | None
    governing: str | None
    forced_by: list[str]  # the rules behind the change from the point before
    reason: str


class SweepRange(Output):
    """Points in a row of the first key that have the same answer."""

    first: dict[str, str]
    last: dict[str, str]
    status: str
    package: Package | None
    forced_by: list[str]
    reason: str


class SweepAxis(Output):
    key: str
    values: list[str]
    numbers: list[float] | None  # in `unit`, where the key is a quantity
    unit: str


class Sweep(Stamped):
    name: str
    objective: str
    axes: list[SweepAxis]
    points: list[SweepPoint]  # the first key changes fastest
    ranges: list[SweepRange]
    inputs: dict[str, str]
    result: Result | None  # the calculation at the first point that has a package


class Listed(Output):
    """Where a drive stands in its list."""

    source: str
    row: int | None
    quantity: int
    columns: dict[str, str]
    tag: str = ""  # its tag, or else its name; no other drive of the list has the same


class ListedResult(Result, Listed):
    pass


class InvalidRow(Stamped, Listed):
    name: str
    status: Literal["invalid"] = "invalid"
    error: str
    cautions: list[str] = []  # on how its row was read
    package: None = None


class PlantDrive(ListedResult):
    moved: bool = False
    alone: Package | None = None  # its own optimum


class Spare(Output):
    part: str
    designation: str
    installed: int
    quantity: int
    cost: float  # of all `quantity`


class Plant(Stamped):
    status: Literal["optimal", "feasible", "infeasible"]
    drives: list[PlantDrive | InvalidRow]
    spares: list[Spare]
    total_cost: float | None
    independent_cost: float
    saving: float | None
    gap: float | None  # (total cost - proven bound) / total cost
    currency: str
    gear_types: int | None
    independent_gear_types: int
    notes: list[str]
