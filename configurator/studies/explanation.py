"""The result when nothing fits."""

from configurator.evaluation.assembly import result_without_package
from configurator.results.models import Result
from configurator.solver.problem import Problem
from configurator.studies.conflict import describe_conflict
from configurator.studies.remedies import suggestions


def explained(problem: Problem) -> Result:
    why = {"conflict": describe_conflict(problem), "suggestions": suggestions(problem)}
    return result_without_package(problem.library, problem.duty).model_copy(update=why)
