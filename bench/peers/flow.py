"""A dance course as a minimum-cost flow in OR-Tools."""

import time

import numpy as np
from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

from problems.common import require
from problems.dance import Course


def solve(course: Course) -> tuple[list[int], float]:
    """The takings, and the seconds of the solve call.

    A unit flows from a lady through a slot, or through "out", to a gentleman. That takes one
    arc per bid rather than one per possible pair.
    """
    people, slots = course.bids.shape
    person, place = (index.ravel() for index in np.indices((people, slots + 1)))
    is_lady = person < course.ladies
    flow = SimpleMinCostFlow()
    flow.add_arcs_with_capacity_and_unit_cost(
        np.where(is_lady, person, people + place),
        np.where(is_lady, people + place, person),
        np.ones_like(person),
        -np.pad(course.bids, ((0, 0), (0, 1))).ravel(),
    )
    supplies = np.repeat(
        [1, -1, 0, course.gentlemen - course.ladies], [course.ladies, course.gentlemen, slots, 1]
    )
    flow.set_nodes_supplies(np.arange(len(supplies)), supplies)
    start = time.perf_counter()
    status = flow.solve()
    seconds = time.perf_counter() - start
    require(status == flow.OPTIMAL, "the minimum-cost flow failed")
    return [-flow.optimal_cost()], seconds
