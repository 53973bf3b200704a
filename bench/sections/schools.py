"""Real schools, beside FET."""

import math
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

import slotwise
from options import Options
from peers import fet
from problems.common import require
from problems.school import EXAMPLES, cut_down, official_schools
from problems.school_check import Checker
from report import Report, Target, duration, ratio, table
from solved import Outcome

LIMIT = 10


@dataclass(frozen=True)
class Result:
    name: str
    first: Outcome | None
    best: Outcome | None
    impossible: bool
    fet_fatigue: int | None
    fet_seconds: float


def run(options: Options) -> Report:
    schools = official_schools()
    compare = partial(_compare, seconds=options.seconds(LIMIT))
    with ProcessPoolExecutor(options.jobs) as pool:
        results = list(pool.map(compare, schools[:: 20 if options.quick else 1]))

    ours = [it.best for it in results if it.best]
    theirs = [it for it in results if it.fet_fatigue is not None]
    # A school that only FET completes counts against Slotwise, not as missing.
    sooner = median(it.fet_seconds / (it.first.seconds if it.first else math.inf) for it in theirs)
    gap = median(outcome.gap for outcome in ours)
    completed = f"{len(ours)} of {len(results)}; FET {len(theirs)}"
    targets = [
        Target("Complete at least as many as FET", completed, len(ours) >= len(theirs)),
        Target("First timetable 5 times sooner, at the median", ratio(sooner), sooner >= 5),
        Target("Fatigue within 5% of the bound, at the median", f"{gap:.2%}", gap <= 0.05),
    ]
    saving = median(
        1 - it.best.fatigue / it.fet_fatigue for it in theirs if it.best and it.fet_fatigue
    )
    summary = (
        f"Proven best: {sum(outcome.proven for outcome in ours)}."
        f" Proved impossible: {sum(it.impossible for it in results)}."
        f" Where both finish, Slotwise's fatigue is a median {saving:.1%} below FET's."
        f" Schools run at once: {options.jobs}."
    )
    header = ("School", "First timetable", "FET's", "Fatigue", "FET's", "Above the bound")
    details = table(header, [_row(result) for result in results])
    folded = f"<details><summary>Every school</summary>\n\n{details}\n\n</details>"
    return Report(targets, [summary, folded])


def _compare(source: Path, seconds: float) -> Result:
    name = str(source.relative_to(EXAMPLES).with_suffix(""))
    print(name, file=sys.stderr, flush=True)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "school.fet"
        school = cut_down(source, path)
        arguments = slotwise.timetable(path, seconds, threads=1)
        full = slotwise.run(*arguments)
        first = slotwise.run(*arguments, "--first") if full.code == slotwise.ANSWERED else full
        placed, fet_seconds = fet.solve(path, school, seconds)

    checker = Checker(school)
    best, impossible = _checked(full, checker), full.code == slotwise.IMPOSSIBLE
    fet_fatigue = None if placed is None else checker.fatigue(placed)
    if fet_fatigue is not None:
        require(not impossible, f"{name}: FET solved what was proved impossible")
        require(not best or best.bound <= fet_fatigue, f"{name}: FET beat the bound")
    return Result(name, _checked(first, checker), best, impossible, fet_fatigue, fet_seconds)


def _checked(run: slotwise.Run, checker: Checker) -> Outcome | None:
    if run.code in (slotwise.REFUSED, slotwise.IMPOSSIBLE, slotwise.NOTHING_FOUND):
        return None
    answer = run.json()
    placed = {it["id"]: (it["day"] - 1, it["period"] - 1) for it in answer["classes"]}
    require(len(placed) == len(answer["classes"]), "an activity is placed twice")
    return Outcome.of(answer, run.seconds, checker.fatigue(placed))


def _row(result: Result) -> tuple[object, ...]:
    first, best = result.first, result.best
    return (
        result.name.replace("-official", "").replace("_", "\\_"),
        "impossible" if result.impossible else first and duration(first.seconds),
        None if result.fet_fatigue is None else duration(result.fet_seconds),
        best and best.fatigue,
        result.fet_fatigue,
        best and f"{best.gap:.1%}",
    )
