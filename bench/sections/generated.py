"""Generated timetables, measured against Slotwise's own bounds."""

from collections import Counter
from statistics import median

import slotwise
from options import Options
from problems.timetable import KINDS, LARGE, generate, generate_small
from report import Report, Target, duration, table
from solved import Outcome, check_timetable, solve_timetable

SEEDS_PER_KIND = 10
SMALL_TABLES = 400
SUMMARY = ("Proven best", "Worst gap", "Median time", "Proofs by bound")


def run_kinds(options: Options) -> Report:
    seeds = range(options.seed, options.seed + options.count(SEEDS_PER_KIND))
    by_kind = {
        name: [solve_timetable(generate(it, kind), options.seconds(2), options) for it in seeds]
        for name, kind in KINDS.items()
    }
    outcomes = [outcome for some in by_kind.values() for outcome in some]
    worst = max(outcome.gap for outcome in outcomes)
    targets = [
        _share_proven(outcomes, 92),
        Target("None more than 0.1% above its bound", f"{worst:.3%}", worst <= 0.001),
    ]
    rows = [(name, *KINDS[name][:3], *_summary(some)) for name, some in by_kind.items()]
    return Report(targets, [table(("Kind", "Groups", "Professors", "Classes", *SUMMARY), rows)])


def run_small(options: Options) -> Report:
    seeds = range(options.seed, options.seed + options.count(SMALL_TABLES))
    outcomes = [solve_timetable(generate_small(it), options.seconds(1), options) for it in seeds]
    return Report([_share_proven(outcomes, 95)], [table(SUMMARY, [_summary(outcomes)])])


def run_large(options: Options) -> Report:
    instance = generate(options.seed, LARGE)
    path = options.save(instance.text())
    arguments = slotwise.timetable(path, options.seconds(10), options.cores)
    run, megabytes = slotwise.run_with_memory(*arguments)
    outcome = check_timetable(instance, run)
    targets = [
        Target("Within 0.05% of the bound", f"{outcome.gap:.4%}", outcome.gap <= 0.0005),
        Target("Under 256 MB", f"{megabytes:.0f} MB", megabytes < 256),
    ]
    row = (instance.rooms, outcome.fatigue, outcome.bound, duration(outcome.seconds))
    return Report(targets, [table(("Rooms", "Fatigue", "Bound", "Time"), [row])])


def _share_proven(outcomes: list[Outcome], percent: int) -> Target:
    proven = sum(outcome.proven for outcome in outcomes)
    measured = f"{proven / len(outcomes):.1%} ({proven} of {len(outcomes)})"
    met = 100 * proven >= percent * len(outcomes)
    return Target(f"At least {percent}% proven best", measured, met)


def _summary(outcomes: list[Outcome]) -> tuple[str, ...]:
    proofs = Counter(outcome.bound_kind for outcome in outcomes if outcome.proven)
    return (
        f"{proofs.total()} of {len(outcomes)}",
        f"{max(outcome.gap for outcome in outcomes):.3%}",
        duration(median(outcome.seconds for outcome in outcomes)),
        ", ".join(f"{kind} {count}" for kind, count in proofs.most_common()) or "none",
    )
