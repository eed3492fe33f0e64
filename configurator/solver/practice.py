"""Which rules of practice hold for a duty. Each is kept if some package meets it and the weightier ones kept."""

from dataclasses import replace

from configurator.solver.problem import Problem
from configurator.solver.search import Search


def settled(problem: Problem) -> Search:
    """The search for the optimum under the practice that is kept; its problem is without the rules that give way.

    A rule gives way only once CP-SAT has proven that no package keeps to it. Where no package meets even the makers'
    rules, all give way, so that an explanation never blames practice.
    """
    every_id = problem.library.book.practice_ids
    problem = replace(problem, without=problem.without.difference(every_id))
    with_all = Search(problem)
    if not (ids := _that_may_apply(problem)) or with_all.proposal is not None:
        return with_all
    if problem.full_model and with_all.some_package() is not None:  # there is never a proposal then
        return with_all
    best = Search(replace(problem, without=problem.without.union(ids)))
    if (package := best.some_package()) is None:
        return best
    kept = best.problem
    for rule_id in ids:
        stricter = replace(problem, without=kept.without - {rule_id})
        if stricter.accepts(package):
            kept = stricter
        elif (found := Search(stricter).some_package()) is not None:
            kept, package = stricter, found
    return best if kept is best.problem else Search(kept)


def in_force(problem: Problem) -> list[str]:
    """The ids of the rules of practice that bind a problem's packages, the most important first."""
    return [rule_id for rule_id in _that_may_apply(problem) if rule_id not in problem.without]


def _that_may_apply(problem: Problem) -> list[str]:
    return problem.library.book.practice_ids if problem.duty.values["require.practice"] else []
