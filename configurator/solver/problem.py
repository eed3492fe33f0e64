"""What is asked of the solver."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.parts import ABSENT
from configurator.errors import error_at
from configurator.evaluation.judging import Choice, Evaluation
from configurator.library import Library
from configurator.rules.answers import ANSWERS
from configurator.rules.book import Method
from configurator.rules.logic import negate
from configurator.rules.rule import Outcome, Rule
from configurator.rules.scope import Scope
from configurator.scenario.duty import Duty
from configurator.solver.deadline import Deadline, OutOfTimeError

Options = NDArray[np.intp]  # the numbers of some options of one kind of part, rising
Positions = NDArray[np.intp]  # in a list of options
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Domains = Mapping[str, Options]  # the options that each place may take
Refusal = Literal["", "guards", "unconfirmed"]

_REFUSED_BY: dict[str, Refusal] = {"": "", "no_guard": "guards", "published": "unconfirmed"}
HUNDREDTHS = 100  # masses and prices are held to two decimals, so in hundredths they are exact integers
FIGURES_AT_ONCE = 150_000  # in one array; a scope holds some hundred such arrays


def size_of(domains: Domains) -> int:
    """The number of options at all the places together."""
    return sum(map(len, domains.values()))


def runs_of(values: NDArray[Any]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Where each run of equal values starts, and the run that each value is in."""
    is_first = np.ones(len(values), bool)
    is_first[1:] = values[1:] != values[:-1]
    return is_first.nonzero()[0], is_first.cumsum() - 1


@dataclass(frozen=True)
class Problem:
    library: Library
    duty: Duty
    objective: str
    strict: bool = False
    full_model: bool = False  # without the look-ups
    # Shuts out as well what rests on a guard, or on any figure that its maker does not give.
    refusing: Refusal = ""
    without: frozenset[str] = frozenset()  # the ids of rules that are left out
    only: Domains = field(default_factory=dict)  # the options to which some places are held
    lighter_than_kg: float | None = None
    deadline: Deadline = field(default_factory=Deadline)  # shared by every problem that is made from this one

    @cached_property
    def constants(self) -> Scope:
        """The values that depend on the duty alone."""
        return self.library.constants_of(self.duty)

    @cached_property
    def refuses(self) -> Refusal:
        """What is shut out beyond failures: by this question, or else by the scenario."""
        return self.refusing or _REFUSED_BY[self.duty.text("require.figures")]

    @property
    def summed_figure(self) -> str:
        """The figure of the parts that the objective adds up."""
        return "mass" if self.objective == "mass" else "cost"

    @property
    def minds_the_speed(self) -> bool:
        """Whether the rule on the output speed is in force."""
        return self.library.book.marks.speed_rule not in self.without

    def check_time(self) -> None:
        """Raises an error once the deadline has passed."""
        if not self.deadline.left_s():
            raise self.out_of_time()

    def out_of_time(self) -> OutOfTimeError:
        """The error for a deadline that has passed."""
        limit = f"the search did not finish within the time limit of {self.deadline.limit_s:g} s"
        return OutOfTimeError(error_at(self.duty.draft.place, f"{limit}. Raise the limit.").faults)

    def shuts_out(self, rule: Rule, scope: Scope) -> Any:
        """Where a rule, judged in floats, shuts the scope's choices out."""
        if not (self.strict or self.refuses):
            return rule.fails(scope)
        return self._forbids(rule, rule.judge(scope))

    def broken_by(self, evaluation: Evaluation) -> list[tuple[Rule, Outcome]]:
        """The rules that shut a package out: they fail, or are unverified in a way that is refused."""
        return [(rule, outcome) for rule, outcome in evaluation.outcomes if self._forbids(rule, outcome)]

    def accepts(self, choice: Choice) -> bool:
        """Whether no rule shuts a package out."""
        evaluation = self.evaluate(choice)
        return evaluation.passes(strict=self.strict) and not (self.refuses and self.broken_by(evaluation))

    def _forbids(self, rule: Rule, outcome: Outcome) -> Any:
        if self.refuses == "guards" and rule.is_guard:
            return (outcome.applies & negate(outcome.confirmed)) | outcome.forbids(strict=self.strict)
        if self.refuses == "unconfirmed":
            return outcome.forbids(strict=self.strict) | outcome.for_maker
        return outcome.forbids(strict=self.strict)

    def places_of(self, rule: Rule) -> frozenset[str]:
        """The places whose parts a rule can depend on, for this duty."""
        return rule.places_with(self.duty.values) if ANSWERS in self.duty.values else rule.places

    def methods_at(self, place: str, options: Options) -> Iterator[tuple[Method, Positions]]:
        """Each method that one of these options follows, with the positions of those that do."""
        parts = self.library.parts_at(place)
        numbers = parts.method_numbers[options]
        for number, name in enumerate(parts.methods):
            if len(positions := (numbers == number).nonzero()[0]):
                yield self.library.book.methods[name, place], positions

    def domains(self) -> Domains:
        """Every option at every place, before any look-up."""
        return {
            place: self.only[place] if place in self.only else self._offered(place) for place in self.library.places
        }

    def scope_over(self, domains: Domains) -> Scope:
        """A scope in which an expression gives an array, with an axis for each place that it depends on."""
        return self.constants.choosing({place: self.laid_out(place, options) for place, options in domains.items()})

    def scope_without_parts(self) -> Scope:
        """A scope in which every place is empty."""
        return self.constants.choosing(dict.fromkeys(self.library.places, ABSENT))

    def laid_out(self, place: str, options: Options) -> Any:
        """The options along their place's axis; a single option is just its number."""
        if len(options) == 1:
            return int(options[0])
        shape = [1] * len(self.library.places)
        shape[self.library.places[place].axis] = -1
        return options.reshape(shape)

    def least_by_option(self, place: str, values: Any) -> Any:
        """For each option of a place, the least value beside any of the other places' options; or one value for all."""
        if not np.ndim(values):
            return values
        return values.min(axis=tuple(axis for axis in range(values.ndim) if axis != self.library.places[place].axis))

    def hundredths(self, figure: str, place: str, options: Options | int) -> NDArray[np.int64]:
        """The mass or cost of each option. A part without a price counts nothing here, and a rule bars it."""
        values = self.library.parts_at(place).summed(figure, self.duty.values)[options]
        whole: NDArray[np.int64] = np.rint(np.fmax(values, 0) * HUNDREDTHS).astype(np.int64)
        return whole

    def evaluate(self, choice: Choice) -> Evaluation:
        """One package, judged in floats by this problem's rules."""
        return Evaluation(self.library, self.duty, choice, self.without)

    def _offered(self, name: str) -> Options:
        place, needed = self.library.places[name], self.library.book.place_terms[name].when
        if needed is not None and needed.run(self.constants) == 0:
            return np.array([ABSENT])
        options = np.arange(len(self.library.parts_at(name)))
        if place.spec.optional:
            return options
        if len(options) == 1:
            advice = f'"configurator catalog template {place.kind}" writes a sheet to fill in and import.'
            raise error_at(
                self.duty.draft.place, f"the train needs a {place.title}, and no catalogue has one. {advice}"
            )
        return options[ABSENT + 1 :]
