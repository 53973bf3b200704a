"""A small problem with overrides and limits, as an integer program in HiGHS."""

import time

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from problems.common import require
from problems.overruled import Overruled
from problems.seating import unlucky_cells

INFEASIBLE = 2


def solve(case: Overruled) -> tuple[int | None, float]:
    """The best score, or None if the overrides conflict, and the seconds of the solve call."""
    values = case.values
    subjects, options = values.shape
    # A variable for each cell, then for socks one for the pairs of each model.
    cells = np.arange(values.size).reshape(values.shape)
    count = values.size + (case.table.shape[1] if case.kind == "socks" else 0)
    rules: list[LinearConstraint] = []

    def add(variables: NDArray[np.int_], weights: object, least: float, most: float) -> None:
        entries = np.broadcast_to(np.asarray(weights), variables.shape)
        row = csr_array((entries, (np.zeros_like(variables), variables)), (1, count))
        rules.append(LinearConstraint(row, least, most))

    subject_of = np.repeat(np.arange(subjects), options)
    once = csr_array((np.ones(values.size), (subject_of, cells.ravel())), (subjects, count))
    rules.append(LinearConstraint(once, 0, 1))
    for one in case.overrides:
        chosen = cells[one.subject] if one.option is None else cells[one.subject, [one.option]]
        add(chosen, 1, one.is_required, one.is_required)
    if case.kind == "dance":
        sides = np.where(np.arange(subjects) < subjects // 2, 1, -1)
        for slot in range(options):
            add(cells[:, slot], sides, 0, 0)
            add(cells[: subjects // 2, slot], 1, 0, case.limit)
    elif case.kind == "seating":
        for seat in range(options):
            add(cells[:, seat], 1, 0, 1)
        add(cells[unlucky_cells(options, subjects).T], 1, 0, case.limit)
    else:
        for model, counts in enumerate(case.table.T):
            add(np.append(cells, values.size + model), np.append(counts % 2, -2), 0, 0)

    extra = count - values.size
    gains = np.append(values, np.zeros(extra, dtype=np.int64))
    most = np.append(values >= 0, np.full(extra, subjects))
    start = time.perf_counter()
    result = milp(
        -gains,
        integrality=np.ones(count, dtype=np.int64),
        bounds=Bounds(0, most),
        constraints=rules,
        options={"mip_rel_gap": 0},
    )
    seconds = time.perf_counter() - start
    require(result.success or result.status == INFEASIBLE, "HiGHS failed")
    return (round(-result.fun) if result.success else None), seconds
