"""Questions about one duty. The solver is imported only once the scenario has been read."""

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from configurator import limits
from configurator.api.arguments import Catalogs, within
from configurator.designations import parts_named
from configurator.errors import error_at, located, quoted
from configurator.files.folders import visible_paths
from configurator.files.shipped import shipped
from configurator.files.writing import refuse_existing, write_text
from configurator.library import FilePath, load_library
from configurator.results.models import Package, Result
from configurator.rules.places import GEAR, MOTOR
from configurator.scenario.draft import Draft, ScenarioSource, draft_of, key_name
from configurator.solver.deadline import TIME_LIMIT_S, Deadline
from configurator.solver.problem import Problem

if TYPE_CHECKING:
    from configurator.results.studies import Comparison, Options, Rating, Sweep
    from configurator.scenario.variation import Variations

Overrides = Mapping[str, object] | None


def _draft(scenario: ScenarioSource, objective: str | None, overrides: Overrides) -> Draft:
    draft = draft_of(scenario).changed(overrides) if overrides else draft_of(scenario)
    return draft.changed({"objective": objective}, "--objective") if objective else draft


def _problem(
    scenario: ScenarioSource,
    objective: str | None,
    overrides: Overrides,
    strict: bool,
    catalogs: Catalogs,
    prices: FilePath | None,
    time_limit: float = TIME_LIMIT_S,
) -> Problem:
    within("--time-limit", time_limit, 0.001, 1e6)
    draft = _draft(scenario, objective, overrides)
    library = load_library(catalogs, prices)
    duty = library.read(draft)
    return Problem(library, duty, duty.text("objective"), strict, deadline=Deadline(time_limit))


def solve(
    scenario: ScenarioSource,
    *,
    objective: str | None = None,
    top: int = 1,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    time_limit: float = TIME_LIMIT_S,
    full_model: bool = False,
) -> Result:
    """Returns the optimum for a path, a mapping or a Scenario. `overrides` are as --set: {"site.ambient": "45 °C"}.

    `full_model` solves without the look-ups, which is slower and gives the same package.
    """
    within("--top", top, 1, limits.TOP_PACKAGES)
    problem = _problem(scenario, objective, overrides, strict, catalogs, prices, time_limit)
    from configurator.studies.selection import solve_problem

    return solve_problem(replace(problem, full_model=full_model), top)


def export_model(
    scenario: ScenarioSource,
    path: FilePath,
    *,
    objective: str | None = None,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
) -> None:
    """Writes the CP-SAT model without the look-ups, in text format."""
    problem = _problem(scenario, objective, overrides, strict, catalogs, prices)
    from configurator.solver.export import model_text
    from configurator.solver.practice import settled

    write_text(Path(path), model_text(settled(replace(problem, deadline=Deadline(math.inf))).problem))


def compare(
    scenario: ScenarioSource,
    *,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    time_limit: float = TIME_LIMIT_S,
) -> "Comparison":
    """Returns the packages of least cost, mass and lifetime cost, the Pareto front, and each maker's best."""
    problem = _problem(scenario, None, overrides, strict, catalogs, prices, time_limit)
    from configurator.studies.comparison import compare_problem

    return compare_problem(problem)


def options(
    scenario: ScenarioSource,
    *,
    objective: str | None = None,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    time_limit: float = TIME_LIMIT_S,
) -> "Options":
    """Returns, for each value of each `require` choice, the best package with it or the rule that shuts it out."""
    problem = _problem(scenario, objective, overrides, strict, catalogs, prices, time_limit)
    from configurator.studies.choices import options_of

    return options_of(problem)


def front(
    scenario: ScenarioSource, *, strict: bool = False, catalogs: Catalogs = (), prices: FilePath | None = None
) -> list[Package]:
    """Returns just the Pareto front of `compare`, from the cheapest package to the lightest."""
    problem = _problem(scenario, None, None, strict, catalogs, prices)
    from configurator.solver.practice import settled
    from configurator.studies.comparison import pareto_front

    return [package for _, package in pareto_front(settled(problem).problem)]


