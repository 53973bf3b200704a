"""The cost of a timetable."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from problems.common import require


def day_cost(span: int) -> int:
    return (2 + span) ** 2 if span else 0


def total_fatigue(attendance: Iterable[tuple[Hashable, int, int]]) -> int:
    """From a (person, day, period) for each period attended. Nobody may attend one twice."""
    busy: defaultdict[tuple[Hashable, int], set[int]] = defaultdict(set)
    for person, day, period in attendance:
        require(period not in busy[person, day], f"{person} has two classes at once")
        busy[person, day].add(period)
    return sum(day_cost(max(periods) - min(periods) + 1) for periods in busy.values())
