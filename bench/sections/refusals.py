"""Saved schools with one list far past its limit, which must be refused under a cap on memory."""

import resource
from collections.abc import Iterator

import slotwise
from options import Options
from problems.college import GROUPS, College, saved
from problems.common import require
from process import timed
from report import Report, duration

CAP_MEGABYTES = 1_000
MANY = 500_000


def run(options: Options) -> Report:
    times = {}
    for name, lists in _overgrown():
        path = options.save(saved(College(GROUPS).school() | lists))
        result = timed([slotwise.BINARY, "timetable", path], prepare=_cap_memory)
        is_refused = result.code == slotwise.REFUSED and "limit" in result.messages
        require(is_refused, f"{name}: exit code {result.code}, {result.messages[:200]}")
        times[name] = result.seconds
    text = (
        f"With one of {len(times)} lists far past its limit, a school is refused in"
        f" {duration(max(times.values()))} at most, under a cap of {CAP_MEGABYTES:,} MB."
    )
    return Report(text, ("List", "Time"), [(name, duration(it)) for name, it in times.items()])


def _cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP_MEGABYTES * 10**6, CAP_MEGABYTES * 10**6))


def _overgrown() -> Iterator[tuple[str, dict[str, object]]]:
    for name in ("named_rooms", "buildings", "subjects", "tags", "rules"):
        yield name, {name: [{}] * MANY}
    yield "kept", {"kept": [{"list": "", "xml": ""}] * MANY}
    yield "versions", {"records": {"versions": [{"name": "", "date": "", "packed": ""}] * MANY}}
    yield "cover", {"records": {"cover": [{}] * MANY}}
    yield "real rooms", {"named_rooms": [{}, {"sets": [[0]] * MANY}], "rules": []}
    course = {"groups": [0], "count": "100000", "classes": [{"id": 1}]}
    yield "tags of a course", {"courses": [course | {"tags": [""] * MANY}]}
    blanks: dict[str, dict[str, object]] = {
        "ids": {"lessons": [{"ids": [1] * MANY}]},
        "courses": {"lessons": [{"course_of": 1}] * 100_000},
        "filters": {"lessons": [{"matching": {}}] * 2_000},
        "rooms": {"rooms": [0] * MANY},
        "times": {"times": [{"day": 0, "period": 0}] * MANY},
        "windows": {"windows": [[]] * MANY},
    }
    for name, blank in blanks.items():
        yield (
            f"{name} of a rule",
            {"courses": [course], "rules": [{"kind": "last-for-groups", **blank}]},
        )
