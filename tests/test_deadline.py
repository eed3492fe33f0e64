"""One deadline covers a call. What it cuts short is never called proven, and never takes an answer away."""

import pytest
from ortools.sat.python import cp_model

import configurator
from configurator.report.measures import Measures
from configurator.report.text_studies import comparison_lines
from configurator.solver.deadline import Deadline, OutOfTimeError, abandoned_when
from configurator.solver.problem import Problem
from configurator.solver.search import search
from configurator.studies.choices import options_of
from configurator.studies.comparison import compare_problem
from configurator.studies.selection import solve_problem
from tests.support import PUMP, SCENARIOS, refusal

CONVEYOR = SCENARIOS / "belt-conveyor.yaml"
NOTHING_FITS = {**PUMP, "require.max_mass": 100}


class Countdown(Deadline):
    """Passes once it has been looked at so often, so that no test depends on the clock."""

    def __init__(self, looks=10**9):
        super().__init__()
        self.looks, self.used = looks, 0

    def left_s(self):
        self.used += 1
        return 60 if self.used <= self.looks else 0


def cut_short(study, library, scenario, steps, gathered=list):
    """The study's whole answer, and what it gives with the deadline at even steps along its way."""

    def with_deadline(deadline):
        try:
            return study(Problem(library, library.read(scenario), "cost", deadline=deadline))
        except OutOfTimeError:
            return None

    whole = with_deadline(unlimited := Countdown())
    return whole, gathered(with_deadline(Countdown(unlimited.used * step // steps)) for step in range(steps))


@pytest.fixture
def stopped_before_the_proof(monkeypatch):
    """CP-SAT stops at its first solution, as it does when its time is up."""
    solve = cp_model.CpSolver.solve

    def stopped(solver, model):
        solver.parameters.stop_after_first_solution = True
        status = solve(solver, model)
        return cp_model.FEASIBLE if status == cp_model.OPTIMAL else status

    monkeypatch.setattr(cp_model.CpSolver, "solve", stopped)


def test_a_search_that_cp_sat_has_not_finished_is_not_called_optimal(stopped_before_the_proof, library, command):
    assert configurator.solve(CONVEYOR).status == "feasible"
    assert configurator.compare(CONVEYOR).status == "feasible"
    assert [point.status for point in configurator.sweep(CONVEYOR, {"site.ambient": [20]}).points] == ["feasible"]
    assert "not proven" in command("solve", CONVEYOR).stdout
    with pytest.raises(OutOfTimeError):
        search(Problem(library, library.read(CONVEYOR), "cost"))


def test_a_solve_that_is_cut_short_gives_an_error_a_sound_package_or_the_optimum(library):
    whole, results = cut_short(lambda problem: solve_problem(problem, top=2), library, CONVEYOR, steps=25)
    assert [*dict.fromkeys(result and result.status for result in results)] == [None, "feasible", "optimal"]
    assert whole.left_out == []
    for result in filter(None, results):
        assert all(check.verdict != "fail" for check in result.checks)
        assert (
            result.package == whole.package if result.status == "optimal" else result.package.cost >= whole.package.cost
        )
        assert result.left_out
        assert set(result.left_out) <= set(result.cautions)


def test_an_explanation_that_is_cut_short_leaves_the_verdict_standing(library):
    whole, results = cut_short(solve_problem, library, NOTHING_FITS, steps=12)
    assert (whole.status, bool(whole.conflict), whole.left_out) == ("infeasible", True, [])
    proven = list(filter(None, results))
    assert len(proven) > 6
    assert {result.status for result in proven} == {"infeasible"}
    assert "Left out: the rules that conflict, since the time limit ended." in proven[0].left_out
    assert (proven[-1].conflict, len(proven[-1].left_out)) == (whole.conflict, 1)


def test_a_comparison_that_is_cut_short_keeps_the_cheapest_package(library):
    whole, comparisons = cut_short(compare_problem, library, PUMP, steps=6)
    for comparison in comparisons[1:]:
        assert comparison.cheapest == whole.cheapest
        assert comparison.result.left_out
        assert comparison.status == "feasible" or comparison.front == whole.front


def test_options_that_are_not_worked_out_say_so_and_blame_no_rule(library):
    whole, (_, found, *_) = cut_short(options_of, library, PUMP, steps=4)
    assert found.package == whole.package
    changed = [one for key in found.choices for one in found.choices[key] if one not in whole.choices[key]]
    assert {(one.package, one.rule, one.reason) for one in changed} == {
        (None, None, "This is not worked out, since the time limit ended.")
    }


def test_an_alternative_that_passes_a_limit_on_size_is_left_out_and_the_optimum_stays(monkeypatch):
    whole = configurator.solve(CONVEYOR)

    def too_large(*arguments, **options):
        raise configurator.errors.error_at("rules", "there are too many combinations.")

    monkeypatch.setattr("configurator.solver.search.Search.refusing", too_large)
    result = configurator.solve(CONVEYOR)
    assert (result.status, result.package, result.verified_alternative) == ("optimal", whole.package, None)
    assert result.left_out == [
        "Left out: the best package on published figures, since there are too many combinations."
    ]


def test_a_call_that_nobody_waits_for_ends():
    with abandoned_when(lambda: True):
        assert "within the time limit" in refusal(configurator.solve, CONVEYOR)
    assert configurator.solve(CONVEYOR).status == "optimal"


def test_a_comparison_that_is_cut_short_prints_and_claims_nothing(library):
    _, comparisons = cut_short(compare_problem, library, CONVEYOR, steps=40, gathered=iter)
    first = next(filter(None, comparisons))
    assert (first.status, first.makers) == ("feasible", [])
    assert "not proven the cheapest or the lightest" in " ".join(comparison_lines(first, Measures()))


def test_a_sweep_keeps_its_other_points_and_says_which_are_not_proven(stopped_before_the_proof, monkeypatch):
    deadlines = iter([Countdown(), Countdown(0), Countdown()])
    monkeypatch.setattr("configurator.studies.sweeping.Deadline", lambda limit_s: next(deadlines))
    sweep = configurator.sweep(CONVEYOR, {"site.ambient": [20, 30, 45]})
    assert [point.status for point in sweep.points] == ["feasible", "unfinished", "feasible"]
    assert {span.reason for span in sweep.ranges if span.package} == {
        "It fits, but the time limit ended before it was proven the best."
    }
