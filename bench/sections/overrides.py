"""Capacities, limits and overrides beside HiGHS, which must agree on every score and conflict."""

from statistics import median

import slotwise
from options import Options
from peers import overruled as highs
from problems import overruled
from problems.common import require
from report import Report, duration

ROWS: list[tuple[str, overruled.Kind, int, int, int, int]] = [
    # What it is, the size, the limit, the overrides and the inputs.
    ("Dance of 20 + 20, 1 couple a slot", "dance", 20, 1, 12, 30),
    ("Dance of 1,000 + 1,000, 90 couples a slot", "dance", 1_000, 90, 100, 3),
    ("Seating 20 by 15, 2 unlucky", "seating", 20, 2, 10, 30),
    ("Seating 200 by 150, 20 unlucky", "seating", 200, 20, 20, 3),
    ("Socks, 24 packs of 8 models", "socks", 24, 0, 16, 30),
]


def run(options: Options) -> Report:
    rows, in_all, in_conflict = [], 0, 0
    for name, kind, size, limit, overrides, inputs in ROWS:
        seeds = range(options.seed, options.seed + options.count(inputs))
        cases = [overruled.generate(seed, kind, size, limit, overrides) for seed in seeds]
        conflicts, ours, theirs = zip(*(_race(case, options) for case in cases), strict=True)
        times = [duration(median(seconds)) for seconds in (ours, theirs)]
        in_all, in_conflict = in_all + len(cases), in_conflict + sum(conflicts)
        rows.append((name, overrides, len(cases), sum(conflicts), *times))
    header = ("Input", "Overrides", "Inputs", "Of them in conflict", "Slotwise", "HiGHS")
    text = (
        f"- **Overrides and limits:** HiGHS agrees on all {in_all} random"
        f" inputs, of which {in_conflict} have no answer."
    )
    return Report(text, header, rows)


def _race(case: overruled.Overruled, options: Options) -> tuple[bool, float, float]:
    ours = slotwise.run(case.kind, options.save(case.text()), *case.flags(), "--format", "json")
    score = None if ours.code == slotwise.IMPOSSIBLE else case.score(ours.json())
    best, seconds = highs.solve(case)
    require(score == best, f"{case.kind}: Slotwise has {score}, and HiGHS {best}")
    return score is None, ours.seconds, seconds
