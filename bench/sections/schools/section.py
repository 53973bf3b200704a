"""Takes every school through both programs."""

import hashlib
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, as_completed
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import TypeVar

import slotwise
from options import Options
from problems.school import every_school, name_of
from report import Report, conditions
from sections.schools import rows
from sections.schools.measure import measure_fet, measure_slotwise
from sections.schools.results import FetResult, Result, Sitting, SlotwiseResult
from sections.schools.store import Store
from sections.schools.summary import summarise

LIMIT, IMPROVE_LIMIT = 20, 10

T = TypeVar("T")


def run(options: Options) -> Report:
    store = _store(options)
    compare = partial(_compare, options=options, store=store, binary=_binary_hash())
    results = []
    for progress, result in _each_school(compare, options):
        print(f"{progress}: {rows.progress(result)}", file=sys.stderr, flush=True)
        results.append(result)
    results.sort(key=lambda it: it.name)
    return summarise(results, store.sitting)


def run_fet_only(options: Options) -> None:
    measure = partial(_fet_side, options=options, store=_store(options))
    for progress, (result, _) in _each_school(measure, options):
        print(f"{progress}: {rows.fet_progress(result)}", file=sys.stderr, flush=True)


def _store(options: Options) -> Store:
    started = datetime.now(UTC).isoformat(" ", "seconds")
    sitting = Sitting(started, options.jobs, conditions(options))
    return Store(options.keep or options.scratch, sitting)


def _each_school(work: Callable[[Path], T], options: Options) -> Iterator[tuple[str, T]]:
    schools = every_school()[:: 40 if options.quick else 1]
    pool = ProcessPoolExecutor(options.jobs)
    try:
        names = {pool.submit(work, path): name_of(path) for path in schools}
        for done, future in enumerate(as_completed(names), 1):
            yield f"{done}/{len(schools)} {names[future]}", future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _fet_side(path: Path, options: Options, store: Store) -> tuple[FetResult, Sitting]:
    limit = options.seconds(LIMIT)
    return store.fetch(f"fet-{limit}s", name_of(path), partial(measure_fet, path, limit))


def _compare(path: Path, options: Options, store: Store, binary: str) -> Result:
    limit, improve_limit = options.seconds(LIMIT), options.seconds(IMPROVE_LIMIT)

    def measure() -> SlotwiseResult:
        result = measure_slotwise(path, limit, improve_limit)
        if _binary_hash() != binary:
            raise SystemExit(f"{slotwise.BINARY} changed during the run")
        return result

    name = name_of(path)
    theirs, fet_sitting = _fet_side(path, options, store)
    ours, sitting = store.fetch(f"slotwise-{binary}-{limit}s-{improve_limit}s", name, measure)
    return Result(name, theirs, ours.first, ours.improved, fet_sitting, sitting)


def _binary_hash() -> str:
    with slotwise.BINARY.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]
