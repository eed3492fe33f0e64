"""The layout of a rule file. docs/adding-a-maker.md describes it."""

import re
from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, ValidationInfo, field_validator, model_validator

from configurator.catalog.curves import Between, Edge
from configurator.files.documents import Document, Record
from configurator.files.yaml_tree import Node
from configurator.rules.process_spec import ProcessSpec

TRAIN = "train"  # as a file's part: its rules join the parts
ANY_PART = "part"  # as a file's part: it holds for every kind
EVERY = "every"  # as a method's name: holds for each method of that part, unless the method has its own
PROCESS = "process"  # the method whose file says how a load is worked out
WORD_KEYS = ("mounting", "position", "motor_flange", "lubrication", "arrangement")
# borrowed_factor: the enquiry asks the part's maker for its own. routine: the first screen has no need of it.
# machine_need: it says what is assumed for the machine, and is always on the first screen.
RemarkKind = Literal["borrowed_factor", "routine", "machine_need"]
Mark = Literal[
    "speed",
    "driver_power",
    "size",
    "coupling_size",
    "heat",
    "peak",
    "series_asked_for",
    "choice",
    "site",
    "on_request",
    "has_service_factor",
    "competes",
    "priced",
    "fitted",
    "brake_coupling",
    "adapter",
    "limits_the_load",
]


class Correction(Record):
    row: str  # the row's keys, joined by ", "
    column: str = ""  # empty for the whole row
    printed: str
    reason: str


class TableSpec(Record):
    source: str
    title: str = ""
    rows: tuple[tuple[str, ...], ...] = ()  # the first holds the headings
    file: str = ""
    corrections: tuple[Correction, ...] = ()
    remarks: tuple[str, ...] = ()  # the headings of columns that are for people, and that no look-up reads

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.rows) == bool(self.file):
            raise ValueError("a table needs either rows or a file")
        return self


class AxisSpec(Record):
    by: str
    read: Literal["exact", "interpolate", "next_higher", "next_lower"] = "exact"
    below: Literal["not_offered", "hold"] = "not_offered"
    above: Literal["not_offered", "hold"] = "not_offered"

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: object) -> object:
        return {"by": value} if isinstance(value, str) else value


def _check_cases(conditions: Sequence[str]) -> None:
    if len(conditions) < 2:
        raise ValueError("there must be two or more")
    if conditions[-1]:
        raise ValueError("the last case is for where no other holds, and so has no when. Add such a case")
    if not all(conditions[:-1]):
        raise ValueError(f"case {conditions.index('') + 1} has no when, so those after it are never reached")


class WordingSpec(Record):
    when: str = ""
    text: str


class SentenceSpec(Record):
    """A text, or cases of which the first that holds is said."""

    when: str = ""
    text: str = ""
    cases: tuple[WordingSpec, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: object) -> object:
        return {"text": value} if isinstance(value, str) else value

    @field_validator("cases")
    @classmethod
    def _in_order(cls, cases: tuple[WordingSpec, ...]) -> tuple[WordingSpec, ...]:
        _check_cases([case.when for case in cases])
        return cases

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if ("text" in self.model_fields_set) == bool(self.cases):
            raise ValueError("it needs either a text or cases")
        return self


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


MessageSpec = Annotated[tuple[SentenceSpec, ...], BeforeValidator(_as_list)]  # each sentence that applies is said


class FigureSpec(Record):
    """A fixed number, with what it is and where it comes from."""

    value: float
    unit: str | None = None  # without one it fits any, as a number in a formula does
    title: str
    source: str

    @field_validator("value", mode="before")
    @classmethod
    def _a_bare_number(cls, value: object) -> object:
        if isinstance(value, str) and re.fullmatch(r"[-\d.]+ *[^\d\s.eE].*", value):
            raise ValueError('it must be a bare number with a decimal point. Its unit goes under "unit"')
        return value


class CaseSpec(Record):
    when: str = ""
    formula: str
    source: str = ""  # in place of the factor's, where this case holds


class FormulaSpec(Record):
    """A formula, or cases of which the first that holds gives it."""

    title: str = ""  # a factor without one stays off the calculation sheet
    source: str = ""
    formula: str = ""
    cases: tuple[CaseSpec, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: object) -> object:
        return {"formula": value} if isinstance(value, str) else value

    @field_validator("cases")
    @classmethod
    def _in_order(cls, cases: tuple[CaseSpec, ...]) -> tuple[CaseSpec, ...]:
        _check_cases([case.when for case in cases])
        return cases

    @property
    def is_formula(self) -> bool:
        """Whether it is worked out, and not read from a table or a curve."""
        return bool(self.formula or self.cases)


class ShorthandSpec(FormulaSpec):
    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.formula) == bool(self.cases):
            raise ValueError("a shorthand is either a formula or cases")
        return self


class FactorSpec(FormulaSpec):
    unit: str | None = None
    table: str = ""
    row: tuple[AxisSpec, ...] = ()
    column: AxisSpec | None = None
    take: str = ""  # one column, by its heading
    part: int | None = None  # of a cell such as "1.23 / 2.80"
    curve: str = ""
    at: str = ""
    of: Literal["itself", "solid"] = "itself"  # the version of the unit whose curve is read
    between: Between = "interpolate"
    below: Edge = "not_offered"
    above: Edge = "not_offered"
    # Where the factor is only a floor, these hold for every rule that reads it, as a rule's own do.
    incomplete: str = ""
    unconfirmed: str = ""
    unverified: MessageSpec = ()

    @field_validator("row", mode="before")
    @classmethod
    def _one_or_many(cls, value: object) -> object:
        return value if isinstance(value, list) else [value]

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = [bool(self.formula), bool(self.cases), bool(self.table), bool(self.curve)]
        if sum(forms) != 1 or bool(self.table) != bool(self.row) or bool(self.curve) != bool(self.at):
            raise ValueError("a factor is a formula, or cases, or a table with a row, or a curve with at")
        return self


