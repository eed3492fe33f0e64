"""The result of solving or checking one duty. `model_dump(mode="json")` is what --json prints."""

from collections.abc import Iterable
from typing import Literal

from pydantic import ConfigDict, model_validator

from configurator.catalog.figures import Status
from configurator.files.documents import Document, Record
from configurator.rules.rule import Verdict
from configurator.rules.spec import RemarkKind

# The first three are a solve's, the others a check's.
ResultStatus = Literal["optimal", "feasible", "infeasible", "pass", "unverified", "fail"]


class Output(Record):
    """Fields that a later release adds are passed over, so that its results open here too."""

    model_config = ConfigDict(extra="ignore")


class Part(Output):
    designation: str
    maker: str
    family: str
    series: str
    size: int | str
    mass_kg: float
    cost: float
    price_source: str
    details: list[str]
    kind: str = ""  # of part, such as coupling
    shaft: str | None = None  # input or output
    offer: str = ""  # whose offer the price is, where it is quoted
    comes_with: str = ""  # the title of the place whose part it is supplied with


class Motor(Part):
    power_kw: float
    speed_rpm: float
    poles: int
    blower_cost: float = 0  # the part of the cost that is for a separate blower


class GearUnit(Part):
    ratio: int | float  # nominal
    exact_ratio: float | None
    cooling: str
    output: str
    input: str
    layout: str


class Package(Output):
    """A further place that a rule file declares is a further field, under the place's name."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Part | None]

    motor: Motor | None
    input_coupling: Part | None
    gear_unit: GearUnit | None
    output_coupling: Part | None
    output_speed_rpm: float
    mass_kg: float
    cost: float
    currency: str
    lifetime_cost: float | None  # None where the scenario gives no energy price in this currency
    unverified: list[str]  # rule ids
    input_speed_rpm: float | None = None  # of the gear unit
    run_up_time_s: float | None = None  # at the torque that the driver is sure to start with
    energy_kwh_per_year: float | None = None
    energy_cost_per_year: float | None = None
    position: str = ""  # M1 to M6, as its gear unit is mounted
    departures: list[str] = []  # the ids of the rules of practice that it does not keep to
    places: list[str] = ["motor", "input_coupling", "gear_unit", "output_coupling"]  # from driver to machine

    @model_validator(mode="before")
    @classmethod
    def _without_later_fields(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        places = data.get("places")
        known = {*cls.model_fields, *(map(str, places) if isinstance(places, list) else ())}
        return {name: value for name, value in data.items() if name in known}

    @property
    def parts(self) -> dict[str, Part]:
        """The parts that are there, from driver to machine, by the title of their place."""
        parts = {place.replace("_", " "): getattr(self, place, None) for place in self.places}
        return {title: part for title, part in parts.items() if part is not None}

    def designation(self, place: str) -> str:
        return self.parts[place].designation if place in self.parts else ""

    def changes_from(self, other: "Package") -> dict[str, tuple[str, str]]:
        """The designations before and after, at each place where this package differs from the other."""
        titles = place_titles([self, other])
        pairs = {place: (other.designation(place) or "none", self.designation(place) or "none") for place in titles}
        return {place: (before, after) for place, (before, after) in pairs.items() if before != after}

    def cost_per_kg_saved(self, heavier: "Package") -> float:
        return round((self.cost - heavier.cost) / (heavier.mass_kg - self.mass_kg), 2)

    @property
    def is_gearmotor(self) -> bool:
        return self.gear_unit is not None and self.gear_unit.input != "shaft"

    @property
    def indicative(self) -> bool:
        return any("indicative" in part.price_source for part in self.parts.values())


def place_titles(packages: Iterable[Package]) -> list[str]:
    """The places of the packages' train, filled or not, as `Package.parts` names them."""
    places = [place for package in packages for place in package.places] or Package.model_fields["places"].default
    return [place.replace("_", " ") for place in dict.fromkeys(places)]


def first_and_further(titles: Iterable[str]) -> tuple[list[str], list[str]]:
    """The places that every train has, and the others. A table has those last, so that its columns stay in place."""
    first = place_titles([])
    return first, [title for title in titles if title not in first]


class RunnerUp(Output):
    """A package that is not the cheapest, and what would change that."""

    package: Package
    extra_cost: float
    part: str  # the designation to ask a quotation for: its gear unit's, where that differs
    part_price: float | None
    wins_below: float | None  # the price of that part; None if not even a gift would do
    too_close: bool  # the difference is too small for indicative prices to decide
    payback_years: float | None  # of the extra cost, where it takes less energy


class OperatingPoint(Output):
    speed_rpm: float
    torque_nm: float | None
    power_kw: float | None


class OutputDuty(OperatingPoint):
    """At the gear unit's output shaft, of one drive, and at the point of greatest power."""

    points: list[OperatingPoint] = []
    equivalent_torque_nm: float | None = None
    rms_torque_nm: float | None = None  # over the running time, which is what heats a motor
    start_torque_nm: float | None = None  # the machine's alone
    runback_torque_nm: float | None = None


class Shaft(Output):
    name: Literal["input", "output"]
    speed_rpm: float
    torque_nm: float
    power_kw: float
    driving_mm: float | None
    driven_mm: float | None