def check(
    scenario: ScenarioSource,
    unit: str,
    *,
    motor: str | None = None,
    input_coupling: str | None = None,
    output_coupling: str | None = None,
    parts: Mapping[str, str] | None = None,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    time_limit: float = TIME_LIMIT_S,
) -> "Rating":
    """Rates the named parts against the duty. The unit "none" is a direct drive.

    `parts` names those at further places: {"torque_limiter": "TL 50"}.
    """
    problem = _problem(scenario, None, overrides, strict, catalogs, prices, time_limit)
    from configurator.studies.rating import NamedPart, rate

    named = {GEAR: NamedPart(unit, "--unit")}
    for place, text in {MOTOR: motor, "input_coupling": input_coupling, "output_coupling": output_coupling}.items():
        if text is not None:
            named[place] = NamedPart(text, f"--{place.replace('_', '-')}")
    for written, text in (parts or {}).items():
        if (place := key_name(written)) in named:
            raise error_at("--part", f"{named[place].option} names that part already. Keep one of the two.")
        named[place] = NamedPart(text, "--part")
    return rate(problem, named)


def check_part(
    scenario: ScenarioSource, designation: str, *, strict: bool, catalogs: Catalogs, prices: FilePath | None
) -> "Rating":
    """Rates one part of any kind. Beside a part that is no gear unit stands the optimum's."""
    problem = _problem(scenario, None, None, strict, catalogs, prices, TIME_LIMIT_S)
    from configurator.studies.rating import NamedPart, rate
    from configurator.studies.selection import best_package

    with located("part", f"{quoted(designation)} is a designation"):
        places = list(parts_named(problem.library, designation))
    named = {places[-1]: NamedPart(designation, "the part")}
    if GEAR not in named:
        optimum = best_package(problem)
        if optimum is None:
            raise error_at("part", "no package fits this duty, so only a gear unit can be checked.")
        filled = [place for place in places if problem.library.places[place].title in optimum.parts]
        named = {(filled or places)[-1]: NamedPart(designation, "the part")}
        named[GEAR] = NamedPart(optimum.designation("gear unit") or "none", "the gear unit")
    return rate(problem, named)


def sweep(
    scenario: ScenarioSource,
    vary: "Variations",
    *,
    objective: str | None = None,
    overrides: Overrides = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    time_limit: float = TIME_LIMIT_S,
) -> "Sweep":
    """Solves over one or two keys: {"site.ambient": "20:50:5"}, or {"load.power": [55, 75]}.

    The time limit is for each point.
    """
    from configurator.scenario.variation import varied_values

    within("--time-limit", time_limit, 0.001, 1e6)
    values, draft = varied_values(vary), _draft(scenario, objective, overrides)
    library = load_library(catalogs, prices)
    from configurator.studies.sweeping import sweep_draft

    return sweep_draft(library, draft, values, strict=strict, time_limit_s=time_limit)


def write_report(result: "Result | Comparison | Sweep", path: FilePath, *, units: str = "si") -> None:
    """Writes a self-contained HTML sheet, in "si" or "us" units."""
    from configurator.report.measures import Measures
    from configurator.report.pages import page

    write_text(Path(path), page(result, Measures(units)))


def write_enquiry(result: Result, path: FilePath, *, units: str = "si") -> None:
    """Writes a letter for each maker, as plain text: the duty, the designations, and the unverified points."""
    from configurator.report.enquiry import enquiry_text
    from configurator.report.measures import Measures

    write_text(Path(path), enquiry_text(result, Measures(units)))


def init(path: FilePath = "scenario.yaml", *, example: str = "starter") -> Path:
    """Writes a commented starter scenario, or a copy of a shipped one. Never overwrites."""
    examples = {file.stem: file for file in visible_paths(shipped("scenarios"), "*.yaml")}
    if example not in examples:
        raise error_at("--example", f"there is no such example. Use {', '.join(examples)}.")
    target = Path(path)
    refuse_existing(target)
    write_text(target, examples[example].read_text(encoding="utf-8"))
    return target


def schema(*, catalogs: Catalogs = ()) -> dict[str, object]:
    """Returns the JSON Schema for scenario files."""
    from configurator.scenario.schema import json_schema

    return json_schema(load_library(catalogs).vocabulary)
