"""The result of a duty that has no package: why not, and which changes would give one."""

from dataclasses import replace

from configurator.errors import InputError
from configurator.evaluation.assembly import result_without_package
from configurator.results.models import Conflict, Result, Suggestion
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.problem import Problem
from configurator.studies.conflict import Diagnosis
from configurator.studies.extras import Extras
from configurator.studies.obstacles import proven_obstacle
from configurator.studies.remedies import suggestions
from configurator.studies.trials import Trials


def explained(problem: Problem) -> Result:
    """CP-SAT has proven that nothing fits. That stands, however much of the explanation can be finished."""
    problem, extras = replace(problem, full_model=False), Extras()
    conflict, found, trials = list[Conflict](), list[Suggestion](), Trials(problem)
    with extras.attempt("the rules that conflict"):
        try:
            diagnosis = Diagnosis(problem)
        except InputError as error:
            # Where there are too many parts for a whole explanation, one rule may still be seen to leave none.
            if not isinstance(error, OutOfTimeError) and (obstacle := proven_obstacle(problem)) is not None:
                conflict.append(Conflict(rule=obstacle.rule, title=obstacle.title, message=obstacle.reason))
            raise
        conflict = diagnosis.described()
        trials = Trials(problem, diagnosis.keys_read, diagnosis.near_misses)
        del diagnosis  # its model is large
    with extras.attempt("changes that would give a package"):
        found = suggestions(trials)
    result = result_without_package(problem.library, problem.duty)
    return extras.noted_in(result.model_copy(update={"conflict": conflict, "suggestions": found}))
