"""All the schools' figures in a few lines."""

import math
from collections import Counter
from statistics import median

from report import Report, ratio, table
from sections.schools.results import IMPOSSIBLE, REJECTED, Result, Sitting, same_total
from sections.schools.rows import row


def summarise(results: list[Result], now: Sitting) -> Report:
    failures = [f"- **FAILURE** `{it.name}`: {why}" for it in results for why in it.failures()]
    figures = [*_completion(results), *_soft_conflicts(results), *_fatigue(results)]
    blocks = [table(("What", "Result"), figures), *failures, _others(results, now)]
    rows = [row(it) for it in results]
    values = [list(it.values()) for it in rows]
    return Report("\n\n".join(blocks), list(rows[0]), values, failed=bool(failures))


def _median(values: list[float]) -> float:
    return median(values) if values else math.nan


def _completion(results: list[Result]) -> list[tuple[str, str]]:
    ours = sum(it.complete for it in results)
    theirs = [it for it in results if it.fet.complete]
    sooner = [it.fet.seconds / it.first.seconds for it in theirs if it.complete]
    missed = len(theirs) - len(sooner)
    return [
        (
            f"Completed, of {len(results)}",
            f"{ours}. FET: {len(theirs)}, of which Slotwise misses {missed}.",
        ),
        (
            "First timetable",
            f"{ratio(_median(sooner))} sooner at the median of the {len(sooner)} in common",
        ),
    ]


def _soft_conflicts(results: list[Result]) -> list[tuple[str, str]]:
    shares = [_share(it) for it in results if it.fet.soft_conflicts]
    no_more = sum(share <= 1 for share in shares)
    text = f"No more than FET's on {no_more}, and {_median(shares):.0%} of FET's at the median"
    return [(f"Soft conflicts, on the {len(shares)} where FET leaves any", text)]


def _share(result: Result) -> float:
    """Of FET's soft conflicts. A school left incomplete counts against Slotwise."""
    if not (checked := result.improved and result.improved.checked):
        return math.inf
    ours, theirs = checked.penalty, result.fet.soft_conflicts
    return 1 if same_total(ours, theirs) else ours / theirs


def _fatigue(results: list[Result]) -> list[tuple[str, str]]:
    gap = _median([it.final.gap for it in results if it.final])
    saving = _median(
        [1 - it.final.fatigue / it.fet.fatigue for it in results if it.final and it.fet.fatigue]
    )
    proven = sum(it.final.claim.proven for it in results if it.final)
    impossible = sum(it.first.ending == IMPOSSIBLE for it in results)
    return [
        ("Fatigue, at the median", f"{gap:.1%} above the bound, and {saving:.1%} below FET's"),
        ("Proofs", f"{proven} proven best, {impossible} proved impossible"),
    ]


def _others(results: list[Result], now: Sitting) -> str:
    attempts = [attempt for it in results for attempt in it.attempts]
    accepted = [it.checked for it in attempts if it.checked]
    return (
        f"FET accepted {len(accepted)} timetables, with another total of conflicts in"
        f" {sum(it.penalty_differs for it in accepted)}, and rejected"
        f" {sum(it.ending == REJECTED for it in attempts)}. No run took over"
        f" {max(it.megabytes for it in attempts):.0f} MB. {_sittings(results, now)}"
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
