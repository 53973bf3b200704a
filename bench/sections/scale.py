"""Time and peak memory at contest size, at ten times it, and at the limits."""

from collections.abc import Iterator

import slotwise
from options import Options
from problems import college, dance, seating, socks, timetable
from report import Report, duration, table
from solved import ExactInstance, check_exact, check_timetable

SIZES = ("contest", "ten times", "limit")


def run(options: Options) -> Report:
    results = [*_schools(options), *_timetables(options), *_exact(options)]
    rows = [(*labels, duration(seconds), f"{peak:.0f} MB") for *labels, seconds, peak in results]
    header = ("Problem", "Size", "Input", "Time", "Peak memory")
    shown = [row for row in rows if row[0] == "school" or row[1] == "ten times"]
    most = max(peak for *_, peak in results)
    return Report(f"{table(header, shown)}\n\nNo run took over {most:.0f} MB.", header, rows)


def _schools(options: Options) -> Iterator[tuple[str, str, str, float, float]]:
    """The time is that to a first timetable, and the memory that of a longer search."""
    for size, scale in (("usual", 1), ("ten times", 10)):
        school = college.College(college.GROUPS * scale)
        path = options.save(college.saved(school.school()))
        first = slotwise.run(*slotwise.timetable(path, 60, options.cores), "--first")
        seconds = first.seconds + options.seconds(10)
        run, peak = slotwise.run_with_memory(*slotwise.timetable(path, seconds, options.cores))
        for answer in (first, run):
            school.check(answer.json())
        yield "school", size, school.describe(), first.seconds, peak


def _timetables(options: Options) -> Iterator[tuple[str, str, str, float, float]]:
    for size, scale in zip(SIZES, (1, 10), strict=False):
        kind = timetable.Kind(60 * scale, 60 * scale, 1440 * scale)
        instance = timetable.generate(options.seed, kind)
        path = options.save(instance.text())
        arguments = slotwise.timetable(path, options.seconds(10), options.cores)
        run, peak = slotwise.run_with_memory(*arguments)
        outcome = check_timetable(instance, run)
        description = (
            f"{kind.groups} by {kind.professors}, {kind.classes:,} lessons; {outcome.verdict}"
        )
        yield "timetable", size, description, run.seconds, peak


def _exact(options: Options) -> Iterator[tuple[str, str, str, float, float]]:
    for problem, size, description, instance in _exact_instances(options):
        run, peak = slotwise.run_with_memory(problem, options.save(instance.text()))
        check_exact(problem, instance, [run], options)
        yield problem, size, description, run.seconds, peak
        if (problem, size) == ("dance", "limit"):
            path = options.save(instance.text())
            run, peak = slotwise.run_with_memory(problem, path, "--format", "json")
            instance.check(run.json())
            yield problem, size, "the same, written as JSON", run.seconds, peak


def _exact_instances(options: Options) -> Iterator[tuple[str, str, str, ExactInstance]]:
    seed, sizes = options.seed, SIZES[: options.count(len(SIZES))]
    for size, side in zip(sizes, (10_000, 100_000, 250_000), strict=False):
        course = dance.generate(seed, side, side, 10, "uniform")
        yield "dance", size, f"{side:,} + {side:,} people, 10 slots", course
    for size, side in zip(sizes, (20, 200, 500), strict=False):
        parties = seating.generate(seed, 1, side, side, "unlucky")
        yield "seating", size, f"{side} by {side}, unlucky", parties
    for size, (packs, models) in zip(sizes, ((200, 16), (2_000, 24), (5_000, 24)), strict=False):
        offer = socks.generate(seed, packs, models, "uniform")
        yield "socks", size, f"{packs:,} packs of {models} models", offer