class Check(Output):
    rule: str
    title: str
    verdict: Verdict
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None  # demand over capacity
    governing: bool = False
    role: str
    formula: str
    figures: str  # the formula with its figures put in
    source: str
    note: str
    point: int | None = None  # the operating point at which it is worst, counted from 1, where there are several
    guard: bool = False  # the capacity is a cautious figure of ours, since the maker publishes none
    waits_for: Literal["user", "maker"] | None = None  # whose figure an unverified check lacks
    question: str = ""  # what to ask the maker, where it is unverified
    short_note: str = ""  # for the sheet, where the note has a shorter form
    confirmed: bool = False  # by a maker's answer, which `source` then names
    to_confirm: float | None = None  # the figure in the question, which is what a maker's yes confirms
    rests_on_the_motor: bool = False  # so that a yes to its question holds only at this motor's speed
    condition: str = ""  # what to observe, where that is all that an unverified check asks


class Step(Output):
    """A line of the calculation. Formulas are in Python's arithmetic, with symbols such as T_2N and eta."""

    part: str  # the title of a place, "duty" or "requirements"
    kind: Literal["given", "step", "check"]
    title: str
    symbol: str = ""
    formula: str = ""
    figures: str = ""  # the formula with its figures put in
    value: float | None = None
    unit: str = ""
    source: str = ""
    point: int | None = None  # the operating point, where that is not the one of greatest power
    # Of a check: its place in `checks`, counted from 0, and its capacity. The formula is then its demand.
    check: int | None = None
    limit_formula: str = ""
    limit_figures: str = ""


class FactorUsed(Output):
    name: str
    title: str
    value: float | None
    unit: str
    formula: str
    figures: str
    source: str
    row: str


class FigureUsed(Output):
    part: str
    figure: str
    value: str  # as the catalogue has it, with its unit
    status: Status
    printed: str | None  # where it differs
    source: str
    note: str


class ServiceFactor(Output):
    on_load: float | None
    on_driver: float | None


class StoodAside(Output):
    family: str
    rule: str
    reason: str
    title: str = ""  # the family's maker, and what its parts are


class MarkedRemark(Output):
    """A note or an assumption again, with its kind. A program goes by this, and never by the wording."""

    text: str
    kind: (
        str  # borrowed_factor, routine, machine_need, or list_row for how a row was read; a later release may have more
    )
    part: str = ""  # the title of the place that it is about, if it is about one


class Departure(Output):
    """A rule of practice that the package does not keep to."""

    rule: str
    reason: str


class Conflict(Output):
    rule: str
    title: str
    message: str
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    group: int = 1  # the rules of one group conflict with each other


class Suggestion(Output):
    """A change that gives a package. `changes` are scenario keys as --set takes them; None takes a key out."""

    message: str
    changes: dict[str, str | None]
    strict: bool
    package: Package


class SolverModel(Output):
    """The model that CP-SAT solved."""

    variables: int
    constraints: int
    rules: list[str]  # the ids of the rules in it
    full_model: bool  # no look-up shrank it


class Stamped(Output, Document):
    model_config = Output.model_config
    version: str
    data_version: str


class Result(Stamped):
    name: str
    status: ResultStatus
    objective: str
    duty: OutputDuty
    package: Package | None = None
    service_factor: ServiceFactor | None = None
    checks: list[Check] = []
    departures: list[Departure] = []
    assumptions: list[str] = []
    notes: list[str] = []
    cautions: list[str] = []  # those of the notes and assumptions that could change the reader's mind
    marked_remarks: list[MarkedRemark] = []
    left_out: list[str] = []  # those of the notes that name an extra which could not be finished
    conflict: list[Conflict] = []
    suggestions: list[Suggestion] = []
    not_checked: list[str] = []
    stood_aside: list[StoodAside] = []
    alternatives: list[Package] = []
    runners_up: list[RunnerUp] = []  # the alternatives again, where the objective is cost
    verified_alternative: Package | None = None  # the best whose checks lack no maker's figure, where these do
    verified_by: str = ""  # the value of require.figures that gives it
    inputs: dict[str, str] = {}
    shafts: list[Shaft] = []
    envelope: list[OperatingPoint] = []  # what the driver gives at the output for good, where there are several points
    calculation: list[Step] = []
    factors: list[FactorUsed] = []
    data: list[FigureUsed] = []
    solver: SolverModel | None = None
    changed_by_answers: str = ""  # what the makers' answers have changed; it is among the cautions too
    duty_mark: str = ""  # a code of all that a maker's answer rests on

    def remarks_of_kind(self, kind: RemarkKind) -> list[MarkedRemark]:
        """The notes and assumptions that are marked so."""
        return [remark for remark in self.marked_remarks if remark.kind == kind]

    @property
    def governing(self) -> Check | None:
        return next((check for check in self.checks if check.governing), None)

    @property
    def unverified(self) -> list[Check]:
        return [check for check in self.checks if check.verdict == "unverified"]

    @property
    def open_points(self) -> list[Check]:
        """The unverified checks that somebody must answer."""
        return [check for check in self.unverified if not check.condition]
