"""All the schools' figures, held against the targets."""

import math
from collections import Counter
from collections.abc import Callable
from statistics import median

from report import Report, Target, ratio
from sections.schools.results import (
    IMPOSSIBLE,
    REJECTED,
    RULES_LEFT_OUT,
    Result,
    Sitting,
    same_total,
)
from sections.schools.rows import TSV


def summarise(results: list[Result], now: Sitting) -> Report:
    failures = [f"- **FAILURE** `{it.name}`: {why}" for it in results for why in it.failures()]
    targets = [
        *_completion(results),
        *_soft_conflicts(results),
        *_fatigue_and_memory(results),
        Target(
            "No false proof, bound or fatigue; no crash", f"{len(failures)} found", not failures
        ),
    ]
    blocks = ["\n".join(failures)] if failures else []
    blocks += [_other_figures(results), _judging(results), _sittings(results, now)]
    return Report(targets, blocks, failed=bool(failures))


def _at_median(
    wanted: str, values: list[float], show: Callable[[float], str], met: Callable[[float], bool]
) -> Target:
    if not values:
        return Target(f"{wanted}, at the median", "no such school", False)
    middle = median(values)
    return Target(f"{wanted}, at the median", f"{show(middle)}, over {len(values)}", met(middle))


def _completion(results: list[Result]) -> list[Target]:
    ours = sum(it.complete for it in results)
    theirs = [it for it in results if it.fet.complete]
    sooner = [it.fet.seconds / it.first.seconds for it in theirs if it.complete]
    missed = len(theirs) - len(sooner)
    completed = f"{ours} of {len(results)}; FET {len(theirs)}"
    return [
        Target("Complete at least 40 more than FET", completed, ours >= len(theirs) + 40),
        Target("Miss at most 3 that FET completes", str(missed), missed <= 3),
        _at_median("First timetable 10 times sooner", sooner, ratio, lambda it: it >= 10),
    ]


def _soft_conflicts(results: list[Result]) -> list[Target]:
    shares = [_share(it) for it in results if it.fet.soft_conflicts]
    no_more = sum(share <= 1 for share in shares)
    return [
        Target(
            "Where FET leaves soft conflicts, no more on 90% of the schools",
            f"{no_more} of {len(shares)}",
            bool(shares) and 10 * no_more >= 9 * len(shares),
        ),
        _at_median(
            "At most half of FET's conflicts", shares, "{:.1%}".format, lambda it: it <= 0.5
        ),
    ]


def _share(result: Result) -> float:
    """Of FET's soft conflicts. A school left incomplete counts against Slotwise."""
    if not (checked := result.improved and result.improved.checked):
        return math.inf
    ours, theirs = checked.penalty, result.fet.soft_conflicts
    return 1 if same_total(ours, theirs) else ours / theirs


def _fatigue_and_memory(results: list[Result]) -> list[Target]:
    gaps = [it.final.gap for it in results if it.final]
    peak = max(attempt.megabytes for it in results for attempt in it.attempts)
    return [
        _at_median("Fatigue within 5% of the bound", gaps, "{:.2%}".format, lambda it: it <= 0.05),
        Target("Every run under 500 MB", f"{peak:.0f} MB at most", peak < 500),
    ]


def _other_figures(results: list[Result]) -> str:
    text = (
        f"Proved impossible: {sum(it.first.ending == IMPOSSIBLE for it in results)}."
        f" Proven best: {sum(it.final.claim.proven for it in results if it.final)}."
    )
    savings = [
        1 - it.final.fatigue / it.fet.fatigue for it in results if it.final and it.fet.fatigue
    ]
    if savings:
        text += f" Median fatigue saved against FET's timetables: {median(savings):.1%}."
    return f"{text} Every school is in [{TSV.name}]({TSV.name})."


def _judging(results: list[Result]) -> str:
    attempts = [attempt for it in results for attempt in it.attempts]
    endings = Counter(it.ending for it in attempts)
    accepted = [it.checked for it in attempts if it.checked]
    differing = [it for it in accepted if it.penalty_differs]
    return (
        f"Timetables, up to two a school: {len(accepted)} accepted, {endings[REJECTED]} rejected,"
        f" {endings[RULES_LEFT_OUT]} with a rule left out. The penalty differs from FET's total in"
        f" {len(differing)}, of which FET housed a roomless class itself in"
        f" {sum(it.housed_by_fet for it in differing)}."
    )


def _sittings(results: list[Result], now: Sitting) -> str:
    sides = {
        "FET": Counter(it.fet_sitting for it in results),
        "Slotwise": Counter(it.slotwise_sitting for it in results),
    }
    if all(set(counts) == {now} for counts in sides.values()):
        return f"Both programs were measured in one run. Schools run at once: {now.jobs}."

    def describe(sitting: Sitting, count: int) -> str:
        elsewhere = "" if sitting.conditions == now.conditions else f"; {sitting.conditions[:-1]}"
        return (
            f"{count} in the run of {sitting.started[:16]} UTC ({sitting.jobs} at once{elsewhere})"
        )

    in_one_go = len(sides["FET"] | sides["Slotwise"]) == 1
    opening = "These are kept measurements." if in_one_go else "These were not measured in one go."
    return opening + "".join(
        f" {side}'s schools: {', '.join(describe(*it) for it in counts.items())}."
        for side, counts in sides.items()
    )
