"""Generated timetables, measured against Slotwise's own bounds."""

from collections import Counter
from statistics import median

import slotwise
from options import Options
from problems.timetable import KINDS, LARGE, generate, generate_small
from report import Report, duration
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
    rows = [(name, *KINDS[name][:3], *_summary(some)) for name, some in by_kind.items()]
    return Report(
        _sentence("Twelve kinds of table", outcomes),
        ("Kind", "Groups", "Teachers", "Lessons", *SUMMARY),
        rows,
    )


def run_small(options: Options) -> Report:
    seeds = range(options.seed, options.seed + options.count(SMALL_TABLES))
    outcomes = [solve_timetable(generate_small(it), options.seconds(1), options) for it in seeds]
    return Report(_sentence("Small tables", outcomes))


def run_large(options: Options) -> Report:
    instance = generate(options.seed, LARGE)
    path = options.save(instance.text())
    arguments = slotwise.timetable(path, options.seconds(10), options.cores)
    run, megabytes = slotwise.run_with_memory(*arguments)
    outcome = check_timetable(instance, run)
    return Report(
        f"- **600 groups and 12,000 lessons:** {outcome.verdict} in {duration(outcome.seconds)},"
        f" with {megabytes:.0f} MB."
    )


def _sentence(name: str, outcomes: list[Outcome]) -> str:
    proven, gap, time, _ = _summary(outcomes)
    rest = (
        "" if all(it.proven for it in outcomes) else f" The others are within {gap} of the bound."
    )
    return f"- **{name}:** {proven} proven best, in {time} at the median.{rest}"


def _summary(outcomes: list[Outcome]) -> tuple[str, ...]:
    proofs = Counter(outcome.bound_kind for outcome in outcomes if outcome.proven)
    return (
        f"{proofs.total()} of {len(outcomes)}",
        f"{max(outcome.gap for outcome in outcomes):.3%}",
        duration(median(outcome.seconds for outcome in outcomes)),
        ", ".join(f"{kind} {count}" for kind, count in proofs.most_common()) or "none",
    )