class RuleSpec(Record):
    id: str
    title: str
    source: str
    when: str = ""
    demand: str = ""
    capacity: str = ""
    unit: str = ""
    holds: str = ""
    incomplete: str = ""  # while this is true the check must pass, but waits for the user's input
    unconfirmed: str = ""  # the same, waiting for a figure of the maker's
    screen: str = ""  # accepted in files of format 1, and never read
    waits_for: Literal["user", "maker"] | None = None  # whose an unknown figure is; by itself, the rule never passes
    unverified: MessageSpec = ()  # what to say then, or when a figure is unknown
    otherwise: MessageSpec = ()  # what to say on a failure
    observe: MessageSpec = ()  # a condition that stands in for the user's input, so that nobody has to answer
    role: Literal["capacity", "limit", "scope", "structure", "practice"] = "capacity"
    before: str = ""  # of a rule of practice: the id of another, which is to give way first

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = bool(self.demand) + bool(self.holds)
        if bool(self.demand) != bool(self.capacity) or forms > 1 or not (forms or self.waits_for):
            raise ValueError("a rule has either demand and capacity, or holds, or only waits_for")
        if self.before and self.role != "practice":
            raise ValueError("before ranks a rule of practice. Add role: practice")
        return self


class GuardSpec(RuleSpec):
    """A cautious limit for where the maker publishes none. Its source is its basis."""

    also_when: str = ""  # it stands in here too, although the rule has its capacity

    @field_validator("waits_for")
    @classmethod
    def _for_the_maker(cls, whom: str | None) -> str | None:
        if whom == "user":
            raise ValueError("a guard waits for the maker. Where the user's input is missing too, use incomplete")
        return whom


class RemarkSpec(SentenceSpec):
    caution: bool = False  # it could change the reader's mind, and so stands beside the answer
    kind: RemarkKind | None = None


class UsualValueSpec(Record):
    when: str
    formula: str
    text: str


class KindSpec(Record):
    figures: tuple[str, ...] = ()  # beside the mass, as "name [unit]"
    needs: tuple[str, ...] = ()  # the figures that every part must have


class BareLoadSpec(Record):
    """A part whose rating is below the load is left out of the model, since these rules would refuse it."""

    rating: str
    load: str
    follows_from: tuple[str, ...]
    methods: tuple[str, ...] = ()  # for which that is so; by default all


class PlaceSpec(Record):
    part: str
    shaft: Literal["input", "output"] | None = None
    when: str = ""  # the duties whose package has this place; by default all
    optional: bool = False  # it may stay empty, as the rules decide
    lists: tuple[str, ...] = ()  # the rules that hold its part to the user's own lists
    bare_load: BareLoadSpec | None = None


class RuleFile(Document):
    method: str
    part: str  # a kind of part, TRAIN or ANY_PART
    title: str = ""
    needs: tuple[str, ...] = ()  # figures without which the method could reject no unit
    plain: bool = False  # taken for imported parts that name no method
    words: dict[Literal["mounting", "position", "motor_flange", "lubrication", "arrangement"], tuple[str, ...]] = {}
    designation: str = ""
    designation_suffixes: tuple[str, ...] = ()  # codes that may follow on a nameplate and change no rating
    parts: dict[str, KindSpec] = {}
    places: dict[str, PlaceSpec] = {}
    symbols: dict[str, str] = {}  # for the sheet, by name: "T_2N" or "T_2N, Rated torque"
    questions: dict[str, str] = {}  # for the enquiry, by the id of a rule
    asked_at_the_speed_delivered: list[str] = []  # the ids of rules
    marks: dict[Mark, tuple[str, ...]] = {}  # the ids of the rules that have each
    tables: dict[str, TableSpec] = {}
    figures: dict[str, FigureSpec] = {}  # these two are read only by the files of the same folder
    shorthands: dict[str, ShorthandSpec] = {}
    factors: dict[str, FactorSpec] = {}
    rules: tuple[RuleSpec, ...] = ()
    guards: tuple[GuardSpec, ...] = ()  # for where the maker has no rule of that id, or no figure for its capacity
    details: tuple[RemarkSpec, ...] = ()
    assumptions: tuple[RemarkSpec, ...] = ()
    notes: tuple[RemarkSpec, ...] = ()
    not_checked: tuple[RemarkSpec, ...] = ()
    processes: dict[str, ProcessSpec] = {}
    usual_values: dict[str, UsualValueSpec] = {}  # by scenario key

    @field_validator("usual_values")
    @classmethod
    def _only_the_trains(cls, values: dict[str, UsualValueSpec], info: ValidationInfo) -> dict[str, UsualValueSpec]:
        if info.data.get("method") != TRAIN:
            raise ValueError("only the shipped files have them. State the value in the scenario")
        return values

    @field_validator("processes")
    @classmethod
    def _only_shipped(cls, processes: dict[str, ProcessSpec], info: ValidationInfo) -> dict[str, ProcessSpec]:
        if info.data.get("method") != PROCESS:
            raise ValueError("only the shipped process.yaml has them. State the load in the scenario")
        return processes


Source = tuple[RuleFile, Node]  # a rule file, and the tree that knows its lines
