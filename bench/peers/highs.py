"""A seating as an integer program in HiGHS."""

import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from problems.common import require
from problems.seating import Parties, Party, unlucky_cells

INFEASIBLE = 2


def solve(parties: Parties) -> tuple[list[int], float]:
    """Each case's total, and the seconds of all the solve calls."""
    results = [_solve_one(party) for party in parties.cases]
    return [total for total, _ in results], sum(seconds for _, seconds in results)


def _solve_one(party: Party) -> tuple[int, float]:
    seats, children = party.likings.shape
    seat, child = np.nonzero(party.likings >= 0)
    variable = np.arange(len(seat))
    unlucky = variable[unlucky_cells(seats, children)[seat, child]]
    # A row for each seat, one for each child, and one for the cap.
    rows = np.concatenate([seat, seats + child, np.full(len(unlucky), seats + children)])
    columns = np.concatenate([variable, variable, unlucky])
    shape = (seats + children + 1, len(variable))
    least, most = np.zeros(shape[0]), np.ones(shape[0])
    least[seats + party.birthday], most[-1] = 1, seats // 3
    rules = LinearConstraint(csr_array((np.ones(len(rows)), (rows, columns)), shape), least, most)
    costs, whole = -party.likings[seat, child], np.ones_like(variable)

    start = time.perf_counter()
    result = milp(
        costs, integrality=whole, bounds=Bounds(0, 1), constraints=rules, options={"mip_rel_gap": 0}
    )
    seconds = time.perf_counter() - start
    require(result.success or result.status == INFEASIBLE, "HiGHS failed")
    return round(-(result.fun or 0)), seconds
