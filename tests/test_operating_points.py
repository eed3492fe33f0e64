"""A rule holds at every operating point, though the model has it at few."""

import numpy as np

from configurator.solver.cap import Cap
from configurator.solver.domains import looked_up
from configurator.solver.engine import Engine
from configurator.solver.model import DriveModel
from configurator.solver.objective import objective_of
from configurator.solver.points import at_worst_point
from configurator.solver.problem import Problem
from configurator.solver.search import decide

# Three points down, and two parts across.
CAPACITY = np.array([[10, 50], [20, 40], [30, 30]])
DEMAND = np.array([[9, 10], [22, 20], [15, 29]])


def test_the_worst_point_of_each_part_is_that_with_least_to_spare():
    capacity, demand, _ = at_worst_point(CAPACITY, DEMAND, [], place_count=1)
    assert (capacity.tolist(), demand.tolist()) == ([20, 30], [22, 29])


def test_a_point_at_which_the_rule_does_not_apply_is_not_the_worst():
    applies = np.array([[True, False], [False, False], [True, False]])
    capacity, demand, (at_some_point,) = at_worst_point(CAPACITY, DEMAND, [applies], place_count=1)
    assert (capacity[0], demand[0], at_some_point.tolist()) == (10, 9, [True, False])


def test_where_one_side_alone_varies_its_worst_figure_counts():
    assert at_worst_point(CAPACITY, 5, [], place_count=1)[0].tolist() == [10, 30]
    assert at_worst_point(5, DEMAND, [], place_count=1)[1].tolist() == [22, 29]


def test_a_point_that_is_no_extreme_enters_the_model_once_a_package_fails_at_it(library):
    # On its own fan the motor is worst off at 15 rpm, which has neither the least speed nor the most torque or power.
    torques = {60: 2000, 50: 2100, 40: 1500, 30: 1000, 15: 2050, 12: 200}
    points = [{"speed": speed, "torque": torque} for speed, torque in torques.items()]
    duty = {"load": {"service_factor": 1.25, "points": points}, "driver.poles": 4, "require.series": "hyosung"}
    problem = Problem(library, library.read(duty | {"require.practice": False}), "cost")
    optimum = decide(problem).answer.choice
    domains = Cap(problem, looked_up(problem)).under(objective_of(problem, optimum))
    from_few, with_all = DriveModel(problem, domains), DriveModel(problem, domains, points=problem.duty.distinct_points)
    assert 15 not in [point.speed_rpm for point in from_few.points]
    assert [Engine(model).minimise(model.levels).choice for model in (from_few, with_all)] == [optimum, optimum]
    assert 15 in [point.speed_rpm for point in from_few.points]
