"""Slotwise's answers, once they have passed the benchmark's own checkers."""

from dataclasses import dataclass
from typing import Any, Protocol

import slotwise
from options import Options
from problems.common import require
from problems.timetable import Lesson, Table


@dataclass(frozen=True)
class Outcome:
    fatigue: int
    bound: int
    bound_kind: str
    proven: bool
    seconds: float

    @staticmethod
    def of(answer: Any, seconds: float, checked_fatigue: int) -> "Outcome":
        fatigue, bound, proven = answer["fatigue"], answer["bound"], answer["status"] == "optimal"
        require(fatigue == checked_fatigue, f"the fatigue is {checked_fatigue}, not {fatigue}")
        require(bound <= fatigue, "the bound exceeds a valid timetable's fatigue")
        require(bound == fatigue or not proven, "called optimal above its bound")
        return Outcome(fatigue, bound, answer["bound_kind"], proven, seconds)

    @property
    def verdict(self) -> str:
        return "proven best" if self.proven else f"{self.gap:.3%} above the bound"

    @property
    def gap(self) -> float:
        return self.fatigue / self.bound - 1 if self.bound else 0


def check_timetable(table: Table, run: slotwise.Run) -> Outcome:
    answer = run.json()
    lessons = [
        Lesson(_index(it["groups"]), _index(it["professors"]), it["day"] - 1, it["period"] - 1)
        for it in answer["classes"]
    ]
    outcome = Outcome.of(answer, run.seconds, table.check(lessons))
    require(outcome.bound_kind != "solo" or outcome.bound == table.solo_bound(), "wrong solo bound")
    return outcome


def _index(people: list[str]) -> int:
    """The one person of a contest class, whose name ends in their number from 1."""
    (name,) = people
    return int(name.split()[-1]) - 1


def solve_timetable(table: Table, seconds: float, options: Options) -> Outcome:
    arguments = slotwise.timetable(options.save(table.text()), seconds, options.cores)
    return check_timetable(table, slotwise.run(*arguments))


class ExactInstance(Protocol):
    """An input file for dance, seating or socks. It has one score per case."""

    def text(self) -> str: ...

    def check(self, answer: Any) -> list[int]: ...

    def scores_in(self, text: str) -> list[int]: ...


def check_exact(
    problem: str, instance: ExactInstance, runs: list[slotwise.Run], options: Options
) -> list[int]:
    """The scores of some runs. Contest text holds no allocation, so one more run gives JSON."""
    path = options.save(instance.text())
    scores = instance.check(slotwise.run(problem, path, "--format", "json").json())
    require(all(instance.scores_in(run.text()) == scores for run in runs), "text and JSON differ")
    return scores
