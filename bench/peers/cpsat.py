"""A contest timetable in CP-SAT."""

import itertools
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from ortools.sat.python.cp_model import (
    FEASIBLE,
    OPTIMAL,
    CpModel,
    CpSolver,
    CpSolverSolutionCallback,
    IntVar,
    LinearExpr,
)

from problems.common import require
from problems.fatigue import day_cost
from problems.timetable import DAYS, PERIODS, Lesson, Table, best_week

SLOTS = list(itertools.product(range(DAYS), range(PERIODS)))
SPANS = [range(first, end) for first, end in itertools.combinations(range(PERIODS + 1), 2)]

BySlot = defaultdict[tuple[int, int], list[IntVar]]


@dataclass(frozen=True)
class Result:
    fatigue: int | None
    proven: bool
    history: list[tuple[float, int]]
    """The seconds and the objective of each improvement."""


class _Recorder(CpSolverSolutionCallback):
    def __init__(self) -> None:
        super().__init__()
        self.history: list[tuple[float, int]] = []

    def on_solution_callback(self) -> None:
        self.history.append((self.wall_time, round(self.objective_value)))


def solve(table: Table, seconds: float, cores: int) -> Result:
    model, choices = _build(table)
    solver, recorder = CpSolver(), _Recorder()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = cores
    status = solver.solve(model, recorder)
    if status not in (OPTIMAL, FEASIBLE):
        return Result(None, False, [])
    # The model may charge a longer span than a day needs, so the checker's figure counts.
    fatigue = table.check([lesson for lesson, chosen in choices.items() if solver.value(chosen)])
    require(fatigue <= round(solver.objective_value), "the model undercharges")
    return Result(fatigue, status == OPTIMAL, recorder.history)


def _build(table: Table) -> tuple[CpModel, dict[Lesson, IntVar]]:
    model, choices = CpModel(), {}
    groups = len(table.counts)
    loads = [*table.counts.sum(axis=1), *table.counts.sum(axis=0)]
    diaries: list[BySlot] = [defaultdict(list) for _ in loads]
    rooms: BySlot = defaultdict(list)
    for group, professor in np.argwhere(table.counts).tolist():
        meetings = [model.new_bool_var("") for _ in SLOTS]
        model.add(LinearExpr.sum(meetings) == int(table.counts[group, professor]))
        for slot, meets in zip(SLOTS, meetings, strict=True):
            choices[Lesson(group, professor, *slot)] = meets
            for holder in (diaries[group], diaries[groups + professor], rooms):
                holder[slot].append(meets)
    for classes in rooms.values():
        model.add(LinearExpr.sum(classes) <= table.rooms)
    weeks = [_week(model, it, int(load)) for it, load in zip(diaries, loads, strict=True) if load]
    model.minimize(LinearExpr.sum(weeks))
    return model, choices


def _week(model: CpModel, diary: BySlot, load: int) -> LinearExpr:
    """One person's fatigue. Each day takes at most one span, which must cover its classes."""
    costs = []
    for day in range(DAYS):
        chosen = {span: model.new_bool_var("") for span in SPANS}
        model.add_at_most_one(chosen.values())
        for period in range(PERIODS):
            covering = [chosen[span] for span in SPANS if period in span]
            model.add(LinearExpr.sum(diary[day, period]) <= LinearExpr.sum(covering))
        costs += [day_cost(len(span)) * chosen[span] for span in SPANS]
    fatigue = LinearExpr.sum(costs)
    # The solo bound, so that CP-SAT can stop on the same proof as Slotwise.
    model.add(fatigue >= best_week(load))
    return fatigue
